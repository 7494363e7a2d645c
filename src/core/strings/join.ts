import { shareParts } from "../engine/parts";
import { shareAllowance } from "../util/allowance";

/** Shares with the other copies of this release all that a call in one may need of another. */
export function joinCopies(): void {
  shareParts();
  shareAllowance();
}

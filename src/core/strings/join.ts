import { shareParts } from "../engine/parts";
import { shareConfiguration } from "../engine/settings/configuration";
import { shareAllowance } from "../util/allowance";
import { shareDefaultZone } from "../zone/date-time-zone";

/** Shares with the other copies of this release all that a call in one may need of another. */
export function joinCopies(): void {
  shareDefaultZone();
  shareConfiguration();
  shareParts();
  shareAllowance();
}

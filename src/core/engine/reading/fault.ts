import type { Failure } from "./failure";

/** Further than any text reaches, and still a small integer to the JavaScript engine. */
export const TO_THE_END = 2 ** 29;

/** The failure that lies furthest into a text. */
export class Fault {
  failure: Failure | null = null;
  position: number = -1;
  /** How far failing elements looked. Tidying the text past this cannot help them. */
  lookedTo: number = 0;

  clear(): void {
    this.failure = null;
    this.position = -1;
    this.lookedTo = 0;
  }

  /** Keeps the failure unless an earlier one lies further on. */
  note(failure: Failure, position: number, lookedTo: number): void {
    if (position > this.position) this.replace(failure, position);
    if (lookedTo > this.lookedTo) this.lookedTo = lookedTo;
  }

  replace(failure: Failure, position: number): void {
    this.failure = failure;
    this.position = position;
  }
}

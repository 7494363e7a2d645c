import type { DateTimeZone } from "./date-time-zone";

/** A name such as `CET`, whose offset can be told only from the date and the zone in use. */
export interface ZoneName {
  readonly text: string;
  /** Every offset that it can stand for when the wall clock shows this. */
  offsetsAt(wallMillis: number): readonly number[];
  /**
   * Those of them that someone in `inUse` may mean. With `trustsZone`, that zone's own use of the
   * name beats a better known one.
   */
  offsetsIn(inUse: DateTimeZone, wallMillis: number, trustsZone: boolean): readonly number[];
  /** The zone that a result is in, if that has the name's offset. With none, it stays in `inUse`. */
  homeFor(inUse: DateTimeZone): DateTimeZone | null;
}

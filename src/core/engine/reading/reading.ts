import { shareClassInRelease } from "../../util/copies";
import type { DateTimeZone } from "../../zone/date-time-zone";
import { type Rules, type RulesOfFormat, rulesOfMode } from "../settings/rules";
import { type Settings, zoneInUse } from "../settings/settings";
import { Bucket } from "./bucket";
import type { Failure } from "./failure";
import { Fault, TO_THE_END } from "./fault";
import { Result } from "./result";
import { Slots } from "./slots";
import { Target } from "./target";
import { Stretch, Tries } from "./tries";

/** One reading of one text. It is used again and again, so that a call allocates none of it. */
export class Reading {
  static {
    shareClassInRelease(this, "Reading");
  }

  settings: Settings;
  rules: Rules;
  /** The type that is wanted. */
  target: Target;
  /** Written by the elements. */
  readonly bucket: Bucket = new Bucket();
  /** Written by `scan`. An element only tells it, with `stretchTo`, that it has stretched. */
  readonly tries: Tries = new Tries();
  /** Written through `fail` and `refuse`. */
  readonly fault: Fault = new Fault();
  /** Written by the resolvers. */
  readonly result: Result = new Result();
  /** Written by the fast path. */
  readonly slots: Slots = new Slots();
  /** The zone of the settings, once it has been wanted. */
  private inUse: DateTimeZone | null = null;

  constructor(
    settings: Settings,
    rules: RulesOfFormat = (ofMode) => ofMode,
    target: Target = Target.DateTime,
  ) {
    this.settings = settings;
    this.rules = rules(rulesOfMode(settings.mode));
    this.target = target;
  }

  /** Makes it as new, for another text. */
  start(settings: Settings, rules: Rules, target: Target): void {
    // Storing an object costs far more than comparing it.
    if (settings !== this.settings) {
      this.settings = settings;
      this.inUse = null;
    }
    if (rules !== this.rules) this.rules = rules;
    this.target = target;
    this.restart();
  }

  /** Forgets every try so far. */
  restart(): void {
    this.forgetFields();
    this.tries.reset();
    this.fault.clear();
  }

  forgetFields(): void {
    this.bucket.clear();
    this.slots.clear();
  }

  /** Returns `end`, or fails if the text has already given another offset. */
  saveOffset(offset: number, position: number, end: number): number {
    const { bucket } = this;
    if (bucket.offset !== null && bucket.offset !== offset && this.rules.checksRedundantFields) {
      return this.fail({ code: "conflict", value: offset, wanted: bucket.offset }, position);
    }
    bucket.offset = offset;
    bucket.zonePosition = position;
    bucket.offsetEnd = end;
    return end;
  }

  /** Whether the rules and this try allow an element to take more text than its format has. */
  stretchesFreely(): boolean {
    return this.tries.stretch === Stretch.Freely && this.rules.readsLooseForms;
  }

  /** Notes why an element does not fit, and returns `~position`. */
  fail(failure: Failure, position: number, lookedTo: number = TO_THE_END): number {
    this.fault.note(failure, position, lookedTo);
    return ~position;
  }

  /** Notes why a text that fits the format is no date, and returns false. */
  refuse(failure: Failure, position: number): false {
    this.fault.replace(failure, position);
    return false;
  }

  /** The zone that the wall clock in the text is in, unless it has an offset. */
  wallZone(): DateTimeZone {
    return this.bucket.zone ?? (this.inUse ??= zoneInUse(this.settings));
  }
}

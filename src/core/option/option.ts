import { meeting, shareClass } from "../util/copies";
import { INSPECT, type Inspect, inspectWrapped } from "../util/inspect";

/** A value that may be missing: `Some(value)` or `None`. */
export type Option<T> = Some<T> | None<T>;

/** An option that holds a value. */
export interface Some<T> extends OptionMethods<T> {
  readonly isDefined: true;
  readonly isEmpty: false;
  readonly value: T;
}

/** The option that holds nothing. */
export interface None<T = never> extends OptionMethods<T> {
  readonly isDefined: false;
  readonly isEmpty: true;
}

class OptionMethods<T> implements Iterable<T> {
  static {
    shareClass(this, "Option");
  }

  /** Whether there is a value. Once it is known to be true, `value` can be read. */
  readonly isDefined: boolean;
  /** @internal */
  readonly value: T;

  /** @internal */
  constructor(isDefined: boolean, value: T) {
    this.isDefined = isDefined;
    this.value = value;
  }

  /** Whether there is no value. */
  get isEmpty(): boolean {
    return !this.isDefined;
  }

  /** The value. Throws on `None`. */
  get(): T {
    if (this.isDefined) return this.value;
    throw new Error("None has no value to get: check isDefined first, or use getOrElse");
  }

  /** The value, or `fallback` on `None`. */
  getOrElse<U>(fallback: U): T | U {
    return this.isDefined ? this.value : fallback;
  }

  /** This option, or `other` on `None`. */
  orElse<U>(other: Option<U>): Option<T | U> {
    return this.isDefined ? (this as Some<T>) : other;
  }

  /** The value, or `null`. */
  orNull(): T | null {
    return this.getOrElse(null);
  }

  /** The value, or `undefined`. */
  orUndefined(): T | undefined {
    return this.value;
  }

  /** `Some(f(value))`, or `None`. */
  map<U>(f: (value: T) => U): Option<U> {
    return this.isDefined ? Some(f(this.value)) : None;
  }

  /** `f(value)`, or `None`. */
  flatMap<U>(f: (value: T) => Option<U>): Option<U> {
    return this.isDefined ? f(this.value) : None;
  }

  /** This option if its value passes `test`, or else `None`. */
  filter<U extends T>(test: (value: T) => value is U): Option<U>;
  filter(test: (value: T) => boolean): Option<T>;
  filter(test: (value: T) => boolean): Option<T> {
    return this.exists(test) ? (this as Some<T>) : None;
  }

  /** Whether there is a value and it passes `test`. */
  exists(test: (value: T) => boolean): boolean {
    return this.isDefined && Boolean(test(this.value));
  }

  /** `f(value)`, or `ifEmpty` on `None`. If `ifEmpty` is a function, it is called. */
  fold<U>(ifEmpty: U | (() => U), f: (value: T) => U): U {
    if (this.isDefined) return f(this.value);
    return typeof ifEmpty === "function" ? (ifEmpty as () => U)() : ifEmpty;
  }

  /** Calls the case that applies and returns its result. */
  match<A, B = A>(cases: { Some: (value: T) => A; None: () => B }): A | B {
    return this.isDefined ? cases.Some(this.value) : cases.None();
  }

  /** Calls `f` with the value, if there is one. */
  forEach(f: (value: T) => void): void {
    if (this.isDefined) f(this.value);
  }

  /** Scala's spelling of `forEach`. */
  foreach(f: (value: T) => void): void {
    this.forEach(f);
  }

  /** `[value]`, or `[]`. */
  toArray(): T[] {
    return this.isDefined ? [this.value] : [];
  }

  /** Whether both are `None`, or hold equal values (by the value's own `equals`, if it has one). */
  equals(other: unknown): boolean {
    if (!(other instanceof OptionMethods) || other.isDefined !== this.isDefined) return false;
    const value = this.value as { equals?: (other: unknown) => boolean } | undefined;
    if (typeof value?.equals === "function") return value.equals(other.value);
    return value === other.value || Object.is(value, other.value);
  }

  /** `Some(value)` or `None`. */
  toString(): string {
    return this.isDefined ? `Some(${String(this.value)})` : "None";
  }

  /** The JSON of the value, or `null`. */
  toJSON(): unknown {
    const value = this.orNull() as { toJSON?: () => unknown } | null;
    return typeof value?.toJSON === "function" ? value.toJSON() : value;
  }

  [Symbol.iterator](): Iterator<T> {
    return this.toArray().values();
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect?: Inspect): string {
    return this.isDefined ? inspectWrapped("Some", this.value, depth, options, inspect) : "None";
  }
}

/** Wraps a value in an option. */
export function Some<T>(value: T): Some<T> {
  return new OptionMethods(true, value) as Some<T>;
}

/** The option that holds nothing. */
export const None: None =
  (meeting().None as None | undefined) ??
  (Object.freeze(new OptionMethods(false, undefined)) as None);

/** Makes and combines options. */
export const Option = {
  /** `None` for `null` and `undefined`, or else `Some(value)`. */
  of<T>(value: T | null | undefined): Option<T> {
    return value === null || value === undefined ? None : Some(value);
  },

  /** The values that are present, in order. */
  flatten<T>(options: Iterable<Option<T>>): T[] {
    return Array.from(options).flatMap((option) => option.toArray());
  },
};

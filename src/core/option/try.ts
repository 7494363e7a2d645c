import { INSPECT, type Inspect, inspectWrapped } from "../util/inspect";
import { None, type Option, Some } from "./option";

/** The outcome of code that may throw: a `Success` or a `Failure`. */
export type Try<T> = Success<T> | Failure<T>;

/** The code returned `value`. */
export interface Success<T> extends TryMethods<T> {
  readonly isSuccess: true;
  readonly isFailure: false;
  readonly value: T;
}

/** The code threw `error`. */
export interface Failure<T = never> extends TryMethods<T> {
  readonly isSuccess: false;
  readonly isFailure: true;
  readonly error: unknown;
}

class TryMethods<T> {
  /** Whether the code returned. Once it is known to be true, `value` can be read. */
  readonly isSuccess: boolean;
  /** @internal */
  readonly value: T;
  /** @internal */
  readonly error: unknown;

  /** @internal */
  constructor(isSuccess: boolean, value: T, error: unknown) {
    this.isSuccess = isSuccess;
    this.value = value;
    this.error = error;
  }

  /** Whether the code threw. Once it is known to be true, `error` can be read. */
  get isFailure(): boolean {
    return !this.isSuccess;
  }

  /** The value. A failure throws its error again. */
  get(): T {
    if (this.isSuccess) return this.value;
    throw this.error;
  }

  /** The value, or `fallback` on a failure. */
  getOrElse<U>(fallback: U): T | U {
    return this.isSuccess ? this.value : fallback;
  }

  /** Tries `f(value)`. A failure stays as it is. */
  map<U>(f: (value: T) => U): Try<U> {
    return Try(() => f(this.get()));
  }

  /** Like `map`, for an `f` that itself returns a `Try`. */
  flatMap<U>(f: (value: T) => Try<U>): Try<U> {
    return this.map((value) => f(value).get());
  }

  /** Tries `f(error)`. A success stays as it is. */
  recover<U>(f: (error: unknown) => U): Try<T | U> {
    return this.isSuccess ? (this as Success<T>) : Try(() => f(this.error));
  }

  /** `Some(value)`, or `None` on a failure. */
  toOption(): Option<T> {
    return this.isSuccess ? Some(this.value) : None;
  }

  /** `Success(value)` or `Failure(error)`. */
  toString(): string {
    return this.isSuccess ? `Success(${String(this.value)})` : `Failure(${String(this.error)})`;
  }

  /** @internal */
  [INSPECT](depth: number | null, options: object, inspect?: Inspect): string {
    return this.isSuccess
      ? inspectWrapped("Success", this.value, depth, options, inspect)
      : this.toString();
  }
}

/** The outcome of code that returned `value`. */
export function Success<T>(value: T): Success<T> {
  return new TryMethods(true, value, undefined) as Success<T>;
}

/** The outcome of code that threw `error`. */
export function Failure<T = never>(error: unknown): Failure<T> {
  return new TryMethods(false, undefined, error) as Failure<T>;
}

/** Runs `code` and holds what it returns or throws. */
export function Try<T>(code: () => T): Try<T> {
  try {
    return Success(code());
  } catch (error) {
    return Failure(error);
  }
}

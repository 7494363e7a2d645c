import { DATA, type Data } from "../util/copies";
import { INSPECT } from "../util/inspect";

/**
 * What every value has. Values keep their state in enumerable properties that never change, so that
 * deep comparison tells equal values from different ones.
 */
export abstract class Value {
  /** The name of the type. */
  abstract get [Symbol.toStringTag](): string;

  /** The ISO 8601 text, which the type's `parse` reads back. */
  abstract toString(): string;

  /** Whether `other` is the same value of the same type. */
  abstract equals(other: unknown): boolean;

  /** @internal What it is made of, for another release. */
  abstract [DATA](): Data;

  /** The same as `toString()`. */
  toJSON(): string {
    return this.toString();
  }

  /** @internal */
  [INSPECT](): string {
    return `${this[Symbol.toStringTag]} ${this.toString()}`;
  }
}

/** Marks a constructor call from within the library, whose arguments need no checking. */
export const TRUSTED: unique symbol = Symbol();

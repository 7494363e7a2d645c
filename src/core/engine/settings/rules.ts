// What each mode does. The engine asks for a rule, and never for the mode. docs/modes.md has the
// same groups and names, with a call for each effect.

/**
 * `"smart"` reads ordinary spellings and refuses what would come out wrong, `"strict"` wants the
 * exact form, and `"joda"` gives Joda-Time's answers, mistakes included.
 */
export type Mode = "smart" | "strict" | "joda";

export interface Rules {
  // Smart reads more.
  /** Odd spaces, direction marks and other scripts' digits count as the plain ones. */
  readonly tidiesText: boolean;
  /** Names may be in any case, be cut short, lack dots and accents, or be other words for the same. */
  readonly readsLooseNames: boolean;
  /** English names are read beside those of the locale. Only `"auto"` does so. */
  readonly readsEnglishNames: boolean;
  /** Elements may take more text than their format has: `22nd`, a long fraction, a space for `T`. */
  readonly readsLooseForms: boolean;
  /** Offsets and zone names stand in for each other, in any letter case. */
  readonly readsLooseZones: boolean;
  /** The zone letters read all that they print. */
  readonly readsPrintedZones: boolean;
  /** All of ISO 8601 and RFC 9557 is read, and not only Joda-Time's part of it. */
  readonly readsWholeIso: boolean;
  /** A date with no time is the first instant of its day, even if midnight is skipped. */
  readonly startsWholeDays: boolean;
  /** The local types take a time that the zone in the text skips. */
  readonly ignoresZoneOfLocals: boolean;
  /** A sign is not one of a number's digits, and a hyphen straight after a field is no sign. */
  readonly tellsSignsApart: boolean;
  /** `Q` is a pattern letter. */
  readonly knowsQuarters: boolean;

  // Smart corrects.
  /** An abbreviation means its own offset, whatever its zone has then. */
  readonly namesMeanOffsets: boolean;
  /** A literal that states something, as `'Z'` does, counts. */
  readonly honoursLiterals: boolean;
  /** Beside a week and no month, the year is the one that the week belongs to. */
  readonly yearsFollowWeeks: boolean;
  /** An interval's end and its period go by the offset or zone of the other side. */
  readonly sharesIntervalZone: boolean;
  /** The `sss` of `ss.sss` is a fraction. */
  readonly seesSmallFractions: boolean;
  /** Fractions keep nine digits. */
  readonly keepsNanos: boolean;

  // Smart refuses.
  /** What the text says twice has to agree, and moves nothing. */
  readonly checksRedundantFields: boolean;
  /** A number has to have enough digits to mean one thing. */
  readonly refusesShortNumbers: boolean;
  /** A pattern such as `dd.mm.yyyy` is an error. */
  readonly refusesMixedUpLetters: boolean;
  /** What is asked for has to be there, and is not made up. */
  readonly refusesMissingFields: boolean;
  /** A year that only makes sense in another calendar is not taken as Gregorian. */
  readonly refusesOtherCalendars: boolean;

  // Strict refuses more.
  /** A number has as many digits as its pattern has letters. */
  readonly wantsExactDigits: boolean;
  /** Literals match in either letter case. */
  readonly matchesAnyCase: boolean;
  /** ISO text follows its standard to the letter. */
  readonly wantsExactIso: boolean;
}

const SMART: Rules = {
  tidiesText: true,
  readsLooseNames: true,
  readsEnglishNames: false,
  readsLooseForms: true,
  readsLooseZones: true,
  readsPrintedZones: true,
  readsWholeIso: true,
  startsWholeDays: true,
  ignoresZoneOfLocals: true,
  namesMeanOffsets: true,
  honoursLiterals: true,
  yearsFollowWeeks: true,
  sharesIntervalZone: true,
  seesSmallFractions: true,
  keepsNanos: true,
  tellsSignsApart: true,
  knowsQuarters: true,
  checksRedundantFields: true,
  refusesShortNumbers: true,
  refusesMixedUpLetters: true,
  refusesMissingFields: true,
  refusesOtherCalendars: true,
  wantsExactDigits: false,
  matchesAnyCase: true,
  wantsExactIso: false,
};

const STRICT: Rules = {
  ...SMART,
  tidiesText: false,
  readsLooseNames: false,
  readsLooseForms: false,
  readsLooseZones: false,
  matchesAnyCase: false,
  wantsExactDigits: true,
  wantsExactIso: true,
};

/** Each rule is a departure from Joda-Time, but for one. */
const JODA = {
  ...Object.fromEntries(Object.keys(SMART).map((rule) => [rule, false])),
  matchesAnyCase: true,
} as Rules;

/** It is for validating, so it has no tolerance in any mode. Only `t` and `z` may be small. */
const RFC_3339: Rules = { ...STRICT, matchesAnyCase: true };

/** Whoever asks for `"auto"` asks for tolerance, whatever the mode. */
const AUTO: Rules = { ...SMART, readsEnglishNames: true };

/** The rules of a format, given those of the mode. */
export type RulesOfFormat = (ofMode: Rules) => Rules;

export const AUTO_RULES: RulesOfFormat = () => AUTO;
export const RFC_3339_RULES: RulesOfFormat = () => RFC_3339;
/** For a format that Joda-Time does not have, and so makes no mistakes in. */
export const NEVER_JODA_RULES: RulesOfFormat = (ofMode) => (ofMode.readsWholeIso ? ofMode : SMART);

export const MODES: readonly Mode[] = ["smart", "strict", "joda"];

export function rulesOfMode(mode: Mode): Rules {
  return mode === "smart" ? SMART : mode === "strict" ? STRICT : JODA;
}

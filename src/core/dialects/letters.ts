// Our letters for each token of a dialect that they can read. The dialects add what these lack, and
// the advice for a foreign pattern comes from here.

type Letters = Readonly<Record<string, string | undefined>>;

// prettier-ignore
export const STRFTIME_LETTERS: Letters = {
  Y: "yyyy", y: "yy", G: "xxxx", g: "xx", q: "Q", m: "MM", b: "MMM", h: "MMM", B: "MMMM",
  d: "dd", e: "d", j: "DDD", V: "ww", a: "EEE", A: "EEEE", u: "e", H: "HH", I: "hh", p: "a",
  M: "mm", S: "ss", f: "SSSSSS", z: "Z", ":z": "ZZ", Z: "z",
};

export const STRFTIME_SHORTHANDS: Letters = {
  "%F": "%Y-%m-%d",
  "%T": "%H:%M:%S",
  "%D": "%m/%d/%y",
  "%R": "%H:%M",
  "%r": "%I:%M:%S %p",
  "%L": "%3N",
};

// prettier-ignore
export const JAVA_TIME_LETTERS: Letters = {
  u: "y", uu: "yy", uuuu: "yyyy", L: "M", LL: "MM", LLL: "MMM", LLLL: "MMMM",
  eee: "EEE", eeee: "EEEE", ccc: "EEE", cccc: "EEEE",
  Z: "Z", X: "Z", XX: "Z", XXX: "ZZ", xxx: "ZZ", O: "Z", VV: "ZZZ",
};

// prettier-ignore
export const MOMENT_LETTERS: Letters = {
  YYYY: "yyyy", YY: "yy", D: "d", Do: "d", DD: "dd", DDD: "D", DDDD: "DDD", ddd: "EEE", dddd: "EEEE",
  E: "e", W: "w", WW: "ww", GG: "xx", GGGG: "xxxx", A: "a", a: "a", Z: "ZZ", ZZ: "Z",
};

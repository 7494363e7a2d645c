// The words in which rules are written. A form describes a span of an outline, and is a regular
// expression underneath: `inTurn(PAIR, ":", PAIR)` is /00:00/. A string stands for itself.

export type Form = RegExp | string;

type Maker = (...forms: Form[]) => RegExp;

function sourceOf(forms: readonly Form[]): string {
  return forms
    .map((form) =>
      typeof form === "string" ? form.replace(/[+.()[\]\\|$?]/g, "\\$&") : form.source,
    )
    .join("");
}

/** The flag d makes a match tell where its captures are. */
function formOf(source: string): RegExp {
  const hasCaptures = /\((?!\?)/.test(source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, "x"));
  return new RegExp(source, hasCaptures ? "d" : "");
}

/** The maker of a form that has `forms` in turn between these two. */
function within(open: string, close: string): Maker {
  return (...forms) => formOf(open + sourceOf(forms) + close);
}

/** One character, one class of them, or one group with no group inside. */
const ONE_THING = /^(?:\\?.|\[(?:\\.|[^\]\\])*\]|\(\?:[^()]*\))$/;

/** The maker of a form that has `forms` in turn as often as `sign` says. */
function repeated(sign: string): Maker {
  return (...forms) => {
    const source = sourceOf(forms);
    return formOf((ONE_THING.test(source) ? source : `(?:${source})`) + sign);
  };
}

export const inTurn = within("", "");
export const maybe = repeated("?");
/** Any number of times, or not at all. */
export const zeroOrMore = repeated("*");
/** Once or more. */
export const oneOrMore = repeated("+");
/** A group whose text and place are wanted. */
export const capture = within("(", ")");
export const followedBy = within("(?=", ")");
export const notFollowedBy = within("(?!", ")");
export const precededBy = within("(?<=", ")");
export const notPrecededBy = within("(?<!", ")");
export const starting = within("^", "");
export const ending = within("", "$");
export const exactly = within("^", "$");

export function upTo(most: number, ...forms: Form[]): RegExp {
  return repeated(`{0,${most}}`)(...forms);
}

/** One character of these strings. */
export function oneOf(...characters: string[]): RegExp {
  return new RegExp(`[${characters.join("").replace(/(?!^)-|[\]\\]/g, "\\$&")}]`);
}

export function either(...forms: Form[]): RegExp {
  return formOf(`(?:${forms.map((form) => sourceOf([form])).join("|")})`);
}

/** An outline has a 0 for each digit. */
export function digits(least: number, most: number = least): RegExp {
  const zeros = "0".repeat(least);
  return new RegExp(most > least + 1 ? `0{${least},${most}}` : most > least ? `${zeros}0?` : zeros);
}

export const ANYTHING = /.*/;
export const END = /$/;

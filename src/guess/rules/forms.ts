// The words in which rules are written. A form describes a stretch of an outline, and is a regular
// expression underneath: `inTurn(PAIR, ":", PAIR)` is /00:00/. A string stands for itself.

export type Form = RegExp | string;

function escaped(text: string): string {
  return text.replace(/[-+.()[\]\\|$?]/g, "\\$&");
}

function sourceOf(forms: readonly Form[]): string {
  return forms.map((form) => (typeof form === "string" ? escaped(form) : form.source)).join("");
}

/** The maker of a form that has `forms` in turn between these two. */
function within(open: string, close: string): (...forms: Form[]) => RegExp {
  return (...forms) => new RegExp(open + sourceOf(forms) + close, "d");
}

export const inTurn = within("", "");
export const maybe = within("(?:", ")?");
/** Any number of times, or not at all. */
export const anyOf = within("(?:", ")*");
/** Once or more. */
export const some = within("(?:", ")+");
/** A part whose place is wanted. */
export const part = within("(", ")");
/** One character of these strings. */
export const oneOf = within("[", "]");
export const followedBy = within("(?=", ")");
export const notFollowedBy = within("(?!", ")");
export const precededBy = within("(?<=", ")");
export const notPrecededBy = within("(?<!", ")");
export const starting = within("^", "");
export const ending = within("", "$");
export const exactly = within("^", "$");

export function either(...forms: Form[]): RegExp {
  return new RegExp(`(?:${forms.map((form) => sourceOf([form])).join("|")})`, "d");
}

/** An outline has a 0 for each digit. */
export function digits(least: number, most: number = least): RegExp {
  return new RegExp(`0{${least},${most}}`);
}

export const ANYTHING = /.*/;
export const END = /$/;

/** How long the first match is. */
export function lengthOfMatch(form: RegExp, outline: string): number {
  return form.exec(outline)?.[0].length ?? 0;
}

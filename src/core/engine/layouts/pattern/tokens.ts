// pattern := (letters | literal)*
// letters := one ASCII letter, once or several times
// literal := ("''" | "'" quoted text "'" | any other character)+

export interface Token {
  /** A run of one letter, or what a literal stands for. */
  readonly text: string;
  readonly isLiteral: boolean;
  readonly position: number;
}

// As in Joda-Time, the last quote need not be closed.
const TOKEN = /([a-zA-Z])\1*|(?:'[^']*'?|[^a-zA-Z'])+/g;

export function tokenize(pattern: string): Token[] {
  return Array.from(pattern.matchAll(TOKEN), ({ 0: source, 1: letter, index }) => ({
    text: letter ? source : source.replace(/'('?)/g, "$1"),
    isLiteral: !letter,
    position: index,
  }));
}

/** The pattern with everything quoted blanked out, so that each letter left is a field. */
export function blankQuoted(pattern: string): string {
  return pattern.replace(/'[^']*'?/g, (quoted) => "_".repeat(quoted.length));
}

/** Like `replace`, but blind to quoted text. */
export function replaceLetters(
  pattern: string,
  letters: RegExp,
  replacement: (found: string) => string,
): string {
  return pattern.replace(/('[^']*'?)|[^']+/g, (piece, quoted?: string) =>
    quoted ? piece : piece.replace(new RegExp(letters, "g"), replacement),
  );
}

/** Text as a pattern spells it. */
export function quoteLiteral(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-zA-Z](?:.*[a-zA-Z])?/s, "'$&'");
}

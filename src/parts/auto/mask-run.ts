// In a log or a column, thousands of texts in a row have one mask, such as "0000-00-00 00:00:00". They are
// mostly cut from a longer line, and a regular expression goes through such a text far faster than a loop does.

/** After so many texts, it pays to compile one. */
const LONG_RUN = 200;

function regExpOfMask(text: string): RegExp {
  const source = text.replace(/(\d)|[^]/g, (character, digit?: string) =>
    digit ? "\\d" : `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return new RegExp(`^${source}$`);
}

/** Knows what belongs to the mask of the last texts, once many have had the same. */
export class MaskRun<T> {
  private value: T | undefined = undefined;
  private length: number = 0;
  private regExp: RegExp | undefined = undefined;

  valueFor(text: string): T | undefined {
    return this.regExp?.test(text) ? this.value : undefined;
  }

  /** Each mask has to have a `value` of its own. */
  note(text: string, value: T): void {
    if (value !== this.value) {
      this.value = value;
      this.length = 0;
      this.regExp = undefined;
    } else if (++this.length === LONG_RUN) {
      this.regExp = regExpOfMask(text);
    }
  }
}

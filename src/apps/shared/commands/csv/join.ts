// `--join`: a date that is spread over columns, as one text.

import type { ParseOptions } from "../../../../core/engine/settings/options";
import { toLocalDateOption } from "../../../../core/strings/functions";
import { quote } from "../../../../core/util/quote";
import { fieldNamed } from "../../table/names";

const SHORT = /^\d\d?$/;
const YEAR = /^(?:\d\d){1,2}$/;
const MONTH = /^(?:\d\d?|\p{L}+\.?)$/u;
const SECOND = /^\d\d?(?:[.,]\d+)?$/;

function padded(number: string): string {
  return number.replace(/^\d(?!\d)/, "0$&");
}

/** pandas writes 2024.0 in a column that has a gap. */
function withoutZeroFraction(cell: string): string {
  return cell.endsWith(".0") && /^\d+\.0$/.test(cell) ? cell.slice(0, -2) : cell;
}

/** What a join asks of its table. */
interface JoinedTable {
  readonly names: readonly string[];
  indexOf(column: string): number;
  textOf(cell: string): string;
  sampleOf(column: number): string[];
}

export class Join {
  /** As they were named. The joined column stands where the first did. */
  readonly indexes: readonly number[];
  readonly name: string | undefined;
  private readonly table: JoinedTable;
  private readonly options: ParseOptions;
  /** Whether the year, the month and the day have a column each. */
  private readonly isInParts: boolean;
  /** How many digits the time has if it is one number, as `930` is. Otherwise 0. */
  private readonly packedDigits: number;

  /** `given` is `[NAME=]A,B,…`. */
  constructor(given: string, table: JoinedTable, options: ParseOptions) {
    const [, name, list] = /^(?:([^=]+)=)?(.*)$/s.exec(given)!;
    const fault = (reason: string): Error => new Error(`--join ${quote(given)} ${reason}.`);
    this.indexes = list.split(",").map((column) => table.indexOf(column));
    this.name = name;
    this.table = table;
    this.options = options;
    if (this.indexes.length < 2) throw fault("needs two columns or more, with commas between them");
    if (name !== undefined && table.names.length === 0)
      throw fault("gives a name, but the table has no header");
    const columns = this.indexes.map((index) =>
      table.sampleOf(index).map(withoutZeroFraction).filter(Boolean),
    );
    const are = (place: number, form: RegExp): boolean =>
      columns[place].filter((cell) => form.test(cell)).length * 2 > columns[place].length;
    this.isInParts =
      columns.length >= 3 &&
      (are(0, /^\d{1,4}$/) || are(0, MONTH)) &&
      are(1, MONTH) &&
      are(2, /^\d{1,4}$/);
    const fields = this.indexes.slice(0, 3).map((index) => fieldNamed(table.names[index] ?? ""));
    const isMisplaced = fields.some(
      (field, place) => field && field !== ["year", "month", "day"][place],
    );
    if (this.isInParts && (isMisplaced || !are(0, YEAR) || !are(2, SHORT)))
      throw fault("has to name the year, the month and the day in that order");
    const times = (columns[this.isInParts ? 3 : 1] ?? []).filter((cell) => /^\d{3,6}$/.test(cell));
    const isPacked = times.length > 0 && are(this.isInParts ? 3 : 1, /^\d+$/);
    this.packedDigits = !isPacked ? 0 : times.some(({ length }) => length > 4) ? 6 : 4;
  }

  /** The cells with spaces between them, as a format that is given reads them. */
  plainTextOf(cells: readonly string[]): string {
    return this.textsOf(cells).filter(Boolean).join(" ");
  }

  /** Whether a row has a gap where a part of its date or its time should be. Its zone may be missing. */
  hasGap(cells: readonly string[]): boolean {
    const texts = this.textsOf(cells);
    const gap = texts.indexOf("");
    const mayBeZone =
      gap === texts.length - 1 && gap > (this.isInParts ? 3 : 1) && !SHORT.test(texts[gap - 1]);
    return gap >= 0 && !mayBeZone && texts.some(Boolean);
  }

  /** The text to infer a format from, in which numbers that had a column each have got their signs. */
  textOf(cells: readonly string[]): string {
    const texts = this.textsOf(cells).map(withoutZeroFraction);
    if (texts[0] === "" || texts[1] === "") return texts.join(" ").trim();
    const date = this.isInParts ? this.dateOf(texts) : texts[0];
    const rest = texts.slice(this.isInParts ? 3 : 1);
    return rest.length === 0 ? date : `${date} ${this.timeOf(rest)}`;
  }

  private textsOf(cells: readonly string[]): string[] {
    return this.indexes.map((index) => this.table.textOf(cells[index] ?? "").trim());
  }

  private dateOf([given, month, day]: readonly string[]): string {
    const year =
      (given.length === 2 && toLocalDateOption(given, "yy", this.options).orNull()?.year) || given;
    return SHORT.test(month)
      ? `${year}-${padded(month)}-${padded(day)}`
      : `${day} ${month} ${year}`;
  }

  private timeOf([first, ...more]: readonly string[]): string {
    if (!/^\d+$/.test(first)) return more.length === 0 ? first : [first, ...more].join(" ").trim();
    const count = more.findIndex(
      (text, place) => place > 1 || !(place === 0 ? SHORT : SECOND).test(text),
    );
    const numbers =
      this.packedDigits > 0
        ? first.padStart(this.packedDigits, "0").match(/..?/g)!
        : [first, ...more.splice(0, count < 0 ? more.length : count)];
    const clock = [...numbers, ...(numbers.length === 1 ? ["0"] : [])].map(padded).join(":");
    return [clock, ...more].join(" ").trim();
  }
}

// Changes the cells of a row, and no other byte.

import { closingQuote, type TableRow } from "../../table/rows";

/** Where a cell ends, before the CR of a CRLF. */
function endOf({ text, cells, starts }: Readonly<TableRow>, index: number): number {
  const [cell, start] = [cells[index], starts[index]];
  if (text[start] === '"') return closingQuote(text, start, cell) + 1;
  return start + cell.length - Number(cell.endsWith("\r"));
}

/** The text in place of a cell, which keeps its quotes and the space around its date. */
function inPlaceOf(cell: string, isQuoted: boolean, raw: string, delimiter: string): string {
  const needsQuotes = raw.includes(delimiter) || /["\r\n]/.test(raw);
  if (!isQuoted && !needsQuotes && !/^[ \t"]|[ \t\r]$/.test(cell)) return raw;
  const [, before, inner, after, lineEnd] = /^([ \t]*)(.*?)([ \t]*)(\r?)$/s.exec(cell)!;
  const escaped = raw.replaceAll('"', '""');
  if (isQuoted) return `"${before}${escaped}${after}${lineEnd}"`;
  if (inner.startsWith('"')) return `${before}"${escaped}"${after}`;
  return needsQuotes ? `"${before}${escaped}${after}"` : before + raw + after;
}

/** Builds a piece of the result from the piece that was read. Changes have to come from left to right. */
export class Editor {
  private readonly delimiter: string;
  private raw: string = "";
  private copied: number = 0;

  constructor(delimiter: string) {
    this.delimiter = delimiter;
  }

  replace(row: Readonly<TableRow>, index: number, raw: string): void {
    const start = row.starts[index];
    this.raw +=
      row.text.slice(this.copied, start) +
      inPlaceOf(row.cells[index], row.text[start] === '"', raw, this.delimiter);
    this.copied = endOf(row, index);
  }

  /** It takes the separator before it along, or the one after it if no cell is left before it. */
  remove(row: Readonly<TableRow>, index: number, isFirst: boolean): void {
    const { starts, text } = row;
    this.raw += text.slice(this.copied, starts[index] - (isFirst ? 0 : this.delimiter.length));
    this.copied = isFirst ? starts[index + 1] : endOf(row, index);
  }

  /** The piece with its changes. */
  finish(piece: string): string {
    const raw = this.raw + piece.slice(this.copied);
    [this.raw, this.copied] = ["", 0];
    return raw;
  }
}

import { LONGEST_TEXT } from "../../core/engine/scan";

/** A cell without the double quotes that CSV puts round it. */
export function unquoted(line: string): string {
  const cell = line.trim();
  return cell.length > 1 &&
    cell.startsWith('"') &&
    cell.endsWith('"') &&
    line.length <= LONGEST_TEXT
    ? cell.slice(1, -1).replaceAll('""', '"')
    : line;
}

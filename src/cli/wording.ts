// The library's advice names options and rows. The command's names flags and lines.

import type { Wording } from "../engine/formats/mend";
import { clip } from "../support/quote";

export function flagOf(option: string): string {
  return `--${option.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}

function typed(value: unknown): string {
  return clip(
    typeof value === "object"
      ? Object.entries(value!)
          .map((pair) => pair.join("="))
          .join()
      : `${value as string}`,
  );
}

export const IN_FLAGS: Wording = {
  row: "line",
  theOption: "",
  option: (name, ...values) =>
    values.map((value) => `${flagOf(name)} ${typed(value)}`).join(" or ") || flagOf(name),
};

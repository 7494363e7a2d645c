// The fields of the form. Each stands for one of the command's flags, so that the page asks what the command asks.

import type { TextKind } from "../shared/kind";

export interface Field {
  readonly flag: string;
  readonly label: string;
  readonly placeholder?: string;
  /** The values of a list to choose from, each with what is shown for it. */
  readonly choices?: Readonly<Record<string, string>>;
  /** Whether it is behind "More". */
  readonly isRare?: boolean;
  /** By default it counts for every kind of text. It is hidden for the others. */
  readonly kinds?: readonly TextKind[];
}

export const ORDERS = { "": "not set", DMY: "day first", MDY: "month first", YMD: "year first" };

function listOf(unset: string, names: string): Record<string, string> {
  return { "": unset, ...Object.fromEntries(names.split(" ").map((name) => [name, name])) };
}

const isRare = true;

/** The keys are in links, so they never change. */
// prettier-ignore
export const FIELDS = {
  pattern: { flag: "format", label: "Pattern" },
  zone: { flag: "zone", label: "Zone" },
  locale: { flag: "locale", label: "Locale", placeholder: "en-US" },
  order: { flag: "date-order", label: "Order", choices: ORDERS },
  year: { flag: "default-year", label: "Default year", placeholder: "not set" },
  toZone: { flag: "to-zone", label: "Zone of the result", placeholder: "the same" },
  print: { flag: "print", label: "Format to print", placeholder: "iso" },
  joins: { flag: "join", label: "Join columns", placeholder: "Date,Time; 4,5,6", kinds: ["table"] },
  mode: { flag: "mode", label: "Mode", choices: listOf("smart", "strict joda"), isRare },
  offsets: { flag: "offset-parsed", label: "Keep offsets", choices: { "": "no", yes: "yes" }, isRare },
  century: { flag: "pivot-year", label: "Century", placeholder: "its middle year, or past", isRare },
  separator: { flag: "delimiter", label: "Separator", placeholder: "as found", isRare, kinds: ["table"] },
  calendar: { flag: "calendar", label: "Calendar", choices: listOf("not set", "buddhist roc japanese persian islamic-umalqura islamic-civil"), isRare },
  today: { flag: "reference", label: "Today", placeholder: "2024-03-04", isRare },
  prefer: { flag: "prefer", label: "Prefer", choices: listOf("not set", "future past"), isRare },
  weekdays: { flag: "weekdays", label: "Next Friday is", choices: listOf("not set", "nearest by-week"), isRare },
  repeated: { flag: "disambiguation", label: "When the clocks change", choices: listOf("not set", "compatible earlier later reject"), isRare },
  zoneNames: { flag: "zone-names", label: "Abbreviations", placeholder: "IST=+05:30", isRare },
  encoding: { flag: "encoding", label: "Encoding of the file", placeholder: "as found", isRare },
  since: { flag: "since", label: "Since", isRare, kinds: ["log"] },
  until: { flag: "until", label: "Until", isRare, kinds: ["log"] },
} as const satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

export const FIELD_LIST = Object.entries(FIELDS) as [FieldName, Field][];

export function countsFor({ kinds }: Field, kind: TextKind): boolean {
  return kinds?.includes(kind) ?? true;
}

const QUOTED = /"(?:[^"\\]|\\.)*"/.source;
const VALUE =
  /[DMY]{3}\b|\d+|recent|past|future|nearest|by-week|later|earlier|compatible|reject|excel|strict|joda|smart|buddhist|roc|japanese|persian|islamic[-a-z]*|\w+[=,][^ ]*\w|(?<=locale )(?!is|or|if)[a-z]{2,3}\b(?:-\w+)*/
    .source;
/** The user's own text is always in quotes, and is passed over. */
const FLAG = new RegExp(`${QUOTED}|--([a-z-]+)(?: (${QUOTED}|${VALUE}))?`, "g");

/** A message of the command's, with the page's fields in place of its flags. */
export function inFields(message: string): string {
  return message.replace(FLAG, (whole, flag?: string, value?: string) => {
    if (flag === "column" || flag === "except") return "the checkboxes";
    if (flag === "order-of") return "a column's own order";
    const field = FIELD_LIST.find(([, each]) => each.flag === flag)?.[1];
    if (!field) return whole;
    return `${value ? `${field.choices?.[value] ?? value} in ` : ""}the field “${field.label}”`;
  });
}

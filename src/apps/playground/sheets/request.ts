// From the state to the command's flags, and from those to its request and its command line.

import { FLAGS, type FlagValues, requestFrom, spellingOf } from "../../shared/commands/flags";
import type { Request } from "../../shared/commands/request";
import type { TextKind } from "../../shared/kind";
import { countsFor, FIELD_LIST } from "../fields";
import { listIn, type State } from "../state";

const COMMANDS = { dates: "read", prose: "read", table: "csv", log: "log" };

export interface Asked {
  readonly request: Request;
  readonly commandLine: string;
}

export function joinsIn({ joins }: State): string[] {
  return joins
    .split(";")
    .map((join) => join.trim())
    .filter(Boolean);
}

function flagsOf(state: State, kind: TextKind): [flag: string, value: string | true][] {
  const ofFields = FIELD_LIST.flatMap(([name, field]): [string, string | true][] => {
    if (state[name] === "" || !countsFor(field, kind) || (name === "encoding" && !state.file))
      return [];
    if (name === "joins") return joinsIn(state).map((join) => [field.flag, join]);
    return [
      [
        field.flag,
        name === "offsets" ||
          (name === "pattern" || name === "print" || name === "separator"
            ? state[name]
            : state[name].trim()),
      ],
    ];
  });
  const ofColumns = [
    ...listIn(state.columns.replace("none", "")).map((column) => ["column", column]),
    ...listIn(state.pattern ? "" : state.orders).map((order) => ["order-of", order]),
  ] as [string, string][];
  return kind === "table" ? [...ofColumns, ...ofFields] : ofFields;
}

/** As a POSIX shell takes it. */
function shellWord(word: string): string {
  return /^[\w./:+=,-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Throws if a field has a wrong value. */
export function askedOf(state: State, kind: TextKind): Asked {
  const input = state.file?.name ?? (kind === "table" ? "table.csv" : "app.log");
  const output = input.replace(/\.gz$/i, "").replace(/(\.\w+)?$/, "-iso$1");
  const flags = [...flagsOf(state, kind), ["output", output] as const];
  const values: FlagValues = Object.fromEntries(
    FLAGS.flatMap((each) => {
      const given = flags.filter(([flag]) => flag === spellingOf(each)).map(([, value]) => value);
      return given.length > 0
        ? [[spellingOf(each), each.takes === "several" ? given : given[0]]]
        : [];
    }),
  );
  const words = flags.flatMap(([flag, value]) =>
    value === true
      ? `--${flag}`
      : value.startsWith("-")
        ? `--${flag}=${value}`
        : [`--${flag}`, value],
  );
  return {
    request: requestFrom({ command: COMMANDS[kind], texts: [], files: [input] }, values),
    commandLine: ["implicit-time", COMMANDS[kind], input.replace(/^-/, "./-"), ...words]
      .map(shellWord)
      .join(" "),
  };
}

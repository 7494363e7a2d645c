/** A format that has a name, and goes wherever a pattern does. */
export type FormatName =
  | "auto"
  | "iso"
  | "rfc3339"
  | "rfc9557"
  | "rfc2822"
  | "http"
  | "unix"
  | "unix-ms"
  | "unix-us"
  | "unix-ns"
  | "excel"
  | "excel-1904"
  | "relative";

/** A pattern or a format's name. It is any string, written so that an editor suggests the names. */
export type PatternOrName = FormatName | (string & {});

export const UNIX_NAMES = ["unix", "unix-ms", "unix-us", "unix-ns"] as const;

export function isUnixName(format: string): boolean {
  return (UNIX_NAMES as readonly string[]).includes(format);
}

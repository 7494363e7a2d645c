// Where a command sends what it makes. In a shell that is the terminal, and on the page a download.

export const enum Exit {
  AllRead,
  NotAllRead,
  WrongUse,
}

export interface Output {
  write(data: string | Uint8Array): Promise<void>;
  /** Says something beside the result, such as the report. */
  complain(message: string): void;
  progress(doing: string, lines: number): void;
}

export function writeJson(output: Output, data: unknown): Promise<void> {
  // `JSON.stringify` leaves some characters as they are that a terminal acts on.
  const json = JSON.stringify(data, null, 2).replace(
    /[\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
  return output.write(`${json}\n`);
}

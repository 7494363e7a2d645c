import type { State } from "./state";

function example(rows: string[], rest: Partial<State> = {}): Partial<State> {
  return { text: rows.join("\n"), ...rest };
}

export const EXAMPLES: Record<string, Partial<State>> = {
  "Bank export": example([
    "03/04/2024 09:15",
    "11/04/2024 17:40",
    "25/04/2024 08:05",
    "Pending",
    "02/05/2024 12:30",
    "09/05/2024 23:59",
  ]),
  "Day or month?": example(["03/04/2024", "05/04/2024", "11/04/2024", "02/05/2024"]),
  "Server log": example(
    [
      "[17/May/2024:10:05:03 +0200]",
      "[17/May/2024:10:05:43 +0200]",
      "[18/May/2024:00:12:09 +0200]",
    ],
    { zone: "UTC" },
  ),
  German: example(["Montag, 4. März 2024 um 10:30", "Mittwoch, 25. Dezember 2024 um 18:00"], {
    locale: "de",
  }),
  "Unix time": example(["1703500200", "1711846800", "1735084800"], { zone: "Europe/Berlin" }),
  "A wrong pattern": example(["12/25/2023 4:05 PM", "1/15/2024 9:30 AM"], {
    pattern: "d/M/yyyy h:mm a",
  }),
};

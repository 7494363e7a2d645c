import type { State } from "./state";

function example(rows: string[], rest: Partial<State> = {}): Partial<State> {
  return { text: rows.join("\n"), ...rest };
}

export const EXAMPLES: Record<string, Partial<State>> = {
  "Bank export": example([
    "Booked,Value date,Text,Amount",
    '03/04/2024 09:15,04/04/2024,"Coffee, large",-3.50',
    "11/04/2024 17:40,12/04/2024,Books,-42.00",
    "25/04/2024 08:05,01/05/2024,Salary,2100.00",
    "Pending,,Train,-18.20",
    "02/05/2024 12:30,03/05/2024,Rent,-900.00",
  ]),
  "Day or month?": example(["03/04/2024", "05/04/2024", "11/04/2024", "02/05/2024"]),
  "Server log": example(
    [
      '192.0.2.7 - - [17/May/2024:10:05:03 +0200] "GET / HTTP/1.1" 200 2023',
      '192.0.2.81 - - [17/May/2024:10:05:43 +0200] "GET /a HTTP/1.1" 404 87',
      '192.0.2.7 - - [18/May/2024:00:12:09 +0200] "GET /b HTTP/1.1" 200 512',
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

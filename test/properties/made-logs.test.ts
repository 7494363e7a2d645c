// Each entry of a log that was made from known instants is right, or it is reported.
import fc from "fast-check";
import { run } from "../support/command";
import { madeLogs } from "../support/made-logs";
import "./arbitraries";

/** "right" or "reported", or else what is wrong. */
async function outcomeOf({ args, input, entries, end }) {
  const { out, err, status } = await run(args, input);
  if (status === 1 && out === "" && err.includes("Nothing was written")) return "reported";
  const written = out.split(end).slice(0, -1);
  // Which of a repeated hour's two instants is meant may not show in the lines.
  const isOpen = err.includes("The clocks repeat an hour");
  if (isOpen) return "reported";
  let left = 0;
  for (const { line, right, trace, isInSpan } of entries) {
    const isLeft = written[0] === line && (line !== right || !isInSpan);
    if (!isInSpan && !isLeft) continue;
    left += Number(isLeft);
    for (const wanted of [isLeft ? line : right, ...trace]) {
      const found = written.shift();
      // A word that one line has, and that changes nothing, may be left to the message.
      if (
        found !== wanted &&
        found?.replace(/(?<=:00|Z) (AM|UTC|CES?T|E[SD]T)\b|(?<=T12:\S+) PM/, "") !== wanted
      )
        return `${JSON.stringify(found)} is not ${JSON.stringify(wanted)}`;
    }
  }
  if (written.length > 0) return `${JSON.stringify(written[0])} is outside the span`;
  if (left === 0) return status === 0 ? "right" : "reported";
  const { files } = JSON.parse((await run([...args, "--json"], input)).out);
  return status === 1 && files[0].counts.stray >= left
    ? "reported"
    : `${left} entries are left in silence`;
}

test("every entry is right or reported, no other byte changes, and most logs are wholly right", async () => {
  const logs = fc.sample(madeLogs, { numRuns: fc.readConfigureGlobal().numRuns / 2 });
  const outcomes = [];
  for (const log of logs)
    outcomes.push({ outcome: await outcomeOf(log), args: log.args, input: log.input });
  expect(outcomes.filter(({ outcome }) => !/^(right|reported)$/.test(outcome))).toEqual([]);
  expect(
    outcomes.filter(({ outcome }) => outcome === "right").length / logs.length,
  ).toBeGreaterThan(0.75);
}, 600_000);

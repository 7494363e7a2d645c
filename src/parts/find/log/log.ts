// Learns a log's layouts from its first lines, and counts every line's stamp as a row of a column. Lines
// that fit no layout and look like entries wait until there are enough to learn another from.

import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { MOST_TYPOS, rowCount } from "../../auto/columns/plan";
import { Tallies } from "../../auto/columns/tally";
import { verdictOn } from "../../auto/columns/verdict";
import type { TimestampInference } from "../infer-timestamp";
import { gather, type Gathering, isSetOff, likeliest } from "./choose";
import { withoutColours } from "./colours";
import { withStamps } from "./inference";
import { type LogLayout, stampOf } from "./layout";
import { layoutsOf, neighbourOf, objectionToStamps } from "./learn";
import { isIndented, LONGEST_HEAD, placesOf } from "./places";
import { Sighter, type Sighting } from "./sightings";

/** The lines that are kept until the first layout is learnt, and how many of them are looked into. */
const FIRST_LINES = 1000;
const FIRST_CHARACTERS = 500_000;
const SAMPLE_LINES = 24;
const MOST_WAITING = 24;
const MOST_LAYOUTS = 24;

/** Cheap tests, which spare most lines being looked into. */
const MAY_HAVE_STAMP = /\d\D{0,12}\d\D{0,12}\d\D{0,12}\d/;
const MAY_BE_ENTRY = /^.{0,200}?\d:\d\d?(?::\d|[^\w:]|$)|^\W?(?:\d{4}[-./]\d\d[-./]\d\d|\d{10})/;

interface Waiting {
  readonly number: number;
  readonly line: string;
}

/** So many items, spread evenly. */
function spread<T>(items: readonly T[], count: number): T[] {
  if (items.length <= count) return [...items];
  return Array.from(
    { length: count },
    (_, n) => items[Math.round((n * (items.length - 1)) / (count - 1))],
  );
}

export class Log {
  private readonly settings: Settings;
  private readonly sighter: Sighter;
  private readonly tallies: Tallies;
  private layouts: readonly LogLayout[] = [];
  private first: Gathering | undefined = undefined;
  private objection: string | undefined = undefined;
  private waiting: Waiting[] = [];
  private characters: number = 0;
  private lines: number = 0;

  constructor(settings: Settings) {
    this.settings = settings;
    this.sighter = new Sighter(settings);
    this.tallies = new Tallies(settings);
  }

  add(line: string): void {
    const number = this.lines++;
    if (this.first) return this.count(number, line);
    const head = line.slice(0, LONGEST_HEAD);
    this.waiting.push({ number, line: head });
    this.characters += head.length;
    if (this.waiting.length >= FIRST_LINES || this.characters >= FIRST_CHARACTERS)
      this.learnFirst();
  }

  /** `hasYear` says that a year will be given when the lines are read. */
  result(hasYear?: boolean): TimestampInference {
    if (this.first) return this.verdict(hasYear);
    // More lines may come, and are to have their say in the first layout.
    const trial = new Log(this.settings);
    [trial.waiting, trial.lines] = [this.waiting, this.lines];
    trial.learnFirst();
    return trial.verdict(hasYear);
  }

  private learnFirst(): void {
    const { waiting } = this;
    [this.waiting, this.characters] = [[], 0];
    const lines = waiting.map(({ line }) => withoutColours(line));
    const entries = lines.filter((line) => line.trim() !== "" && !isIndented(line));
    // Where most lines are a dump or a trace, those with a clock are looked into on their own.
    const pools = [
      entries,
      entries.filter((line) => MAY_BE_ENTRY.test(line)),
      lines.filter(isIndented),
    ];
    for (const pool of pools) {
      const likely = pool.filter((line) => MAY_HAVE_STAMP.test(line));
      const sample = spread(likely, SAMPLE_LINES);
      const share = sample.length / Math.max(1, likely.length);
      this.first ??= likeliest(
        gather(sample.map((line) => this.sighter.sightingsIn(line))),
        entries.length * share,
      );
      if (this.first) break;
    }
    if (!this.first) return;
    this.objection = objectionToStamps(this.first.stamps);
    this.layouts = layoutsOf(this.first.place, this.first.stamps, this.settings);
    for (const { number, line } of waiting) this.count(number, line);
  }

  private count(number: number, line: string): void {
    const stamp = stampOf(this.layouts, line);
    if (stamp) this.tallies.add(stamp.plain, number);
    else if (
      this.mayBeEntry(line) &&
      this.waiting.push({ number, line: line.slice(0, LONGEST_HEAD) }) >= MOST_WAITING
    )
      this.learnMore();
  }

  private mayBeEntry(line: string): boolean {
    const { place } = this.first!;
    return (
      (place.kind === "key" || place.isIndented === isIndented(line)) &&
      MAY_BE_ENTRY.test(withoutColours(line))
    );
  }

  /** The date of a line that fits no layout, if that is in the usual place, or has a time and is set off. */
  private entryIn(line: string): Sighting | undefined {
    const usual = JSON.stringify(this.first!.place);
    return this.sighter
      .sightingsIn(withoutColours(line.slice(0, LONGEST_HEAD)), 3)
      .find((sighting) => {
        const guess = sighting.reaches.at(0)?.guess;
        if (guess?.kind === "none") return false;
        if (
          placesOf(sighting.line, sighting.index).some(
            (place) => place.kind !== "sign" && JSON.stringify(place) === usual,
          )
        )
          return true;
        const isTimed =
          !guess ||
          (guess.kind === "count"
            ? sighting.index <= 1
            : has(guess.fields, Has.Time) || sighting.text.includes(":"));
        return isTimed && !isIndented(line) && isSetOff(sighting);
      });
  }

  private learnMore(): void {
    const { waiting, first } = this;
    this.waiting = [];
    const entries = waiting.map(({ line }) => this.entryIn(line));
    let left = entries.filter((entry) => entry !== undefined);
    for (const gathering of gather(left.map((entry) => [entry]))) {
      const isUsual = JSON.stringify(gathering.place) === JSON.stringify(first!.place);
      const isNew =
        gathering.place.kind !== "sign" && gathering.sightings.some((one) => left.includes(one));
      if (!isNew || this.layouts.length >= MOST_LAYOUTS) continue;
      // A date alone is an entry's stamp that was cut off, unless the log's others are dates too.
      const stamps = gathering
        .settle(isUsual ? first!.sightings : [])
        .stamps.filter(
          (stamp) =>
            (has(stamp.guess.fields, Has.Time) || first!.rank === 1) && !neighbourOf(stamp),
        );
      this.layouts = [
        ...this.layouts,
        ...layoutsOf(isUsual ? first!.place : gathering.place, stamps, this.settings),
      ];
      left = left.filter(({ line }) => !stampOf(this.layouts, line));
    }
    waiting.forEach(({ number, line }, index) => {
      const stamp = entries[index] && stampOf(this.layouts, line);
      if (stamp) this.tallies.add(stamp.plain, number);
      else if (entries[index]) this.tallies.strays.add(number, entries[index].text);
    });
  }

  private verdict(hasYear?: boolean): TimestampInference {
    if (this.first) this.learnMore();
    const { tallies, first, layouts, objection } = this;
    tallies.blanks = this.lines - tallies.strays.count - rowCount(tallies.byKey.values());
    const areTimes =
      first && (!first.isBareCount || (first.isInOrder && first.values > MOST_TYPOS + 1));
    const inference = verdictOn(tallies, { areTimes, isLog: true, hasYear, objection });
    return withStamps(inference, {
      stampIn: (line) => stampOf(layouts, line),
      strayIn: (line) => (first && this.mayBeEntry(line) ? this.entryIn(line)?.text : undefined),
      valueOf: (plain) => (inference.status === "found" ? inference.read(plain).orNull() : null),
    });
  }
}

export function newLog(settings: Settings): Log {
  return new Log(settings);
}

// Learns a log's layouts from its first lines, and tells of every line whether it is an entry, and where its stamp is.
// Lines that look like entries and cannot be read wait until there are enough to learn another layout from.

import type { Settings } from "../../../core/engine/settings/settings";
import { has, Has } from "../../../core/gregorian/field-set";
import { MOST_TYPOS, rowCount } from "../../auto/columns/plan";
import { Tallies } from "../../auto/columns/tally";
import { verdictOn } from "../../auto/columns/verdict";
import type { TimestampInference } from "../infer-timestamp";
import { whatTouches } from "./check";
import { likeliest } from "./choose";
import {
  isNear,
  isNearerWithWord,
  isTrace,
  outlineOf,
  standsAsStamp,
  type Usual,
  usualStartIn,
} from "./entries";
import { GivenSighter } from "./given";
import { groupByPlace, type PlaceGroup, Rank } from "./groups";
import { withStamps } from "./inference";
import { LONGEST_HEAD } from "./keys";
import { type LogLayout, type Stamp, stampOf } from "./layout";
import { layoutsOf } from "./learn";
import { isIndented, isKeyed, isSamePlace, placesOf, signBefore } from "./places";
import { plainLineOf, spanInLine } from "./plain-line";
import { GuessingSighter, type Reach, type Sighter, type Sighting } from "./sightings";
import { type WordBeside, wordBeside, WordsInDoubt } from "./words";

/** The lines that are kept until the first layout is learnt, and how many of them are looked into. */
const FIRST_LINES = 1000;
const FIRST_CHARACTERS = 500_000;
const SAMPLE_LINES = 24;
const MOST_WAITING = 24;
const MOST_LAYOUTS = 24;

/** Cheap tests, which spare most lines being looked into. */
const MAY_HAVE_STAMP = /\d\D{0,12}\d\D{0,12}\d\D{0,12}\d/;
const MAY_BE_ENTRY =
  /^.{0,200}?(?:\d:\d\d?(?::\d|[^\w:]|$)|\d\d[-_T ]\d\d\.?\d\d\.?\d\d)|^\W?\d{4}[-./]\d\d[-./]\d\d|(?:^(?:\S{1,20} )?\W?|[=:[] ?"?)\d{10}/;

/** A line that starts an entry. Its stamp is missing if it cannot be read, and `fault` may then say why. */
export interface Entry {
  readonly stamp?: Stamp;
  /** The stamp, or what stands in its place. */
  readonly text: string;
  readonly fault?: string | undefined;
}

interface Waiting {
  readonly number: number;
  readonly line: string;
  /** The last line above it that has a stamp. */
  readonly above?: string | undefined;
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
  private readonly guesser: Sighter;
  /** What layouts are learnt from. */
  private readonly sighter: Sighter;
  /** There is nothing to count if the formats are given. */
  private readonly tallies: Tallies | undefined;
  private layouts: readonly LogLayout[] = [];
  private first: PlaceGroup | undefined = undefined;
  private usual: Usual | undefined = undefined;
  /** Whether lines such as `DETAIL: …` are passed over. They are not in a log that has only those. */
  private skipsTraces: boolean = true;
  private readonly words: WordsInDoubt = new WordsInDoubt();
  /** The first reason why a stamp was not whole, and how many were not. */
  private readonly cut = { fault: "", count: 0 };
  private waiting: Waiting[] = [];
  private above: string | undefined = undefined;
  private characters: number = 0;
  private lines: number = 0;
  private stamps: number = 0;

  /** With `formats`, only the place is left to be found. */
  constructor(settings: Settings, formats?: readonly string[]) {
    this.settings = settings;
    this.guesser = new GuessingSighter(settings);
    this.sighter = formats ? new GivenSighter(formats, settings) : this.guesser;
    this.tallies = formats ? undefined : new Tallies(settings);
  }

  add(given: string): void {
    const number = this.lines++;
    const line = plainLineOf(given);
    if (this.first) return this.count(number, line);
    const head = line.slice(0, LONGEST_HEAD);
    this.waiting.push({ number, line: head });
    this.characters += head.length;
    if (this.waiting.length >= FIRST_LINES || this.characters >= FIRST_CHARACTERS)
      this.learnFirst();
  }

  /** Learns what it can from the lines so far, without waiting for more. */
  settle(): void {
    if (!this.first) this.learnFirst();
    this.learnMore();
  }

  /** The entry that a line starts, if it starts one. `above` is the last line before it that has a stamp. */
  entryIn(line: string, above?: string): Entry | undefined {
    const plain = plainLineOf(line);
    const entry = this.stampedIn(plain) ?? this.strayIn(plain, above && plainLineOf(above));
    if (!entry?.stamp || plain === line) return entry;
    const [index, end] = spanInLine(line, [
      entry.stamp.index,
      entry.stamp.index + entry.text.length,
    ]);
    const text = line.slice(index, end);
    return { stamp: { ...entry.stamp, index, text }, text };
  }

  /** `hasYear` says that a year will be given when the lines are read. It is not for given formats. */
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
    const lines = waiting.map(({ line }) => line);
    const entries = lines.filter(
      (line) => line.trim() !== "" && !isIndented(line) && !isTrace(line),
    );
    // Where most lines are a dump or a trace, those with a clock are looked into on their own.
    const traces = (): string[] => lines.filter((line) => isIndented(line) || isTrace(line));
    const pools = [() => entries, () => entries.filter((line) => MAY_BE_ENTRY.test(line)), traces];
    for (const linesOfPool of pools) {
      const pool = linesOfPool();
      const likely = pool.filter(
        (line) => MAY_HAVE_STAMP.test(line) || this.sighter !== this.guesser,
      );
      const sample = spread(likely, SAMPLE_LINES);
      const share = sample.length / Math.max(1, likely.length);
      // The first lines from `tail -f` may be the end of a trace.
      if (linesOfPool === traces && !this.tallies && pool.length <= MOST_TYPOS) break;
      this.first = likeliest(
        groupByPlace(sample.map((line) => this.sighter.sightingsIn(line))),
        entries.length * share,
      );
      this.skipsTraces = linesOfPool !== traces || !this.first;
      if (this.first) break;
    }
    if (!this.first) return;
    const {
      place,
      signs,
      stamps,
      sightings: [{ line, index }],
    } = this.first;
    this.usual = { place, signs, outline: outlineOf(line, index) };
    this.above = line;
    this.layouts = layoutsOf(place, signs, stamps, this.settings);
    for (const { number, line } of waiting) this.count(number, line);
  }

  /** The entry whose stamp a layout finds, once that has been checked. */
  private stampedIn(line: string): (Entry & { word?: WordBeside | undefined }) | undefined {
    const stamp = stampOf(this.layouts, line);
    if (!stamp || (stamp.index > 2 && this.skipsTraces && isTrace(line))) return undefined;
    const { index, text, layout } = stamp;

    const fault = whatTouches(line, index, index + text.length, has(layout.guess.fields, Has.Time));
    if (fault) return { text, fault };
    const word = wordBeside(line, stamp, this.settings);
    const doubt = word && this.words.faultOf(stamp, word);
    return doubt ? { text, fault: doubt } : { stamp, text, word };
  }

  private count(number: number, line: string): void {
    const entry = this.stampedIn(line);
    if (entry?.stamp && !entry.word) {
      entry.stamp.layout.count++;
      this.noteStamp(number, line, entry.stamp);
    } else if (entry ?? this.mayBeEntry(line)) {
      const { above } = this;
      if (this.waiting.push({ number, line: line.slice(0, LONGEST_HEAD), above }) >= MOST_WAITING)
        this.learnMore();
    }
  }

  private noteStamp(number: number, line: string, { plain }: Stamp): void {
    this.tallies?.add(plain, number);
    this.above = line;
    this.stamps++;
  }

  private mayBeEntry(line: string): boolean {
    const { usual } = this;
    if (usual && usualStartIn(line, usual) !== undefined) return true;
    const isIndentedAlike =
      isIndented(line) === (usual !== undefined && !isKeyed(usual.place) && usual.place.isIndented);
    return (
      isIndentedAlike &&
      (MAY_BE_ENTRY.test(line) || (this.sighter !== this.guesser && /\d/.test(line)))
    );
  }

  /** The ways to read the stamp of a line, longest first. */
  private reachesIn(line: string = ""): readonly Reach[] {
    const index = stampOf(this.layouts, line)?.index;
    const isStamp = (sighting: Sighting): boolean => sighting.index === index;
    return (
      (this.guesser.sightingsIn(line).find(isStamp) ?? this.sighter.sightingsIn(line).find(isStamp))
        ?.reaches ?? []
    );
  }

  /** The date of a line that fits no layout, if it stands as the stamp of an entry does. */
  private sightingIn(
    line: string,
    above: string | undefined,
    sighter: Sighter,
  ): Sighting | undefined {
    const { usual } = this;
    const isNearAbove = ({ reaches: [reach] }: Sighting): boolean => {
      const other = this.reachesIn(above).at(0);
      // A date that cannot be read has to be reported, unless it is known to be far away.
      return !reach || (other !== undefined && isNear(reach, other));
    };
    const sightings = sighter.sightingsIn(
      line.slice(0, LONGEST_HEAD),
      usual && isKeyed(usual.place) ? undefined : 3,
    );
    const start = usual && usualStartIn(line, usual);
    return sightings.find((sighting) => {
      // Where a line has the usual key, no other stands in for it.
      if (start) return sighting.index === start;
      const guess = sighting.reaches.at(0)?.guess;
      const stands = standsAsStamp(sighting, usual);
      if (guess && !has(guess.fields, Has.Time) && !sighting.text.includes(":"))
        return (
          stands === "yes" && (sighting.index === start || this.first?.rank === Rank.DateAlone)
        );
      const isSure =
        guess?.kind !== "count" ||
        sighting.index <= 1 ||
        isKeyed(placesOf(line, sighting.index)[0]);
      return (stands === "yes" && isSure) || (stands !== "no" && isNearAbove(sighting));
    });
  }

  private strayIn(line: string, above: string | undefined): Entry | undefined {
    if (!this.mayBeEntry(line)) return undefined;
    const sighting = this.sightingIn(line, above ?? this.first?.sightings[0].line, this.guesser);
    if (sighting)
      return {
        text:
          sighting.reaches.find(
            ({ plain }) => line.includes(plain) && plain.length > sighting.text.length,
          )?.plain ?? sighting.text,
      };
    const start = this.usual && usualStartIn(line, this.usual);
    if (start === undefined) return undefined;
    const fault =
      start === 0 && isKeyed(this.usual!.place)
        ? "it has no timestamp where the other entries have theirs"
        : undefined;
    return {
      text: fault ? line.slice(0, 40) : /^[^"[\]]{0,24}(?<! )/.exec(line.slice(start))![0],
      fault,
    };
  }

  private learnMore(): void {
    const { waiting, first } = this;
    this.waiting = [];
    if (!first) return;
    const stamped = waiting.map(({ line }) => this.stampedIn(line));
    this.words.judge(
      waiting.flatMap(({ line, above }, index) => {
        const { stamp, word } = stamped[index] ?? {};
        return stamp && word
          ? {
              layout: stamp.layout,
              word,
              fitsBetter: isNearerWithWord(this.reachesIn(line), this.reachesIn(above)),
            }
          : [];
      }),
    );
    let left = waiting.flatMap(({ line, above }, index) => {
      const sighting = stamped[index]?.stamp
        ? undefined
        : this.sightingIn(line, above, this.sighter);
      // A given format may fit a part of the message, behind a stamp in another.
      const earlier = sighting?.reaches[0]?.isGiven && this.sightingIn(line, above, this.guesser);
      return !sighting || (earlier && earlier.index + earlier.text.length <= sighting.index)
        ? []
        : sighting;
    });
    for (const group of groupByPlace(left.map((sighting) => [sighting]))) {
      const isNew =
        group.place.kind !== "sign" && group.sightings.some((one) => left.includes(one));
      if (!isNew || this.layouts.length >= MOST_LAYOUTS) continue;
      this.learnFrom(group, first);
      left = left.filter(({ line }) => !this.stampedIn(line)?.stamp);
    }
    for (const { number, line, above } of waiting) {
      const entry = this.stampedIn(line) ?? this.strayIn(line, above);
      if (entry?.stamp) this.noteStamp(number, line, entry.stamp);
      else if (entry) this.tallies?.strays.add(number, entry.text);
      if (entry?.fault && this.cut.count++ === 0) this.cut.fault = entry.fault;
    }
  }

  private learnFrom(group: PlaceGroup, first: PlaceGroup): void {
    const isUsual = isSamePlace(group.place, first.place);
    const known = isUsual
      ? { sightings: first.sightings, weight: this.stamps / first.sightings.length }
      : undefined;
    // A date alone is an entry's stamp that was cut off, unless the log's others are dates too.
    const stamps = group
      .settle(known)
      .stamps.filter(
        ({ guess, isGiven }) =>
          isGiven ??
          ((has(guess.fields, Has.Time) && guess.kind !== "none") || first.rank === Rank.DateAlone),
      );
    const signs = [...new Set(group.sightings.map(({ line, index }) => signBefore(line, index)))];
    // Layouts compete for a line only if they have the very same place.
    const place =
      this.layouts.find((layout) => isSamePlace(layout.place, group.place))?.place ?? group.place;
    const helps = (layout: LogLayout): boolean =>
      group.sightings.some(
        ({ line }) => stampOf([...this.layouts, layout], line)?.layout === layout,
      );
    this.layouts = [
      ...this.layouts,
      ...layoutsOf(place, signs, stamps, this.settings).filter(helps),
    ];
  }

  private verdict(hasYear?: boolean): TimestampInference {
    this.learnMore();
    const { first, cut } = this;
    const tallies = this.tallies!;
    tallies.blanks = this.lines - tallies.strays.count - rowCount(tallies.byKey.values());
    const areTimes =
      first && (!first.isBareCount || (first.isInOrder && first.values > MOST_TYPOS + 1));
    const objection = cut.count > this.stamps ? cut.fault : undefined;
    return withStamps(
      verdictOn(tallies, { areTimes, isLog: true, hasYear, objection }),
      (line, above) => this.entryIn(line, above),
    );
  }
}

export function newLog(settings: Settings): Log {
  return new Log(settings);
}

// Keeps a tally, as for a column, for each place in which lines have a stamp, and chooses one.

import type { Settings } from "../../core/engine/settings/settings";
import { None, type Option } from "../../core/option/option";
import { copyOf } from "../../core/util/cache";
import { Char, codeAt } from "../../core/util/characters";
import { checkString } from "../../core/util/checks";
import { hide } from "../../core/util/hidden";
import { EXPLAIN, type Explained, explanationOf } from "../auto/columns/explain";
import type { ColumnValue, FormatInference, Found } from "../auto/columns/inference";
import { MOST_SLIPS, rowCount } from "../auto/columns/plan";
import { Tallies } from "../auto/columns/tally";
import { verdictOn } from "../auto/columns/verdict";
import type { Guess } from "../auto/guess";
import type { SureMatch, TimestampInference } from "./index";
import { type Located, Locator, LOCATOR, LONGEST_HEAD } from "./locator";
import { isLabelledAsTime, type Stamp, StampFinder } from "./places";

const MOST_PLACES = 128;
/** A place that has been the best for so many entries is the timestamp, and others are no longer sought. */
const ENOUGH_ENTRIES = 300;

class Place {
  readonly name: string;
  readonly tallies: Tallies;
  rows: number = 0;
  /** How often the time goes on from one line to the next, and how often back. */
  forth: number = 0;
  back: number = 0;
  /** Where its last stamp ends. */
  end: number = 0;
  private last: number = NaN;

  constructor(name: string, settings: Settings) {
    this.name = name;
    this.tallies = new Tallies(settings);
  }

  add({ index, text }: Pick<Stamp, "index" | "text">, line: number): void {
    this.end = index + text.length;
    const millis = this.tallies.add(text, line)?.millis;
    if (millis === undefined) return;
    this.rows++;
    if (millis > this.last) this.forth++;
    if (millis < this.last) this.back++;
    this.last = millis;
  }

  get guess(): Guess {
    return [...this.tallies.byKey.values()][0].interpretations.at(-1)!.guess;
  }

  /** A number with no telling label may be an id. */
  get isBareCount(): boolean {
    return this.guess.kind === "count" && !isLabelledAsTime(this.name);
  }

  /** A date with a time is best, then a bare count, a date alone, and a time alone. */
  get rank(): number {
    const { kind, hasTime } = this.guess;
    return kind === "none" ? 0 : !hasTime ? 1 : this.isBareCount ? 2 : 3;
  }
}

/** Those whose score is at least this share of the best. */
function nearBest(places: Place[], share: number, score: (place: Place) => number): Place[] {
  const best = Math.max(...places.map(score));
  return places.filter((place) => score(place) >= best * share);
}

export class Log {
  private readonly settings: Settings;
  private readonly finder: StampFinder;
  private readonly places: Map<string, Place> = new Map();
  private settled: { readonly place: Place; readonly locator: Locator } | undefined = undefined;
  private lines: number = 0;
  /** The lines that are neither blank nor indented. */
  private entries: number = 0;
  private nextLook: number = ENOUGH_ENTRIES;

  constructor(settings: Settings) {
    this.settings = settings;
    this.finder = new StampFinder(settings);
  }

  add(line: string): void {
    const number = this.lines++;
    if (codeAt(line, 0) > Char.Space) this.entries++;
    if (this.settled) {
      const stamp = this.settled.locator.stampIn(line);
      if (stamp) this.settled.place.add(stamp, number);
      return;
    }
    for (const stamp of this.finder.stampsIn(line.slice(0, LONGEST_HEAD))) {
      for (const name of stamp.places) this.placeNamed(name).add(stamp, number);
    }
    if (this.lines < this.nextLook) return;
    this.nextLook += ENOUGH_ENTRIES;
    const best = this.best();
    if (best && best.rows >= ENOUGH_ENTRIES && best.rank >= 2 && best.forth > 0)
      this.settled = { place: best, locator: new Locator(this.finder, best.name) };
  }

  /** `hasYear` says that a year will be given when the lines are read. */
  result(hasYear?: boolean): TimestampInference {
    const place = this.settled?.place ?? this.best();
    const tallies = place?.tallies ?? new Tallies(this.settings);
    tallies.blanks = this.lines - tallies.strays.count - rowCount(tallies.byKey.values());
    const inference = verdictOn(tallies, {
      areTimes: place && (!place.isBareCount || place.forth > MOST_SLIPS),
      isLog: true,
      hasYear,
    });
    if (!place) return inference as TimestampInference;
    const locator = new Locator(this.finder, place.name);
    hide(inference as Located, LOCATOR, locator);
    if (inference.status !== "found") return inference;

    const { read: readStamp, format } = inference;
    const find = (line: string | null | undefined): Option<SureMatch<ColumnValue>> => {
      const stamp = locator.stampIn(checkString("A line", line ?? ""));
      if (!stamp) return None;
      const { index, text } = stamp;
      return readStamp(text).map((value) => ({
        index,
        text,
        value,
        format: typeof format === "string" ? format : "auto",
      }));
    };
    const found = { ...inference } as TimestampInference & Found & { find: typeof find };
    hide(found, "find", find);
    hide(found, "read", (line) => find(line).map(({ value }) => value));
    hide(found, "toString", () => String(inference));
    hide(found as FormatInference as FormatInference & Explained, EXPLAIN, (wording) =>
      explanationOf(inference, wording),
    );
    hide(found as Located, LOCATOR, locator);
    return found;
  }

  /** A new place takes the room of the one with the fewest rows. */
  private placeNamed(name: string): Place {
    const { places } = this;
    if (!places.has(name)) {
      if (places.size >= MOST_PLACES)
        places.delete([...places.values()].reduce((a, b) => (b.rows < a.rows ? b : a)).name);
      const own = copyOf(name);
      places.set(own, new Place(own, this.settings));
    }
    return places.get(name)!;
  }

  private isLikely(place: Place): boolean {
    const { rows, forth, back, rank, name } = place;
    if (place.guess.kind === "count" && verdictOn(place.tallies).status === "none") return false;
    if (place.isBareCount && (back * 3 > forth || (forth === 0 && rows > MOST_SLIPS))) return false;
    // Much in a message is like a date, so a lesser stamp has to be in most entries, and a lone one at the start.
    const isAtStart = /^time [01]\W?$|=/.test(name);
    return rows * 2 >= this.entries || (rank === 3 && (rows > 1 || isAtStart));
  }

  private best(): Place | undefined {
    let places = [...this.places.values()].filter(
      (place) => place.rows > 0 && this.isLikely(place),
    );
    places = nearBest(places, 0.5, ({ rows, rank }) => rows * (rank >= 2 ? 2 : 1));
    places = nearBest(places, 1, ({ forth, back, isBareCount }) =>
      Number(forth + back > (isBareCount ? MOST_SLIPS : 0)),
    );
    places = nearBest(places, 1, ({ rank }) => rank);
    places = nearBest(places, 0.25, ({ forth, back }) => Math.max(0, forth - back));
    places = nearBest(places, 1, ({ rows }) => rows);
    places = nearBest(places, 1, ({ name }) => Number(isLabelledAsTime(name)));
    return places.sort((a, b) => a.end - b.end).at(0);
  }
}

export function newLog(settings: Settings): Log {
  return new Log(settings);
}

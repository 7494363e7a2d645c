/** The part that a word plays in a date. An outline has its letter in place of the word. */
export const enum Role {
  Month = "M",
  LongMonth = "L",
  Weekday = "E",
  LongWeekday = "F",
  Era = "G",
  /** AM, PM, "evening". */
  Period = "a",
  /** The p of "4:05p". */
  PeriodLetter = "p",
  /** Noon and midnight, which are a time on their own. */
  Noon = "n",
  ZoneName = "z",
  LongZoneName = "X",
  ZoneId = "I",
  /** UTC or GMT, which may lead in to an offset. */
  Utc = "U",
  Zulu = "Z",
  TimeMark = "T",
  WeekMark = "W",
  QuarterMark = "Q",
  /** A small word that may stand anywhere: "of". */
  DateWord = "f",
  /** A small word that has to stand by the time: "at". */
  TimeWord = "t",
  // These mark the number before them.
  YearMark = "Y",
  MonthMark = "O",
  DayMark = "D",
  HourMark = "H",
  MinuteMark = "N",
  SecondMark = "S",
  Ordinal = "o",
}

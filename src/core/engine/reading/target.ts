/** What an ISO parser reads. */
export const enum IsoPart {
  Date = 1,
  /** After a date it is optional. */
  Time = 2,
  /** An optional offset or zone. */
  Zone = 4,
  /** A time on its own may start with `T`. If the parser reads dates too, it has to. */
  LeadingT = 8,

  LocalTime = Time | LeadingT,
  LocalDateTime = Date | Time,
  All = Date | Time | Zone | LeadingT,
}

/** The type that is wanted, as the parts of ISO text that it is read from. */
export const enum Target {
  DateTime = IsoPart.All,
  LocalDate = IsoPart.Date,
  LocalTime = IsoPart.LocalTime,
  LocalDateTime = IsoPart.LocalDateTime,
}

/** What an ISO parser reads. */
export const enum IsoSyntax {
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

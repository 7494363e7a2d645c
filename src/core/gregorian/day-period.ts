// A period of the day, such as "evening", as a value of the AM/PM field: one bit for each hour that
// it covers, and flags that set it apart from 0 for AM and 1 for PM.

const enum Bits {
  Morning = 0xfff,
  Afternoon = Morning << 12,
  Hours = Morning | Afternoon,
  IsPeriod = 1 << 24,
  /** Noon and midnight, which do not reach into the hours beside them. */
  IsExact = 1 << 25,
}

export function dayPeriodOf(hours: readonly number[], isExact: boolean = false): number {
  return hours.reduce(
    (bits, hour) => bits | (1 << hour),
    Bits.IsPeriod | (isExact ? Bits.IsExact : 0),
  );
}

export function isDayPeriod(value: number): boolean {
  return value >= Bits.IsPeriod;
}

export function isExactPeriod(value: number): boolean {
  return value >= Bits.IsExact;
}

function withNeighbours(hours: number): number {
  return (hours | (hours << 1) | (hours >> 1) | (hours << 23) | (hours >> 23)) & Bits.Hours;
}

/** The hours for which people also use the period's name. */
function widened(period: number): number {
  const hours = period & Bits.Hours;
  if (isExactPeriod(period)) return hours;
  if (!(hours & (Bits.Afternoon | 1))) return Bits.Morning & ~1;
  // Midday goes round noon, and the night round midnight. The afternoon and the evening do neither.
  const near = withNeighbours(hours);
  if (!(hours & ~(3 << 12))) return near;
  const half = !(hours & Bits.Morning)
    ? Bits.Afternoon
    : hours & (1 << 9)
      ? Bits.Morning | hours
      : Bits.Hours;
  return withNeighbours(near) & half;
}

/** The one of these hours of the day that lies in the period, or else near it, or else -1. */
export function hourInPeriod(period: number, hours: readonly number[]): number {
  for (const covered of [period & Bits.Hours, widened(period)]) {
    const within = hours.filter((hour) => covered & (1 << hour));
    if (within.length > 0) return within.length === 1 ? within[0] : -1;
  }
  return -1;
}

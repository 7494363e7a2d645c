/** Tells the year of each entry of a log that has none, from the months that go by. */
export class Years {
  year: number;
  private month: number = 0;
  private day: number = 0;

  constructor(first: number) {
    this.year = first;
  }

  /** The year of the next entry. */
  next({ month, day }: { month: number; day: number }): number {
    // Entries of two threads may be a little out of order, also at midnight between two months.
    const isJustBefore = this.day === 1 && day >= 28 && (month % 12) + 1 === this.month;
    if (isJustBefore) return this.year - Number(month === 12);
    if (month < this.month) this.year++;
    [this.month, this.day] = [month, day];
    return this.year;
  }
}

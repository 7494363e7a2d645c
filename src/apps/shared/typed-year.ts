/** The option for a year that someone typed. What is no number stays text, for the option's own check. */
export function typedYear(text: string | undefined): number | string | undefined {
  return text !== undefined && /^-?\d+$/.test(text) ? Number(text) : text;
}

export const tasks = {
  iso: Date.parse,
  cut: Date.parse,
  millis: Date.parse,
  date: Date.parse,
  named: Date.parse,
};

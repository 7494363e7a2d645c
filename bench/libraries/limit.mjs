// The limit: code for one layout in UTC that checks only the digits, and makes no value.
function pair(text, at) {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >>> 0 < 10 && ones >>> 0 < 10 ? tens * 10 + ones : NaN;
}

function millisOf(year, month, day, hour, minute, second) {
  const years = month > 2 ? year : year - 1;
  const inYear = ((153 * (month > 2 ? month - 3 : month + 9) + 2) / 5) | 0;
  const days =
    years * 365 + (years >> 2) - ((years / 100) | 0) + ((years / 400) | 0) + inYear + day - 719_469;
  return (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000;
}

export const tasks = {
  numeric: (text) =>
    millisOf(
      pair(text, 6) * 100 + pair(text, 8),
      pair(text, 3),
      pair(text, 0),
      pair(text, 11),
      pair(text, 14),
      pair(text, 17),
    ),
};

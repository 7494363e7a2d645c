import {
  DateTime,
  fromJavaTime,
  fromMoment,
  fromStrftime,
  translatePattern,
} from "../../../src/entries";

const FROM = { strftime: fromStrftime, "java.time": fromJavaTime, moment: fromMoment };
// Every day around the turns of seven years, in which each weekday starts one.
const DAYS = Array.from({ length: 7 * 20 }, (_, n) =>
  new DateTime(2019 + (n % 7), 12, 22, n % 24, 5, "Asia/Kolkata").plusDays(Math.floor(n / 7)),
);

test.each([
  ["strftime", "%Y %U %w %k:%M %z"],
  ["strftime", "%Y-%W-%a %l:%M%P %:::z"],
  ["strftime", "%G-W%V-%u %R%z"],
  ["strftime", "%_d %^b %C%y %-H:%M %::z"],
  ["java.time", "YYYY-ww-e HH:mm OOOO"],
  ["java.time", "YY w ccc ppH:mm[X]"],
  ["moment", "gggg wo dd h:mm a Z"],
  ["moment", "DDDo YYYY LT ZZ"],
] as const)("%s reads back what it prints for %s", (dialect, pattern) => {
  for (const locale of ["en-US", "de", "ar-EG"]) {
    const formatter = FROM[dialect](pattern).withLocale(locale);
    expect(DAYS.map((day) => formatter.parseMillis(formatter.print(day)))).toEqual(
      DAYS.map(Number),
    );
  }
});

test.each([
  "dd/MM/yyyy HH:mm:ss.SSS ZZ",
  "EEEE, MMMM d, yy 'at' h:m:s a Z",
  "'[100%]' DDD QQQ 'o''clock' E",
])("%s prints the same in every dialect", (pattern) => {
  for (const dialect of ["strftime", "java.time", "moment"] as const) {
    const formatter = FROM[dialect](translatePattern(pattern, dialect));
    expect(DAYS.map((day) => formatter.print(day))).toEqual(
      DAYS.map((day) => day.toString(pattern)),
    );
  }
});

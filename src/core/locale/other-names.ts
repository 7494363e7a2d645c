// Names that people write in a language, though `Intl` does not print them for their locale.

import { type NamedValue, type NameKind, namesAlone, WIDTHS } from "./names";

/** The regions in which a language has other names for months or weekdays. */
const REGIONS: Record<string, string | undefined> = {
  "ar month": "EG SY DZ MA MR",
  "de month": "DE AT",
  "es month": "ES MX PE",
  "fr month": "FR CA MA",
  "pt weekday": "BR PT",
  "zh weekday": "CN TW",
};

/** Older and informal forms, with the number of the month or weekday, or 0 for AM and 1 for PM. */
const UNLISTED: Record<string, Record<string, number> | undefined> = {
  "de month": { Jaenner: 1, Feber: 2, Mrz: 3, Maerz: 3 },
  "de weekday": { Sonnabend: 6 },
  "en weekday": { Weds: 3 },
  "es month": { septbre: 9, dbre: 12 },
  "fr month": { jun: 6, jul: 7 },
  "hi dayPeriod": { पूर्वाह्न: 0, अपराह्न: 1 },
  "ko dayPeriod": { 오전: 0, 오후: 1 },
  "nl month": { maa: 3 },
  "ru weekday": { пнд: 1, втр: 2, срд: 3, чтв: 4, птн: 5, сбт: 6, вск: 7 },
  "th dayPeriod": { ก่อนเที่ยง: 0, หลังเที่ยง: 1 },
  "zh weekday": { 星期天: 7, 周天: 7 },
};

/** From Monday on, the forms that weekdays have in "on Tuesday 27 October". */
const WEEKDAYS_ON: Record<string, string | undefined> = {
  cs: "pondělí úterý středu čtvrtek pátek sobotu neděli",
  da: "mandagen tirsdagen onsdagen torsdagen fredagen lørdagen søndagen",
  et: "esmaspäeval teisipäeval kolmapäeval neljapäeval reedel laupäeval pühapäeval",
  fi: "maanantaina tiistaina keskiviikkona torstaina perjantaina lauantaina sunnuntaina",
  hu: "hétfőn kedden szerdán csütörtökön pénteken szombaton vasárnap",
  is: "mánudaginn þriðjudaginn miðvikudaginn fimmtudaginn föstudaginn laugardaginn sunnudaginn",
  nb: "mandagen tirsdagen onsdagen torsdagen fredagen lørdagen søndagen",
  pl: "poniedziałek wtorek środę czwartek piątek sobotę niedzielę",
  ru: "понедельник вторник среду четверг пятницу субботу воскресенье",
  sv: "måndagen tisdagen onsdagen torsdagen fredagen lördagen söndagen",
  uk: "понеділок вівторок середу четвер пʼятницю суботу неділю",
};

export function languageOf(locale: string): string {
  const end = locale.indexOf("-");
  return end < 0 ? locale : locale.slice(0, end);
}

export function otherNames(locale: string, kind: NameKind): NamedValue[] {
  const language = languageOf(locale);
  const forms = (REGIONS[`${language} ${kind}`]?.split(" ") ?? []).flatMap((region) =>
    // Arabic has no short names.
    (language === "ar" ? (["long"] as const) : WIDTHS).map((width) =>
      namesAlone(`${language}-${region}`, kind, width),
    ),
  );
  const on = kind === "weekday" ? WEEKDAYS_ON[language === "no" ? "nb" : language] : undefined;
  if (on) forms.push(on.split(" "));
  return [
    ...forms.flatMap((form) => form.map((name, index): NamedValue => [name, index + 1])),
    ...Object.entries(UNLISTED[`${language} ${kind}`] ?? {}),
  ];
}

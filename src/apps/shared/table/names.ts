// What a column's name says, where its cells could be dates or codes: `1.2.10` under "version".

import { isUnixName } from "../../../core/engine/layouts/name";
import { has, Has } from "../../../core/gregorian/field-set";
import { notationOf } from "../../../parts/auto/notation";

function wordList(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

const CODE_WORDS = wordList(`
  account acct batch bsb build code codes codigo codice firmware id ids isbn invoice key lot model no nr num
  number numero order part phone pin pincode plz postal postcode ref reference rev revision serial sku sortcode
  tel ticket tracking ver version versione versao versions zip zipcode код номер версия`);
const CODE_PARTS =
  /#|№|(?:nummer|nr|code|version|number)$|(?:user|order|item|product|customer)id$|番号|[编編][号號]|版本|コード|バージョン|번호/;

const DATE_WORDS = wordList(`
  at born created data dato day dia dob dt due fecha from jour mes modified monat month on period quarter shipped
  since tag time timestamp ts until updated week when year ym ymd дата день`);
const DATE_PARTS = /^date|date$|datum|expir|yyyy|yymm|[日月年]/;

/** `OrderNo`, `order_no` and `Order No.` have the same two. */
function wordsOf(name: string): string[] {
  const plain = name
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ")
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize();
  return plain.match(/[\p{L}\p{M}]+|[#№]/gu) ?? [];
}

export function saysDate(name: string): boolean {
  return wordsOf(name).some((word) => DATE_WORDS.has(word) || DATE_PARTS.test(word));
}

/** Digits alone, a short year between dots or hyphens, or a day and a month that are not padded between dots. */
function isLikeCodes(format: string): boolean {
  if (isUnixName(format)) return true;
  const notation = notationOf(format);
  const { date, clock } = notation;
  const signs = date.gaps.join("");
  const isWorded =
    date.hasNamedMonth || has(notation.fields, Has.Halfday | Has.Weekday | Has.Quarter);
  if (date.order === "" && !clock) return false;
  if (isWorded || /[:/\p{Lo}]/u.test(signs + (clock?.gaps.join("") ?? ""))) return false;
  const isUsual =
    date.yearDigits === 4 &&
    date.order.length === 3 &&
    (/^[-_ ]{2}$/.test(signs) || (signs === ".." && date.isPadded && date.order[2] === "y"));
  return !isUsual || /^(?:[-_.]|$)/.test(clock?.before ?? " ");
}

/** `1.2.10`, which is a version far more often than a date. */
export function isLikeVersions(format: string): boolean {
  const { date, clock } = notationOf(format);
  return (
    !clock &&
    !date.hasNamedMonth &&
    !date.isPadded &&
    date.yearDigits === 2 &&
    date.gaps.join("") === ".." &&
    !format.endsWith(".")
  );
}

/** The order that a name such as `Date (MM/DD/YYYY)` gives, in the letters of a few languages: `"Mdy"`. */
export function orderNamed(name: string): string | undefined {
  const runs =
    /(?<![a-z])(dd?|tt|jj|gg|mm?m?|yy(?:yy)?|aa(?:aa)?|jjjj)[-./ _]?(dd?|tt|jj|gg|mm?m?)[-./ _]?(dd?|tt|jj|gg|yy(?:yy)?|aa(?:aa)?|jjjj)(?![a-z])/i.exec(
      name.replace(/(?<=[a-z]{3})(?=[A-Z]{2})/, " "),
    );
  // JJ is a French day, but after TT a German year.
  const isYear = (run: string): boolean =>
    /^[ya]|jjjj/i.test(run) || (/^j/i.test(run) && /tt/i.test(runs![0]));
  return runs
    ?.slice(1)
    .map((run) => (/^m/i.test(run) ? "M" : isYear(run) ? "y" : "d"))
    .join("");
}

const FIELD_WORDS = {
  year: /^(?:year|yr|yyyy|jahr|annee|ano|anno|年)$/,
  month: /^(?:month|mo|mon|monat|mois|mes|mese|月)$/,
  day: /^(?:day|dy|dd|day ?of ?month|tag|jour|dia|giorno|日)$/,
  hour: /^(?:hour|hr|hh|stunde|heure|hora|時)$/,
  minute: /^(?:minute|min|minuto|分)$/,
  second: /^(?:second|sec|sekunde|seconde|segundo|秒)$/,
};

export const FIELDS_IN_ORDER = Object.keys(FIELD_WORDS) as (keyof typeof FIELD_WORDS)[];

/** The field that a column's name says it holds, and nothing else. */
export function fieldNamed(name: string): keyof typeof FIELD_WORDS | undefined {
  const words = wordsOf(name).join(" ");
  return FIELDS_IN_ORDER.find((field) => FIELD_WORDS[field].test(words));
}

/** A name that is not known, such as `Valuta`, is no objection. */
export function areCodes(name: string | undefined, formats: readonly string[]): boolean {
  if (name === undefined || saysDate(name) || !formats.some(isLikeCodes)) return false;
  return wordsOf(name).some((word) => CODE_WORDS.has(word) || CODE_PARTS.test(word));
}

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

/** A name that is not known, such as `Valuta`, is no objection. */
export function areCodes(name: string | undefined, formats: readonly string[]): boolean {
  if (name === undefined || saysDate(name) || !formats.some(isLikeCodes)) return false;
  return wordsOf(name).some((word) => CODE_WORDS.has(word) || CODE_PARTS.test(word));
}

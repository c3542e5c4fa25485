// @ts-check
// The seller's box, which works with no server. It is the twin of `to_amount` in
// pnc/model/amounts.py and of spelling.py beside it; tests/js/test_amounts.py compares them.

import { format, parse } from "./exact.js";

const MAX_DIGITS = 4000;
/** @type {Record<string, string>} */
const TWINS = { "−": "-", "⁄": "/", "’": "'", "٫": ".", "٬": "'", "،": ",", "؛": ";" };
const CURRENCY = /^(?:([+-]?)\$ ?(.*)|(.*?) ?\$)$/;
const FRACTION = /^[+-]?\d+ ?\/ ?\d+$/;
const DOUBTFUL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const WITH_POINT =
  /^[+-]?(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*(?:\.\d*)?|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)$/;
const WITH_COMMA =
  /^[+-]?(?:[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*(?:,\d+)?|(?:\d+(?:,\d+)?|,\d+)(?:[eE][+-]?\d+)?)$/;

/**
 * A typed price in its one written form, or why it is refused.
 * @param {string} typed @returns {{ price: string, error?: undefined } | { price?: undefined, error: string }}
 */
export function readPrice(typed) {
  const text = typed.trim();
  const quoted = `“${text.length > 20 ? `${text.slice(0, 20)}…` : text}”`;
  const tooLong = { error: `${quoted} has more than ${MAX_DIGITS.toLocaleString("en")} digits.` };
  if (text.length > MAX_DIGITS) return tooLong;
  const ascii = text.replace(/\P{ASCII}/gu, asciiTwin).trim();
  const number = ascii.replace(/^≈/, "").replace(CURRENCY, "$1$2$3");
  if (DOUBTFUL.test(number) && (ascii.includes("$") || (number.includes(",") && text[0] !== "≈"))) {
    const small = number.replace(",", ".").replace(/\.?0*$/, "");
    const large = number.replace(/[.,]/, "");
    return { error: `${quoted} has two meanings. Write ${small} or ${large}, whichever you mean.` };
  }
  const digits = plainDigits(number);
  if (!digits) return { error: `${quoted} is not a number such as 3, 0.5 or 2/3.` };
  if (digits.length + Math.abs(Number(digits.split(/e/i)[1] ?? 0)) > MAX_DIGITS) return tooLong;
  const [top, bottom] = parse(digits);
  if (!bottom) return { error: `${quoted} divides by zero.` };
  if (top < 0) return { error: `${quoted} is negative; a price must be 0 or more.` };
  const price = format([top, bottom]);
  return price.length > MAX_DIGITS ? tooLong : { price };
}

/** @param {string} number */
function plainDigits(number) {
  if (WITH_POINT.test(number) || FRACTION.test(number)) return number.replace(/[, ']/g, "");
  return WITH_COMMA.test(number) ? number.replace(/[. ']/g, "").replace(",", ".") : undefined;
}

/** @param {string} character */
function asciiTwin(character) {
  if (/\p{Nd}/u.test(character)) {
    // Unicode lays each script's digits out in a row, from 0 to 9.
    const code = character.codePointAt(0) ?? 0;
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(code - before - 1))) before += 1;
    return `${before % 10}`;
  }
  if (/\p{Sc}/u.test(character)) return "$";
  if (/\p{Zs}/u.test(character)) return " ";
  if (/\p{Cf}/u.test(character)) return "";
  return /[！-～]/.test(character) ? character.normalize("NFKC") : (TWINS[character] ?? character);
}

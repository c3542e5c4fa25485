// @ts-check
// Exact amounts, written as pnc/model/amounts.py does. They pass between functions as text.

/** @typedef {[top: bigint, bottom: bigint]} Fraction */

const LONGEST_DECIMAL = 40;
const NUMBER = /^([+-]?)(?:(\d+)\/(\d+)|(?=\.?\d)(\d*)\.?(\d*)(?:[eE]([+-]?\d+))?)$/;

/** @param {string} a @param {string} b */
export function plus(a, b) {
  const [[p, q], [r, s]] = [parse(a), parse(b)];
  return format([p * s + r * q, q * s]);
}

/** @param {string} a @param {string} b  at most `a` */
export function minus(a, b) {
  return plus(a, `-${b}`);
}

/** @param {string} a @param {string} b */
export function times(a, b) {
  const [[p, q], [r, s]] = [parse(a), parse(b)];
  return format([p * r, q * s]);
}

/** @param {string} a @param {string} b */
export function exceeds(a, b) {
  const [[p, q], [r, s]] = [parse(a), parse(b)];
  return p * s > r * q;
}

/** @param {string} text @returns {Fraction} */
export function parse(text) {
  const match = NUMBER.exec(text);
  if (!match) throw new RangeError(`${text} is not an amount.`);
  const [, sign, top, bottom, whole, places, exponent = "0"] = match;
  if (top) return [BigInt(sign + top), BigInt(bottom)];
  const digits = BigInt(sign + whole + places);
  const shift = BigInt(exponent) - BigInt(places.length);
  return shift < 0 ? [digits, 10n ** -shift] : [digits * 10n ** shift, 1n];
}

/** @param {Fraction} amount  0 or more */
export function format([top, bottom]) {
  let [common, rest] = [bottom, top];
  while (rest) [common, rest] = [rest, common % rest];
  [top, bottom] = [top / common, bottom / common];
  if (bottom === 1n) return `${top}`;
  const fraction = `${top}/${bottom}`;
  const places = bottom.toString(2).length;
  const power = 10n ** BigInt(places);
  if (power % bottom) return fraction;
  const digits = `${(top * power) / bottom}`.padStart(places + 1, "0");
  const decimal = `${digits.slice(0, -places)}.${digits.slice(-places).replace(/0+$/, "")}`;
  return decimal.length > Math.max(LONGEST_DECIMAL, fraction.length) ? fraction : decimal;
}

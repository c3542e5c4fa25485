// Amounts arrive as exact text and are calculated with only to draw them.

/**
 * An amount for people, as `brief_amount` in pnc/model/amounts.py writes it.
 * @param {string} amount @returns {string}
 */
export function brief(amount, most = 10) {
  if (amount.length <= most) return grouped(amount);
  const [digits, exponent] = rounded(amount);
  return `≈${Math.abs(exponent) < 4 ? grouped(`${Number(`${digits}e${exponent}`)}`) : `${digits}e${exponent}`}`;
}

/** @param {string} plain */
function grouped(plain) {
  return plain.replace(/^\d{4,}(?=\.|$)/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}

/** Four digits, from 1 to 9.999, and a power of ten. A half rounds up. @param {string} amount */
function rounded(amount) {
  const [top, bottom = "1"] = amount.split("/");
  const [whole, places = ""] = top.split(".");
  const shift = bottom.length + 5;
  const digits = `${(BigInt(whole + places) * 10n ** BigInt(shift)) / BigInt(bottom)}`;
  const lead = Math.round(Number(digits.slice(0, 5)) / 10);
  const exponent = digits.length - 1 - shift - places.length;
  return lead === 10000 ? [1, exponent + 1] : [lead / 1000, exponent];
}

/** A name that is a number is marked, or it would read as one more amount. */
export function called(node) {
  return /^\d+$/.test(node.label) ? `#${node.label}` : node.label;
}

/** For drawing only: how many times `b` goes into `a`. @param {string} a @param {string} b */
export function ratio(a, b) {
  if (a === "0") return 0;
  const [top, bottom] = [magnitude(a), magnitude(b)];
  return (top[0] / bottom[0]) * 10 ** (top[1] - bottom[1]);
}

/** A positive amount as digits, between 0.1 and 10, and a power of ten. @param {string} amount */
export function magnitude(amount) {
  const [top, bottom = [1, 0]] = amount.split("/").map(scientific);
  return [top[0] / bottom[0], top[1] - bottom[1]];
}

// Works on the text, as an amount may lie far outside a double's range.
function scientific(decimal) {
  const digits = decimal.replace(".", "");
  const first = digits.search(/[1-9]/);
  const lead = Number(`${digits[first]}.${digits.slice(first + 1, first + 15)}`);
  return [lead, decimal.split(".")[0].length - first - 1];
}

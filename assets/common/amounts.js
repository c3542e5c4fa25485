// Amounts arrive as exact text and are never calculated with here.

/** The amount itself where it fits in `most` characters, else a rounded one marked with ≈. */
export function brief(amount, most = 10) {
  if (amount.length <= most) return amount;
  const [top, bottom = "1"] = amount.split("/").map(scientific);
  const [digits, exponent] = bottom === "1" ? top : [top[0] / bottom[0], top[1] - bottom[1]];
  if (Math.abs(exponent) < 4) return `≈${Number((digits * 10 ** exponent).toPrecision(4))}`;
  const [lead, carry] = digits.toExponential(3).split("e").map(Number);
  return `≈${lead}e${exponent + carry}`;
}

/** A name that is a number is marked, or it would read as one more amount. */
export function called(node) {
  return /^\d+$/.test(node.label) ? `#${node.label}` : node.label;
}

// Works on the text, as an amount may lie far outside a double's range.
function scientific(decimal) {
  const digits = decimal.replace(".", "");
  const first = digits.search(/[1-9]/);
  const lead = Number(`${digits[first]}.${digits.slice(first + 1, first + 15)}`);
  return [lead, decimal.split(".")[0].length - first - 1];
}

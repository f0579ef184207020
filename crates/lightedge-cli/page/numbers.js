// Decimal numbers as the trace writes them. They stay text, since JavaScript would round them.

/**
 * A number without its needless zeros, or nothing if the text is no number.
 * @param {string} text
 */
function plain(text) {
  const [, sign, whole, fraction] = /^(?:\+|(-))?(?=\.?\d)0*(\d*)(?:\.(\d*?)0*)?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  return `${(whole || fraction) && sign ? sign : ""}${whole || "0"}${fraction ? `.${fraction}` : ""}`;
}

/**
 * The numbers that a student may have meant. The comma in `1,200` can be a decimal comma, or can mark the thousands.
 * @param {string} typed
 */
export function readings(typed) {
  const text = typed.trim();
  const ungrouped = /^[1-9]\d{0,2}([, ]\d{3})+(\.\d*)?$/.test(text) ? [text.replace(/[, ]/g, "")] : [];
  return [...ungrouped, text.replace(",", ".")].flatMap((reading) => plain(reading) ?? []);
}

/** @param {string[]} numbers */
export function exactSum(numbers) {
  const parts = numbers.map((number) => number.split("."));
  const places = Math.max(0, ...parts.map(([, fraction = ""]) => fraction.length));
  const sum = parts.reduce((sum, [whole, fraction = ""]) => sum + BigInt(whole + fraction.padEnd(places, "0")), 0n);
  const digits = String(sum < 0n ? -sum : sum).padStart(places + 1, "0");
  const point = digits.length - places;
  return plain(`${sum < 0n ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`);
}

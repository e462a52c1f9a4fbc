/** A number exactly as it is written: `units` times ten to the `exponent`. */
interface Decimal {
  readonly units: bigint;
  readonly exponent: number;
}

/** Well beyond any double, and small enough for the arithmetic to be quick. */
const MAX_DIGITS = 2000;

function parse(text: string): Decimal | undefined {
  const plain = text.trim();
  if (plain.length > MAX_DIGITS) return undefined;
  if (/^0(x[\da-f]+|b[01]+|o[0-7]+)$/i.test(plain)) return { units: BigInt(plain), exponent: 0 };
  const [, sign, whole = '', fraction = '', power = '0'] =
    /^([-+]?)(\d*)(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(plain) ?? [];
  if (whole + fraction === '' || Math.abs(Number(power)) > MAX_DIGITS) return undefined;
  return { units: BigInt(sign + whole + fraction), exponent: Number(power) - fraction.length };
}

/** The numbers as whole multiples of one power of ten. Undefined if one of them is no finite number. */
function align(...texts: string[]): { readonly units: bigint[]; readonly exponent: number } | undefined {
  const decimals = texts.map(parse);
  if (!decimals.every((each) => each !== undefined)) return undefined;
  const exponent = Math.min(0, ...decimals.map((each) => each.exponent));
  return { units: decimals.map((each) => each.units * 10n ** BigInt(each.exponent - exponent)), exponent };
}

/** Whether a double keeps the number: written out again, it says the same. */
export function fitsDouble(text: string): boolean {
  const [written, kept] = align(text, String(Number(text)))?.units ?? [];
  return written !== undefined && written === kept;
}

/** The first number in valid JSON that parsing would round, and the index at which it stands. */
export function roundedIn(json: string): { readonly text: string; readonly index: number } | undefined {
  for (const { 0: text, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.e+-]*/gi))
    if (!text.startsWith('"') && String(Number(text)) !== text && !fitsDouble(text)) return { text, index };
  return undefined;
}

/** The exact sum, with as many decimals as the longer has. Undefined if the text is no finite number. */
export function addExactly(text: string, step: number): string | undefined {
  const aligned = align(text, String(step));
  if (!aligned) return undefined;
  const sum = aligned.units[0]! + aligned.units[1]!;
  const decimals = -aligned.exponent;
  const digits = String(sum < 0n ? -sum : sum).padStart(decimals + 1, '0');
  const unsigned = decimals > 0 ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return sum < 0n ? `-${unsigned}` : unsigned;
}

/** Whether the number lies a whole number of steps from the start. */
export function isOnStep(text: string, start: number, step: number): boolean {
  const [value, from, by] = align(text, String(start), String(step))?.units ?? [];
  if (by !== undefined && (value! - from!) % by === 0n) return true;
  // A step such as a third has no exact decimals.
  const steps = (Number(text) - start) / step;
  return Math.abs(steps - Math.round(steps)) <= 1e-6;
}

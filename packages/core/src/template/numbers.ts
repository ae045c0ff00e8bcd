// C's spellings of numbers that are finite and not negative.

export function fixed(number: number, digits: number): string {
  if (number >= 1e21) return BigInt(number) + (0).toFixed(digits).slice(1);
  return roundTieToEven(number.toFixed(digits), number, digits);
}

export function exponential(number: number, digits: number): string {
  const [mantissa = "", exponent = ""] = number.toExponential(digits).split("e");
  const rounded = roundTieToEven(mantissa, number, digits - Number(exponent));
  return `${rounded}e${exponent[0]}${exponent.slice(1).padStart(2, "0")}`;
}

export function general(number: number, significant: number, keepZeros: boolean): string {
  const scientific = exponential(number, significant - 1);
  const exponent = Number(scientific.split("e")[1]);
  const text =
    exponent < -4 || exponent >= significant
      ? scientific
      : fixed(number, Math.min(significant - 1 - exponent, 100));
  return keepZeros ? text : text.replace(/(?:\.0*|(\.\d*[1-9])0*)(?=e|$)/, "$1");
}

/** `12345` with two digits is `123.45`. No floating point is involved. */
export function fixedPoint(integer: bigint, digits: number): string {
  const text = String(integer).padStart(digits + 1, "0");
  return digits ? `${text.slice(0, -digits)}.${text.slice(-digits)}` : text;
}

/** JavaScript rounds a number that lies exactly half way up; C rounds it to the even digit. */
function roundTieToEven(rounded: string, number: number, decimals: number): string {
  const tie =
    decimals < 0
      ? (number % 10 ** -decimals) * 2 === 10 ** -decimals
      : (number * 2 ** (decimals + 1)) % 2 === 1;
  const last = Number(rounded.at(-1));
  return tie && last % 2 ? rounded.slice(0, -1) + (last - 1) : rounded;
}

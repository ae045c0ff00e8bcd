import type { ByteBuffer } from "@logweave/core";

const ZERO = 0x30;
const LARGEST_SMALL = 0x7fffffff;

/** Writes what `String(number)` would give, without making a string for the numbers that are common in logs. */
export function putNumber(out: ByteBuffer, number: number): void {
  if (number === (number & LARGEST_SMALL)) putDigits(out, number | 0, countDigits(number | 0));
  else putOtherNumber(out, number);
}

/** Writes a number below 2³¹ as exactly `count` digits. */
export function putDigits(out: ByteBuffer, number: number, count: number): void {
  out.reserve(count);
  const { bytes, length } = out;
  let rest = number | 0;
  for (let position = length + count - 1; position >= length; position--) {
    const next = (rest / 10) | 0;
    bytes[position] = ZERO + rest - next * 10;
    rest = next;
  }
  out.length = length + count;
}

function countDigits(number: number): number {
  if (number < 10_000) return number < 100 ? (number < 10 ? 1 : 2) : number < 1000 ? 3 : 4;
  if (number < 10_000_000) return number < 100_000 ? 5 : number < 1_000_000 ? 6 : 7;
  return number < 100_000_000 ? 8 : number < 1_000_000_000 ? 9 : 10;
}

function putOtherNumber(out: ByteBuffer, number: number): void {
  // A price or a duration has few decimals. If those give the number back, they are its shortest form.
  const thousandths = Math.round(number * 1000);
  if (!(thousandths > 0 && thousandths <= LARGEST_SMALL && thousandths / 1000 === number)) {
    out.text(String(number));
    return;
  }
  const whole = (thousandths / 1000) | 0;
  putDigits(out, whole, countDigits(whole));
  out.byte(0x2e);
  putDigits(out, thousandths - whole * 1000, 3);
  while (out.bytes[out.length - 1] === ZERO) out.length--;
}

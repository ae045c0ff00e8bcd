import type { ByteBuffer } from "@logweave/core";

const ZERO = 0x30;
const POINT = 0x2e;
const LARGEST_SMALL = 0x7fffffff;

/** Writes what `String(number)` would give, without making a string for the numbers that are common in logs. */
export function putNumber(out: ByteBuffer, number: number): void {
  const small = number & LARGEST_SMALL;
  if (small === number) putDigits(out, small, countDigits(small));
  else putOtherNumber(out, number);
}

/** Writes a number below 2³¹ as exactly `count` digits. */
export function putDigits(out: ByteBuffer, number: number, count: number): void {
  out.reserve(count);
  const { view, length } = out;
  let rest = number | 0;
  let position = length + count - 2;
  // Two digits at a time, which halves the chain of divisions that wait for each other.
  for (; position >= length; position -= 2) {
    const next = (rest / 100) | 0;
    const pair = (rest - next * 100) | 0;
    const tens = (pair * 103) >> 10;
    view.setUint16(position, 0x3030 + tens + ((pair - tens * 10) << 8), true);
    rest = next;
  }
  if (count & 1) view.setUint8(length, ZERO + rest);
  out.length = length + count;
}

function countDigits(number: number): number {
  if (number < 10_000) return number < 100 ? (number < 10 ? 1 : 2) : number < 1000 ? 3 : 4;
  if (number < 10_000_000) return number < 100_000 ? 5 : number < 1_000_000 ? 6 : 7;
  return number < 100_000_000 ? 8 : number < 1_000_000_000 ? 9 : 10;
}

function putOtherNumber(out: ByteBuffer, number: number): void {
  // A price or a duration has few decimals. If those give the number back, they are its shortest form.
  const thousandths = (number * 1000 + 0.5) | 0;
  if (thousandths <= 0 || thousandths / 1000 !== number) {
    out.text(String(number));
    return;
  }
  const whole = (thousandths / 1000) | 0;
  const part = (thousandths - whole * 1000) | 0;
  putDigits(out, whole, countDigits(whole));
  out.reserve(4);
  const tenths = (part * 41) >> 12;
  const pair = part - tenths * 100;
  const hundredths = (pair * 103) >> 10;
  const last = pair - hundredths * 10;
  out.view.setInt32(out.length, 0x30303000 | POINT | (tenths << 8) | (hundredths << 16) | (last << 24), true);
  out.length += last !== 0 ? 4 : pair !== 0 ? 3 : 2;
}

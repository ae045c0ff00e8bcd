import type { ByteBuffer } from "@logweave/core";
import { isMarker, Tag } from "../format.ts";
import { putVarint } from "./varint.ts";

const LONE_SURROGATE = /\p{Cs}/u;
const DASH = 0x2d;

/** Writes any string in full. Returns whether it took the short ASCII form. */
export function putLiteral(out: ByteBuffer, text: string): boolean {
  const count = text.length;
  if (count < Tag.end - Tag.ascii) {
    out.reserve(count + 1);
    const { view } = out;
    const start = out.length + 1;
    let all = 0;
    let index = 0;
    for (; index + 4 <= count; index += 4) {
      const first = text.charCodeAt(index);
      const second = text.charCodeAt(index + 1);
      const third = text.charCodeAt(index + 2);
      const fourth = text.charCodeAt(index + 3);
      all |= first | second | third | fourth;
      view.setInt32(start + index, first | (second << 8) | (third << 16) | (fourth << 24), true);
    }
    for (; index < count; index++) {
      const code = text.charCodeAt(index);
      all |= code;
      view.setUint8(start + index, code);
    }
    if (all < 0x80) {
      view.setUint8(start - 1, Tag.ascii + count);
      out.length = start + count;
      return true;
    }
  }
  // UTF-8 has no form for half of a surrogate pair, but JSON has an escape for one.
  if (LONE_SURROGATE.test(text)) putUtf8(out, Tag.escaped, JSON.stringify(text));
  else putUtf8(out, Tag.utf8, text);
  return false;
}

/** The length comes first and is known last, so it gets room for the longest that it could be. */
export function putUtf8(out: ByteBuffer, tag: Tag, text: string): void {
  out.byte(tag);
  const lengthAt = out.length;
  putVarint(out, text.length * 3);
  const start = out.length;
  out.text(text);
  let size = out.length - start;
  for (let position = lengthAt; position < start; position++, size >>= 7) {
    out.bytes[position] = (size & 0x7f) | (position < start - 1 ? 0x80 : 0);
  }
}

/** Writes a lower-case UUID as sixteen bytes. Anything else is left to the caller. */
export function putUuid(out: ByteBuffer, text: string): boolean {
  out.reserve(17);
  const { bytes } = out;
  let position = out.length;
  bytes[position++] = Tag.uuid;
  for (let index = 0; index < 36; index += 2) {
    if ((index === 8 || index === 13 || index === 18 || index === 23) && text.charCodeAt(index++) !== DASH)
      return false;
    const byte = (nibble(text.charCodeAt(index)) << 4) | nibble(text.charCodeAt(index + 1));
    if (byte < 0 || isMarker(byte)) return false;
    bytes[position++] = byte;
  }
  out.length = position;
  return true;
}

const NIBBLES = /* @__PURE__ */ Int8Array.from({ length: 0x80 }, (_, code) =>
  "0123456789abcdef".indexOf(String.fromCharCode(code)),
);

function nibble(code: number): number {
  return code < 0x80 ? (NIBBLES[code] as number) : -1;
}

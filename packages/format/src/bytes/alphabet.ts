import type { ByteBuffer } from "@logweave/core";

/** Up to this length, checking and copying in one loop beats a regular expression and the runtime's encoder. */
const LONGEST_LOOPED = 96;

/** The characters that may be written as they are in one place of a line. */
export class Alphabet {
  private readonly allowed = new Uint8Array(0x80);

  constructor(private readonly forbidden: RegExp) {
    for (let code = 0; code < 0x80; code++)
      this.allowed[code] = forbidden.test(String.fromCharCode(code)) ? 0 : 1;
  }

  allows(text: string): boolean {
    return !this.forbidden.test(text);
  }

  /** Writes `text` if all of it is allowed. Otherwise it writes nothing, and says so. */
  put(out: ByteBuffer, text: string): boolean {
    const count = text.length;
    if (count > LONGEST_LOOPED) return this.putChecked(out, text);
    out.reserve(count);
    const { bytes, length } = out;
    const { allowed } = this;
    for (let index = 0; index < count; index++) {
      const code = text.charCodeAt(index);
      if (code >= 0x80 || allowed[code] === 0) return code >= 0x80 && this.putChecked(out, text);
      bytes[length + index] = code;
    }
    out.length = length + count;
    return true;
  }

  private putChecked(out: ByteBuffer, text: string): boolean {
    if (this.forbidden.test(text)) return false;
    out.text(text);
    return true;
  }
}

import { isUtf8 } from "node:buffer";
import { TextDecoder } from "node:util";
import { ByteBuffer } from "@logweave/core";
import { LineConverter } from "./convert.ts";
import type { Parser, ParserEvents } from "./parser.ts";
import type { TextEncoding } from "./sniff.ts";

const LINE_FEED = 0x0a;
const RETURN = 0x0d;

/** A longer line comes out in pieces, so that a file with no line ends cannot fill the memory. */
const LONGEST_LINE = 1 << 26;

/** What bytes 0x80 to 0x9f mean in Windows-1252. Some Node releases decode them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Makes a record of each line that is not blank. Lines end with LF, CRLF or CR. */
export class LineParser implements Parser {
  private readonly pending = new ByteBuffer();
  private readonly converter = new LineConverter();
  private readonly wide: TextDecoder | undefined;
  private lines = 0;
  private saidEncoding = false;

  constructor(
    encoding: TextEncoding,
    private readonly events: ParserEvents,
  ) {
    this.wide = encoding === "utf-8" ? undefined : new TextDecoder(encoding);
  }

  push(bytes: Uint8Array): void {
    const piece = this.wide ? Buffer.from(this.wide.decode(bytes, { stream: true })) : bytes;
    const lastFeed = piece.lastIndexOf(LINE_FEED);
    const whole = (lastFeed < 0 ? piece.lastIndexOf(RETURN) : lastFeed) + 1;
    this.pending.append(piece.subarray(0, whole));
    if (whole > 0 || this.pending.length >= LONGEST_LINE) this.takePending(false);
    this.pending.append(piece.subarray(whole));
  }

  end(): void {
    this.takePending(true);
  }

  private takePending(ended: boolean): void {
    const bytes = Buffer.from(this.pending.bytes.buffer, 0, this.pending.length);
    const valid = isUtf8(bytes);
    for (let start = 0; start < bytes.length; this.lines++) {
      const end = bytes.indexOf(LINE_FEED, start) + 1 || bytes.length;
      const line = valid
        ? bytes.toString("utf8", start, end)
        : this.decodeDoubtful(bytes.subarray(start, end));
      const firstReturn = line.indexOf("\r");
      if (firstReturn < 0 || firstReturn >= line.length - 2) this.take(line, end - start, ended);
      else for (const part of line.split("\r")) this.take(part, Buffer.byteLength(part) + 1, ended);
      start = end;
    }
    this.pending.clear();
  }

  private decodeDoubtful(line: Buffer): string {
    if (!this.saidEncoding && !isUtf8(line) && line.at(-1) === LINE_FEED) {
      this.saidEncoding = true;
      this.events.onNotice(
        `line ${this.lines + 1} is not UTF-8, and such lines are taken as Windows-1252; convert any other encoding with iconv`,
      );
    }
    return decodeMixed(line);
  }

  private take(raw: string, size: number, ended: boolean): void {
    // A byte-order mark can start any line of files that were joined, and a crash can leave zeros.
    const line = (raw[0] === "{" ? raw : raw.replace(/^[\0\ufeff]+/, "")).trimEnd();
    if (line === "" || line === "\x1a") return;
    const record = this.converter.fromJson(line);
    if (!record && this.lines === 0 && /^(\[|\{|\[\s*\{".*)$/.test(line)) {
      this.events.onNotice('this looks like a JSON document, not one object a line; "jq -c" can convert it');
    }
    this.events.onRecord(record ?? this.converter.fromText(line), size);
    if (!record && ended && /^\{("|$)/.test(line)) {
      this.events.onProblem(`cut short: line ${this.lines + 1} is an unfinished record`);
    }
  }
}

/** A line that is not UTF-8 is taken as Windows-1252, unless it is UTF-8 with a flaw or a cut character. */
function decodeMixed(line: Buffer): string {
  const text = line.toString("utf8");
  if (!/\ufffd./.test(text) || /[\x80-\ufffc]/.test(text)) return text;
  return line
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

import { ByteBuffer, type LogRecord, type Origin } from "@logweave/core";
import { type Chunk, chunkOf, putChunk, putCopy } from "../bytes/chunk.ts";
import { putDigits } from "../bytes/numbers.ts";
import { escapeLine } from "./escape.ts";
import { strftime } from "./strftime.ts";

/** The tokens that are not strftime's. Everything between them changes once a second at most. */
const OUR_TOKENS = /%%|%MGT|%MTN|%MTZ|%[1-9]?N|%L|%f/g;

const MONOTONIC = -1;

/** Text that holds for a second, then something that changes faster: so many digits of the fraction. */
interface Piece {
  readonly chunk: Chunk;
  readonly digits: number;
}

/** The prefix and time that start each line. */
export class Stamp {
  private secondStart = Number.NaN;
  private origin: Origin | undefined = undefined;
  private pieces: readonly Piece[] = [];
  /** The finished text, which holds for `tick` microseconds from `textTime`. */
  private readonly text = new ByteBuffer(64);
  private textTime = Number.NaN;
  private tick = 1;

  /** `paint` puts colour codes around the finished text, where escaping cannot reach them. */
  constructor(
    private readonly format: string,
    private readonly utc: boolean,
    private readonly paint: readonly [before: string, after: string],
  ) {}

  put(out: ByteBuffer, record: LogRecord): void {
    const elapsed = record.time - this.textTime;
    if (record.origin !== this.origin || !(elapsed >= 0 && elapsed < this.tick)) this.renew(record);
    putCopy(out, this.text);
  }

  private renew({ time, origin }: LogRecord): void {
    const out = this.text;
    out.length = 0;
    if (!(time >= this.secondStart && time - this.secondStart < 1e6) || origin !== this.origin) {
      this.prepare(Math.floor(time / 1e6), origin);
    }
    const { pieces } = this;
    const microseconds = (time - this.secondStart) | 0;
    this.textTime = time - (microseconds % this.tick);
    for (let index = 0; index < pieces.length; index++) {
      const { chunk, digits } = pieces[index] as Piece;
      putChunk(out, chunk);
      if (digits === 3) putDigits(out, (microseconds / 1000) | 0, 3);
      else if (digits > 0) putDigits(out, Math.floor((microseconds * 1000) / 10 ** (9 - digits)), digits);
      else if (digits === MONOTONIC) out.text(((time - origin.start) / 1e6).toFixed(6));
    }
  }

  private prepare(second: number, origin: Origin): void {
    const { format } = this;
    const pieces: Piece[] = [];
    let text = this.paint[0];
    let position = 0;
    const advance = (end: number) => escapeLine(strftime(format.slice(position, end), second, this.utc));
    for (const { 0: token, index } of format.matchAll(OUR_TOKENS)) {
      text += advance(index);
      position = index + token.length;
      const fixed = fixedText(token, origin);
      if (fixed === undefined) pieces.push({ chunk: chunkOf(text), digits: digitsOf(token) });
      text = fixed === undefined ? "" : text + escapeLine(fixed);
    }
    pieces.push({ chunk: chunkOf(text + advance(format.length) + this.paint[1]), digits: 0 });
    this.pieces = pieces;
    this.tick = pieces.every(({ digits }) => digits >= 0 && digits <= 3) ? 1000 : 1;
    this.secondStart = second * 1e6;
    this.origin = origin;
  }
}

function fixedText(token: string, origin: Origin): string | undefined {
  if (token === "%%") return "%";
  if (token === "%MTN") return threadName(origin);
  return token === "%MTZ" ? String(origin.threadRate ?? 0) : undefined;
}

function digitsOf(token: string): number {
  if (token === "%MGT") return MONOTONIC;
  if (token === "%L") return 3;
  return token === "%f" ? 6 : Number(token.slice(1, -1)) || 9;
}

export function threadName(origin: Origin): string {
  return origin.threadName ?? (origin.threadId ? `thread-${origin.threadId}` : "main");
}

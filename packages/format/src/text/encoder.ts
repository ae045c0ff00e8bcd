import {
  type ByteBuffer,
  checkLayout,
  type Encoder,
  type Entries,
  isErrorValue,
  type Layout,
  type LogRecord,
  quote,
  type RecordWriter,
  renderText,
  renderValue,
} from "@logweave/core";
import { ChunkCache, putChunk } from "../bytes/chunk.ts";
import { MessageWriter } from "../bytes/message.ts";
import { putNumber } from "../bytes/numbers.ts";
import { colorByDefault, DIM } from "./color.ts";
import { errorLines, spellWord } from "./errors.ts";
import { LINE, WORD } from "./escape.ts";
import { LineHead } from "./head.ts";
import { messageLines } from "./lines.ts";

const NEWLINE = 0x0a;

/**
 * Lines for people: date, time, level, path, message, `key=value` fields, and errors indented below.
 * The text options of the record's channel override those given here.
 */
export function textEncoder(layout: Layout = {}): Encoder {
  const own = checkLayout(layout);
  return {
    format: "text",
    wantsSource: own.source,
    open: (out, destination = {}) => new TextWriter(out, { color: colorByDefault(destination), ...own }),
  };
}

interface Style {
  readonly head: LineHead;
  readonly keys: ChunkCache;
}

class TextWriter implements RecordWriter {
  private readonly message: MessageWriter;
  /** One for each channel that shares the sink. */
  private readonly styles = new WeakMap<Layout, Style>();
  private channelLayout: Layout | undefined = undefined;
  private style: Style | undefined = undefined;

  constructor(
    private readonly out: ByteBuffer,
    private readonly own: Layout,
  ) {
    this.message = new MessageWriter(out, LINE);
  }

  write(record: LogRecord): void {
    const { out } = this;
    if (record.channel.layout !== this.channelLayout) this.changeLayout(record.channel.layout);
    const { head, keys } = this.style as Style;

    const lineStart = out.length;
    head.put(record);
    const start = out.length;
    if (head.layout.split !== undefined || !this.message.put(record)) {
      out.length = start;
      this.putLines(record, head);
    }
    // With no message, the space after the head would be doubled or left hanging.
    if (out.length === start && start > lineStart) out.length--;
    const below = record.entries.length > 0 ? this.putFields(record.entries, keys) : "";
    out.byte(NEWLINE);
    if (below !== "") out.text(below);
  }

  private putLines(record: LogRecord, head: LineHead): void {
    const { out } = this;
    messageLines(record.message, head.layout.split).forEach((line, index) => {
      if (index > 0) {
        out.byte(NEWLINE);
        head.put(record);
        out.text("| ");
      }
      out.text(line);
    });
  }

  /** Returns the lines that go below the record. */
  private putFields(entries: Entries, keys: ChunkCache): string {
    const { out } = this;
    let below = "";
    for (let index = 0; index < entries.length; index += 2) {
      const value = entries[index + 1];
      putChunk(out, keys.get(entries[index] as string));
      if (typeof value === "string") {
        if (value === "" || !WORD.put(out, value)) out.text(quote(value));
      } else if (typeof value === "number" && value !== 0) {
        putNumber(out, value);
      } else if (isErrorValue(value)) {
        out.text(quote(renderText(value)));
        below += errorLines(value);
      } else {
        out.text(renderValue(value));
      }
    }
    return below;
  }

  private changeLayout(layout: Layout): void {
    this.channelLayout = layout;
    this.style = this.styles.get(layout);
    if (this.style) return;
    const head = new LineHead(this.out, { ...this.own, ...layout });
    this.style = { head, keys: new ChunkCache((key) => ` ${head.paint(`${spellWord(key)}=`, DIM)}`) };
    this.styles.set(layout, this.style);
  }
}

import { type ByteBuffer, escapeControls, type Layout, type LogRecord, type Statement } from "@logweave/core";
import { DIM, PATH_COLOR, paint, SEVERITY_COLORS } from "./color.ts";
import { spellWord } from "./escape.ts";
import { Stamp, threadName } from "./stamp.ts";

const DEFAULT_TIME = "%Y-%m-%d %H:%M:%S.%3N";
const BRIEF_PATH_WIDTH = 20;
const DEEPEST_INDENT = 32;

/** All that comes before the message on a line, in one layout: the stamps, the label, then the details. */
export class LineHead {
  /** Whether the details differ between the records of one statement. */
  readonly varies: boolean;
  private readonly prefix: Stamp | undefined;
  private readonly time: Stamp | undefined;

  constructor(readonly layout: Layout) {
    const { prefix, time = DEFAULT_TIME, utc = false, color } = layout;
    const [dim = "", reset = ""] = color ? paint("\n", DIM).split("\n") : [];
    this.prefix = prefix ? new Stamp(prefix, utc, ["", /\s$/.test(prefix) ? "" : " "]) : undefined;
    this.time = time ? new Stamp(time, utc, [dim, `${reset} `]) : undefined;
    this.varies = !!(layout.thread || layout.object);
  }

  putStamps(out: ByteBuffer, record: LogRecord): void {
    this.prefix?.put(out, record);
    this.time?.put(out, record);
  }

  /** The level and the path. */
  label({ levelInfo, path }: Statement | LogRecord): string {
    const { layout } = this;
    const label = escapeControls(levelInfo.label);
    const level = layout.brief ? ([...label][0] ?? " ") : label.padEnd(5);
    const place = layout.brief ? fixWidth(spellWord(path)) : spellWord(path);
    return (
      (layout.level === false ? "" : `${this.paint(level, SEVERITY_COLORS[levelInfo.severity])} `) +
      (layout.path === false ? "" : `${this.paint(place, PATH_COLOR)} `)
    );
  }

  /** Thread, class, object and source, as far as they are asked for, and the indentation of the scopes. */
  details({ className, source, depth, origin, objectId }: Partial<LogRecord>): string {
    const { layout } = this;
    const owner =
      (layout.className ? (className ?? "") : "") + (layout.object && objectId ? `#${objectId}` : "");
    const parts = [
      layout.thread && origin && `[${threadName(origin)}]`,
      owner,
      layout.source && source && `(${source})`,
    ];
    const text = parts.filter(Boolean).join(" ");
    return (
      (text && `${this.paint(escapeControls(text), DIM)} `) +
      "  ".repeat(Math.min(depth ?? 0, DEEPEST_INDENT))
    );
  }

  paint(text: string, color: string): string {
    return this.layout.color ? paint(text, color) : text;
  }
}

/** The end of a path says more than its start. */
function fixWidth(path: string): string {
  const characters = [...path];
  const over = characters.length - BRIEF_PATH_WIDTH;
  return over > 0 ? `..${characters.slice(over + 2).join("")}` : path + " ".repeat(-over);
}

import { type ByteBuffer, escapeControls, type Layout, type LevelInfo, type LogRecord } from "@logweave/core";
import { type Chunk, ChunkCache, chunkOf, putChunk } from "../bytes/chunk.ts";
import { DIM, PATH_COLOR, paint, SEVERITY_COLORS } from "./color.ts";
import { Stamp, threadName } from "./stamp.ts";

const DEFAULT_TIME = "%Y-%m-%d %H:%M:%S.%3N";
const BRIEF_PATH_WIDTH = 20;
const DEEPEST_INDENT = 32;

/** Writes all that comes before the message on a line, in one layout. */
export class LineHead {
  private readonly prefix: Stamp | undefined;
  private readonly time: Stamp | undefined;
  private readonly paths: ChunkCache | undefined;
  private readonly hasDetails: boolean;
  private readonly levels = new WeakMap<LevelInfo, Chunk>();
  private levelInfo: LevelInfo | undefined = undefined;
  private level = chunkOf("");

  constructor(
    private readonly out: ByteBuffer,
    readonly layout: Layout,
  ) {
    const { prefix, time = DEFAULT_TIME, utc = false, color } = layout;
    const [dim = "", reset = ""] = color ? paint("\n", DIM).split("\n") : [];
    this.prefix = prefix ? new Stamp(prefix, utc, ["", /\s$/.test(prefix) ? "" : " "]) : undefined;
    this.time = time ? new Stamp(time, utc, [dim, `${reset} `]) : undefined;
    this.paths = layout.path === false ? undefined : new ChunkCache((path) => this.spellPath(path));
    this.hasDetails = !!(layout.thread || layout.className || layout.object || layout.source);
  }

  put(record: LogRecord): void {
    const { out } = this;
    this.prefix?.put(out, record);
    this.time?.put(out, record);
    if (record.levelInfo !== this.levelInfo) this.changeLevel(record.levelInfo);
    putChunk(out, this.level);
    if (this.paths !== undefined) putChunk(out, this.paths.get(record.path));
    if (this.hasDetails) out.text(this.details(record));
    if (record.depth !== 0) out.text("  ".repeat(Math.min(record.depth, DEEPEST_INDENT)));
  }

  paint(text: string, color: string): string {
    return this.layout.color ? paint(text, color) : text;
  }

  private changeLevel(info: LevelInfo): void {
    let chunk = this.levels.get(info);
    if (!chunk) {
      const label = escapeControls(info.label);
      const shown = this.layout.brief ? ([...label][0] ?? " ") : label.padEnd(5);
      chunk = chunkOf(
        this.layout.level === false ? "" : `${this.paint(shown, SEVERITY_COLORS[info.severity])} `,
      );
      this.levels.set(info, chunk);
    }
    this.levelInfo = info;
    this.level = chunk;
  }

  private spellPath(path: string): string {
    let shown = escapeControls(path);
    if (this.layout.brief) {
      // The end of a path says more than its start.
      const characters = [...shown];
      const over = characters.length - BRIEF_PATH_WIDTH;
      shown = over > 0 ? `..${characters.slice(over + 2).join("")}` : shown + " ".repeat(-over);
    }
    return `${this.paint(shown, PATH_COLOR)} `;
  }

  private details({ origin, className, objectId, source }: LogRecord): string {
    const { layout } = this;
    const owner =
      (layout.className ? (className ?? "") : "") + (layout.object && objectId ? `#${objectId}` : "");
    const parts = [
      layout.thread && `[${threadName(origin)}]`,
      owner,
      layout.source && source && `(${source})`,
    ];
    const text = parts.filter(Boolean).join(" ");
    return text && `${this.paint(escapeControls(text), DIM)} `;
  }
}

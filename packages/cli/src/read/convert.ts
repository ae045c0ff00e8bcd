import { Level, LogRecord, type Origin, type RecordChannel, type Site, type Value } from "@logweave/core";
import { INFO, readLevel, readTime, withoutColor } from "./dialects.ts";
import { asError, type JsonObject, keysInOrder, parseObject, revive } from "./json.ts";

// A channel's text options override the encoder's, which keeps what a line never had from being shown.
const PLAIN: RecordChannel = {
  name: "main",
  layout: { time: false, level: false, path: false, thread: false },
};
const TIMELESS: RecordChannel = { name: "main", layout: { time: false } };

const NOWHERE: Site = { path: "/", source: undefined, className: undefined, objectId: undefined };
const NOBODY: Origin = {
  pid: 0,
  hostname: "",
  threadId: 0,
  threadName: undefined,
  threadRate: undefined,
  start: 0,
};
const NONE: readonly Value[] = [];
const NO_META: JsonObject = {};

const TIME_KEYS = ["time", "timestamp", "@timestamp", "ts"];
const PATH_KEYS = ["logger", "name", "label"];
const MESSAGE_KEYS = ["msg", "message"];
// In winston's lines, `name` and `msg` are the application's own fields.
const WINSTON_PATH_KEYS = ["logger", "label"];
const WINSTON_MESSAGE_KEYS = ["message"];

const PINO_START = /^\{"level":(\d+),"time":(\d+)[,}]/;

/** Whether a record stands for a line that was not JSON. */
export function isPlain(record: LogRecord): boolean {
  return record.channel === PLAIN;
}

/**
 * Makes records of one file's lines: ours, pino's, bunyan's and winston's. A key that is not understood
 * stays as a field. A line with no time has that of the line before, and so stays beside it in a merge.
 */
export class LineConverter {
  private time = 0;
  private origin = NOBODY;

  fromText(line: string): LogRecord {
    return new LogRecord(
      Level.info,
      INFO,
      this.time,
      withoutColor(line),
      NONE,
      NONE,
      0,
      NOWHERE,
      NOBODY,
      PLAIN,
    );
  }

  fromJson(line: string): LogRecord | undefined {
    const object = parseObject(line);
    try {
      return object && this.convert(object, keysInOrder(object, line), takeClashes(object, line));
    } catch {
      // It is nested too deeply to be a record, and is still shown as a line.
      return undefined;
    }
  }

  /** Each `take` blanks the key that it has used, so that those left over are the fields. */
  private convert(object: JsonObject, keys: string[], entries: Value[]): LogRecord {
    const ours = isOurs(object, keys);
    const winston = isWinstons(object);
    const timed = this.takeTime(object, ours);
    const info = takeLevel(object);
    const meta = takeMeta(object, ours);
    const site: Site = {
      path: asPath(takeText(object, winston ? WINSTON_PATH_KEYS : PATH_KEYS) ?? "/", ours),
      source: text(meta.source),
      className: text(meta.className),
      objectId: count(meta.objectId),
    };
    const message = takeText(object, winston ? WINSTON_MESSAGE_KEYS : MESSAGE_KEYS) ?? "";
    const origin = this.takeOrigin(object, meta);

    for (const key of keys) {
      const value = object[key];
      if (value === undefined) continue;
      // winston spreads an error over the line.
      if (key === "stack" && !ours && typeof value === "string" && object.err === undefined) {
        entries.push("err", asError({ message: /^[\w$.]+: (.*)/.exec(value)?.[1] ?? message, stack: value }));
      } else entries.push(key, revive(value, key, ours));
    }
    const depth = count(meta.depth) ?? 0;
    const channel = timed ? undefined : TIMELESS;
    return new LogRecord(
      Level[info.severity],
      info,
      this.time,
      message,
      NONE,
      entries,
      depth,
      site,
      origin,
      channel,
    );
  }

  private takeTime(object: JsonObject, ours: boolean): boolean {
    for (const key of TIME_KEYS) {
      const time = ours ? (object.time as number) * 1000 : readTime(object[key]);
      if (time === undefined) continue;
      this.time = time;
      object[key] = undefined;
      return true;
    }
    return false;
  }

  private takeOrigin(object: JsonObject, meta: JsonObject): Origin {
    const pid = count(object.pid) ?? 0;
    if (pid === object.pid) object.pid = undefined;
    const hostname = text(object.hostname) ?? "";
    if (hostname === object.hostname) object.hostname = undefined;
    const threadId = count(meta.threadId) ?? 0;
    const threadName = text(meta.threadName);
    const threadRate = typeof meta.threadRate === "number" ? meta.threadRate : undefined;
    const last = this.origin;
    const sameThread =
      last.threadId === threadId && last.threadName === threadName && last.threadRate === threadRate;
    if (!sameThread || last.pid !== pid || last.hostname !== hostname) {
      this.origin = { pid, hostname, threadId, threadName, threadRate, start: this.time };
    }
    return this.origin;
  }
}

function isOurs({ level, time, logger }: JsonObject, keys: string[]): boolean {
  const shaped = keys[1] === "time" && keys[4] === "logger" && typeof level === "number";
  return shaped && typeof time === "number" && Number.isSafeInteger(time * 1000) && text(logger)?.[0] === "/";
}

function isWinstons({ level, message, pid }: JsonObject): boolean {
  return typeof level === "string" && typeof message === "string" && pid === undefined;
}

/** pino writes a field named `level` or `time` after its own. Puts pino's back, and returns those fields. */
function takeClashes(object: JsonObject, line: string): Value[] {
  const start = PINO_START.exec(line);
  const fields: Value[] = [];
  for (const [index, key] of start ? ["level", "time"].entries() : []) {
    const own = Number(start?.[index + 1]);
    if (object[key] === own || object[key] === start?.[index + 1]) continue;
    fields.push(key, revive(object[key], key, false));
    object[key] = own;
  }
  return fields;
}

function takeLevel(object: JsonObject) {
  const { level, levelName } = object;
  const info = readLevel(level, levelName);
  // A number between the usual ones says more than the severity that it is shown at.
  if (info && (typeof level === "string" || (level as number) % 10 === 0)) object.level = undefined;
  if (info && info.name === levelName) object.levelName = undefined;
  return info ?? INFO;
}

function takeMeta(object: JsonObject, ours: boolean): JsonObject {
  const { logMeta, src, v } = object;
  if (typeof logMeta === "object" && logMeta !== null) {
    object.logMeta = undefined;
    return logMeta as JsonObject;
  }
  // `v` is the version of bunyan's format, and of pino's until its sixth release.
  if (ours || (v !== 0 && v !== 1) || object.hostname === undefined) return NO_META;
  object.v = undefined;
  const { file, line } = (src ?? NO_META) as JsonObject;
  if (typeof file !== "string" || typeof line !== "number") return NO_META;
  object.src = undefined;
  return { source: `${file}:${line}` };
}

function takeText(object: JsonObject, keys: string[]): string | undefined {
  for (const key of keys) {
    const value = object[key];
    if (typeof value !== "string") continue;
    object[key] = undefined;
    return value;
  }
  return undefined;
}

function asPath(name: string, ours: boolean): string {
  return ours || name === "/" ? name : `/${name.split("/").filter(Boolean).join("/")}`;
}

function text(value: Value): string | undefined {
  return typeof value === "string" ? value : undefined;
}

function count(value: Value): number | undefined {
  return Number.isSafeInteger(value) && (value as number) >= 0 ? (value as number) : undefined;
}

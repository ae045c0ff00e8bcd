import { describeLevel, Level } from "@logweave/levels";
import { now } from "../clock.ts";
import { reportProblem, reportThrown } from "../problems.ts";
import { type Content, LogRecord, type Origin, type Site } from "../record.ts";
import { type Frame, type Gate, state } from "../state.ts";
import { type Bindings, boundEntries, readFields } from "../values/bindings.ts";
import { ValueReader } from "../values/reader.ts";
import { type Entries, mergeEntries, type Value } from "../values/value.ts";
import { NONE, readCall } from "./call.ts";
import { deliver, route } from "./deliver.ts";
import { findGate, isWanted, UNRESOLVED } from "./gate.ts";
import { callerSource } from "./source.ts";

/** What a logger is made of. */
export interface Speaker extends Site {
  logGate: Gate;
  /** The channel that `log.to()` named. */
  readonly target: string | undefined;
  readonly bindings: Bindings | undefined;
}

/** Getters may log, and what they log may have getters, but only this deep. */
const MOST_NESTED_CALLS = 3;

const COPY_FLAGS = Level.stderr | Level.syslog;

/** Speaks for a method that was called without its logger, as in `promise.catch(log.error)`. */
const NOBODY: Speaker = {
  logGate: UNRESOLVED,
  path: "/",
  target: undefined,
  bindings: undefined,
  source: undefined,
  className: undefined,
  objectId: undefined,
};

export function gateOf(speaker: Speaker): Gate {
  if (speaker.logGate.stale) speaker.logGate = findGate(speaker.path, speaker.className, speaker.target);
  return speaker.logGate;
}

/** Everything that a call does once the mask test has let it through. It never throws. */
export function write(caller: Speaker | undefined, level: number, first?: unknown, ...args: unknown[]): void {
  try {
    const speaker = caller?.logGate === undefined ? NOBODY : caller;
    const gate = gateOf(speaker);
    const frame = state.frames?.getStore();
    if (frame === undefined && (gate.simple & level) === level) {
      writeSimply(speaker, gate, level, first, args);
    } else if (isWanted(gate, level, frame)) {
      const site = gate.wantsSource && !speaker.source ? { ...speaker, source: callerSource(2) } : speaker;
      writeRead(level, now(), first, args, readCall, site, gate, frame);
    }
  } catch (thrown) {
    reportUnlogged(thrown);
  }
}

/** For the usual record: one channel wants it, and no task or option has anything to add. */
function writeSimply(speaker: Speaker, gate: Gate, level: number, first: unknown, args: unknown[]): void {
  const time = now();
  const { bindings } = speaker;
  if (typeof first === "string" && arePlain(first, args) && (bindings === undefined || !bindings.hasLazy)) {
    const entries = bindings === undefined ? NONE : boundEntries(bindings);
    deliver(recordOf(level, time, first, args, entries, speaker, gate, undefined), gate.channel.sinks);
  } else {
    writeRead(level, time, first, args, readCall, speaker, gate, undefined);
  }
}

/** Runs `read` and whatever else may call the application's code, then sends the record. */
export function writeRead<T>(
  level: number,
  time: number,
  first: T,
  args: unknown[],
  read: (first: T, args: unknown[], reader: ValueReader) => Content,
  speaker: Speaker,
  gate: Gate,
  frame: Frame | undefined,
): void {
  if (isNestedTooDeep()) return;
  let content: Content;
  let entries: Entries;
  state.reading++;
  try {
    const reader = new ValueReader(state.limits, state.redactor, false);
    content = read(first, args, reader);
    entries = withInherited(content.entries, speaker.bindings, frame, reader);
  } finally {
    state.reading--;
  }
  // The application's code has run, and may have changed the configuration.
  const current = gate.stale ? gateOf(speaker) : gate;
  const record = recordOf(level, time, content.template, content.args, entries, speaker, current, frame);
  if (current.copies.length === 0 && frame?.sink === undefined && (level & COPY_FLAGS) === 0) {
    deliver(record, current.channel.sinks);
  } else {
    route(record, current, frame);
  }
}

/** If so, the record is reported as lost. */
export function isNestedTooDeep(): boolean {
  if (state.reading < MOST_NESTED_CALLS) return false;
  reportProblem({ code: "loop", message: "a value keeps logging while it is read", lost: 1 });
  return true;
}

/** Adds bound fields, then the task's context, then the configured context, each under what came before. */
export function withInherited(
  own: Entries,
  bindings: Bindings | undefined,
  frame: Frame | undefined,
  reader: ValueReader,
): Entries {
  let entries = bindings !== undefined ? mergeEntries(boundEntries(bindings), own) : own;
  if (frame?.bindings) entries = mergeEntries(boundEntries(frame.bindings), entries);
  if (!state.context) return entries;
  try {
    return mergeEntries(readFields(state.context(), reader), entries);
  } catch (thrown) {
    reportThrown("config", "the context function failed", thrown, 0);
    return entries;
  }
}

/** How many scopes are open around the running code. */
export function scopeDepth(frame: Frame | undefined): number {
  const { block } = state;
  return block !== undefined && block.frame === frame ? block.depth : (frame?.depth ?? 0);
}

export function reportUnlogged(thrown: unknown): void {
  try {
    reportThrown("record", "a record could not be made", thrown, 1);
  } catch {
    // The call stack is full. There is no room to say so, but the caller must not suffer for it.
  }
}

function recordOf(
  level: number,
  time: number,
  template: string,
  args: readonly Value[],
  entries: Entries,
  site: Site,
  gate: Gate,
  frame: Frame | undefined,
): LogRecord {
  const origin = state.origin as Origin;
  const depth = scopeDepth(frame);
  return new LogRecord(
    level,
    describeLevel(level),
    time,
    template,
    args,
    entries,
    depth,
    site,
    origin,
    gate.channel.identity,
  );
}

/** Primitives within the limits need no copying, and cannot be fields or errors. */
function arePlain(template: string, args: unknown[]): args is Value[] {
  let size = template.length;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (typeof arg === "string") size += arg.length;
    else if ((typeof arg === "object" && arg !== null) || typeof arg === "function") return false;
  }
  return size <= state.limits.size && args.length <= state.limits.arguments;
}

import { describeLevel, Level, passes } from "@logweave/levels";
import { writeToConsole } from "../output/console.ts";
import type { Sink } from "../output/sink.ts";
import { reportOnce, reportProblem, reportThrown } from "../problems.ts";
import { LogRecord } from "../record.ts";
import { type Frame, type Gate, MAIN, state } from "../state.ts";
import { isThenable } from "../values/kinds.ts";
import { accepts, activeOverride, isShielded } from "./gate.ts";

const MOST_DEFERRED = 1024;
const MOST_PENDING = 16_384;

const CONSOLE_ERROR_SINK: Sink = { write: (record) => writeToConsole(record, "error") };

/** Hands a record that something wants to each channel that does. */
export function route(record: LogRecord, gate: Gate, frame: Frame | undefined): void {
  const { level } = record;
  const redirected = isShielded(gate, frame) ? undefined : activeOverride(frame?.sink)?.value;
  let reached: readonly Sink[] = [];
  const send = (copy: LogRecord, sinks: readonly Sink[]) => {
    // A sink that two channels share gets the record once.
    const fresh = sinks.filter((sink) => !reached.includes(sink));
    reached = [...reached, ...fresh];
    deliver(copy, fresh);
  };
  if (accepts(gate, level, frame)) {
    if (!redirected) send(record, gate.channel.sinks);
    else send(record.with({ channel: { ...record.channel, name: gate.target ?? MAIN } }), [redirected.sink]);
  }
  for (const { channel, mask } of gate.copies) {
    if (passes(mask, level)) send(record.with({ channel: channel.identity }), channel.sinks);
  }
  for (const role of ["stderr", "syslog"] as const) {
    if (!(level & Level[role]) || reached.some((sink) => sink.role === role)) continue;
    const sinks = [...state.channels.values()].flatMap((channel) => channel.sinks);
    const sink = sinks.find((each) => each.role === role) ?? (role === "stderr" && CONSOLE_ERROR_SINK);
    if (sink) send(record, [sink]);
    else reportOnce("channel", "a record has Level.syslog, but no channel has a syslog sink");
  }
}

/**
 * Writes to each sink. What a sink logs meanwhile waits until all have had this record. What they log
 * in answer to that is dropped, which is what ends a loop.
 */
export function deliver(record: LogRecord, sinks: readonly Sink[]): void {
  if (state.writing !== 0) {
    defer(record, sinks);
    return;
  }
  try {
    state.writing = 1;
    writeToAll(record, sinks);
    if (state.deferred.length > 0) writeDeferred();
  } finally {
    state.writing = 0;
  }
}

export function callSink(sink: Sink, method: "flush" | "close" | "reopen"): void {
  runAsSink(() => sink[method]?.());
}

/**
 * Runs `task` under the same guard as a sink's `write`: what it logs waits, a failure is reported, and
 * `flush()` waits for its promise. For a sink's own timers and callbacks that write to another sink.
 */
export function runAsSink(task: () => void | PromiseLike<void>): void {
  const outer = state.writing;
  state.writing = outer || 1;
  try {
    watch(task());
  } catch (thrown) {
    reportThrown("sink", "a sink failed", thrown, 0);
  } finally {
    if (!outer) writeDeferred();
    state.writing = outer;
  }
}

/**
 * Whether the code that is running was called by a sink or by `onError`. An adapter that turns console
 * or stream output into records lets such output through, or it would feed on itself.
 */
export function isInsideSink(): boolean {
  return state.writing !== 0 || state.reporting;
}

function writeToAll(record: LogRecord, sinks: readonly Sink[]): void {
  for (let index = 0; index < sinks.length; index++) {
    const sink = sinks[index] as Sink;
    try {
      const result = sink.write(record);
      if (result !== undefined || state.missed !== undefined) followWrite(result, sink, record);
      // There is no later turn in which a buffer could drain.
      if (state.exiting) callSink(sink, "flush");
    } catch (thrown) {
      // The others first, because `onError` may end the process.
      writeToAll(record, sinks.slice(index + 1));
      reportMissed(sink, thrown);
      return;
    }
  }
}

function followWrite(result: unknown, sink: Sink, record: LogRecord): void {
  if (!isThenable(result)) {
    announceMissed(sink, record);
    return;
  }
  const settled = Promise.resolve(result).then(
    () => announceMissed(sink, record),
    (thrown) => reportMissed(sink, thrown),
  );
  if (state.pending.size < MOST_PENDING) watch(settled);
}

function reportMissed(sink: Sink, thrown: unknown): void {
  state.missed ??= new WeakMap();
  state.missed.set(sink, (state.missed.get(sink) ?? 0) + 1);
  reportThrown("sink", "a sink failed", thrown, 1);
}

/** A sink that has just taken a record works again, and its output should say what it lacks. */
function announceMissed(sink: Sink, { time, origin, channel }: LogRecord): void {
  const lost = state.missed?.get(sink);
  if (!lost) return;
  state.missed?.delete(sink);
  const message = lost === 1 ? "1 record was lost" : `${lost} records were lost`;
  const site = { path: "/logweave", source: undefined, className: undefined, objectId: undefined };
  const info = describeLevel(Level.warn);
  const notice = new LogRecord(Level.warn, info, time, message, [], ["lost", lost], 0, site, origin, channel);
  runAsSink(() => sink.write(notice));
}

/** A sink, `onError` or a getter that calls `process.exit()` never returns to lift its guard. */
export function abandonCalls(): void {
  state.reading = 0;
  state.reporting = false;
  writeDeferred();
  state.writing = 0;
}

function defer(record: LogRecord, sinks: readonly Sink[]): void {
  if (state.writing === 1 && state.deferred.length < MOST_DEFERRED) state.deferred.push([record, sinks]);
  else reportProblem({ code: "loop", message: "a sink keeps logging while it writes", lost: 1 });
}

function writeDeferred(): void {
  state.writing = 2;
  for (const [record, sinks] of state.deferred.splice(0)) writeToAll(record, sinks);
}

/** Reports a rejection, and lets `flush()` wait for the outcome. */
function watch(result: unknown): void {
  if (!isThenable(result)) return;
  const settled: Promise<void> = Promise.resolve(result)
    .catch((thrown) => reportThrown("sink", "a sink failed", thrown, 0))
    .then(() => void state.pending.delete(settled));
  state.pending.add(settled);
}

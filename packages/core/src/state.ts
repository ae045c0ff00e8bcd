import { Level, type MaskExpression, SEVERITY_BITS } from "@logweave/levels";
import { writeToConsole } from "./output/console.ts";
import type { Layout } from "./output/layout.ts";
import type { Sink } from "./output/sink.ts";
import type { LogRecord, Origin, RecordChannel } from "./record.ts";
import type { Bindings, Fields } from "./values/fields.ts";
import { DEFAULT_LIMITS, type Limits } from "./values/limits.ts";
import type { Redactor } from "./values/redact.ts";

// Everything that copies of this package share is declared here. A copy may be older or newer than its
// neighbour, so a property can be added but never changed without changing the key's version.

/** Something went wrong with logging itself. */
export interface Problem {
  /** The kind, for programs: `config`, `sink`, `channel`, `loop`, `deadline`, `record`, or a sink's own. */
  readonly code: string;
  /** One line, for people. */
  readonly message: string;
  readonly cause?: unknown;
  /** How many records it cost. */
  readonly lost?: number;
  /** Set when this report stands for several that were held back. */
  readonly repeats?: number;
}

export interface Rule {
  readonly pattern: string;
  readonly expression: MaskExpression;
}

/** What one source says about one channel, after checking. */
export interface ChannelSource {
  readonly level?: MaskExpression | undefined;
  readonly rules: readonly Rule[];
  readonly sinks: readonly Sink[];
  readonly layout: Layout;
}

export type Source = ReadonlyMap<string, ChannelSource>;

/** A channel with all of its sources merged. */
export interface ActiveChannel extends Omit<ChannelSource, "layout"> {
  /** What its records know of it. */
  readonly identity: RecordChannel;
  readonly wantsSource: boolean;
  /** The mask for a logger. Without a matching rule it is `fallback`, or else the channel's level. */
  maskFor(path: string, className: string | undefined, fallback?: number): number;
}

export interface Route {
  readonly channel: ActiveChannel;
  readonly mask: number;
}

/** The decisions for all loggers that have one path, class and channel. */
export interface Gate extends Route {
  /** Every bit that anything might let through. A call that is off tests this and nothing else. */
  open: number;
  /** The levels whose records need nothing but their own channel's sinks. */
  readonly simple: number;
  /** A stale gate is wide open, so that its loggers' next calls look up a new one. */
  stale: boolean;
  /** The other channels that have a rule for these loggers. */
  readonly copies: readonly Route[];
  /** The channel that `log.to()` named, which keeps a task's overrides away. */
  readonly target: string | undefined;
  readonly wantsSource: boolean;
}

/** A task's replacement for something. It stops counting when the function that set it settles. */
export interface Override<T> {
  readonly value: T;
  readonly outer: Override<T> | undefined;
  active: boolean;
}

export interface Redirection {
  readonly sink: Sink;
  /** It also takes what `log.to()` sends. */
  readonly direct: boolean;
}

/** What follows a task across `await`. */
export interface Frame {
  readonly bindings: Bindings | undefined;
  readonly depth: number;
  readonly level: Override<MaskExpression> | undefined;
  readonly sink: Override<Redirection> | undefined;
}

export interface FrameStorage {
  getStore(): Frame | undefined;
  run<T>(frame: Frame, task: () => T): T;
}

/** An open `using` scope. */
export interface Block {
  readonly depth: number;
  readonly outer: Block | undefined;
  open: boolean;
}

export interface State {
  /** Undefined until something is configured. */
  sources: Readonly<Record<string, Source>> | undefined;
  channels: ReadonlyMap<string, ActiveChannel>;
  /** Runs at the first use of a logger, if nothing is configured by then. */
  setUpDefaults: (() => void) | undefined;
  enabled: boolean;
  limits: Limits;
  redactor: Redactor | undefined;
  context: (() => Fields | undefined) | undefined;
  readonly renderers: Map<object, (value: object) => unknown>;
  readonly listeners: Set<(event: "change" | "configure" | "shutdown") => void>;

  readonly gates: Map<string, Gate>;
  /** Set in a thread that follows another's rules. See `followVersion`. */
  remote: { catchUp(): void; watch(gate: Gate): Gate } | undefined;
  /** How many running `withLevel` calls use each expression, and all the bits that they turn on. */
  readonly overrides: Map<string, { expression: MaskExpression; count: number }>;
  overrideBits: number;
  frames: FrameStorage | undefined;
  block: Block | undefined;

  clock: (() => number) | undefined;
  origin: Origin | undefined;
  /** When, on the monotonic clock, to compare it with the wall clock again. */
  nextClockCheck: number;
  readonly objectIds: WeakMap<object, number>;
  lastObjectId: number;

  /** How many log calls are reading values, one inside another. */
  reading: number;
  /** 0 outside sinks, 1 while one writes, 2 while one writes a record that a sink logged. */
  writing: number;
  readonly deferred: [LogRecord, readonly Sink[]][];
  /** What sinks have promised and not yet done. */
  readonly pending: Set<Promise<void>>;
  /** How many records each sink has failed to take and not yet been told of. There is none until one fails. */
  missed: WeakMap<Sink, number> | undefined;
  exitHooked: boolean;
  exiting: boolean;

  onError: ((problem: Problem) => void) | undefined;
  /** The problems reported lately, each with those of its repeats that nobody has heard of yet. */
  readonly recentProblems: Map<string, Problem>;
  readonly reportedOnce: Set<string>;
  problemTimer: ReturnType<typeof setTimeout> | undefined;
  reporting: boolean;
  readonly stats: { lost: number; problems: number };
}

export const MAIN = "main";

export const CONSOLE_SINK: Sink = { write: (record) => writeToConsole(record) };

/** With nothing configured, warnings and above go to the console. */
export function unconfiguredChannels(): ReadonlyMap<string, ActiveChannel> {
  const maskFor = () => SEVERITY_BITS & -Level.warn;
  return new Map([
    [
      MAIN,
      { identity: { name: MAIN, layout: {} }, rules: [], sinks: [CONSOLE_SINK], wantsSource: false, maskFor },
    ],
  ]);
}

const KEY = Symbol.for("logweave.state.v1");

function sharedState(): State {
  const shared = globalThis as { [KEY]?: State };
  shared[KEY] ??= {
    sources: undefined,
    channels: unconfiguredChannels(),
    setUpDefaults: undefined,
    enabled: true,
    limits: DEFAULT_LIMITS,
    redactor: undefined,
    context: undefined,
    renderers: new Map(),
    listeners: new Set(),
    gates: new Map(),
    remote: undefined,
    overrides: new Map(),
    overrideBits: 0,
    frames: undefined,
    block: undefined,
    clock: undefined,
    origin: undefined,
    nextClockCheck: -1,
    objectIds: new WeakMap(),
    lastObjectId: 0,
    reading: 0,
    writing: 0,
    deferred: [],
    pending: new Set(),
    missed: undefined,
    exitHooked: false,
    exiting: false,
    onError: undefined,
    recentProblems: new Map(),
    reportedOnce: new Set(),
    problemTimer: undefined,
    reporting: false,
    stats: { lost: 0, problems: 0 },
  };
  return shared[KEY];
}

export const state: State = /* @__PURE__ */ sharedState();

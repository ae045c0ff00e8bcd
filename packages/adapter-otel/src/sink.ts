import { type LogRecord, reportProblem, type Severity, type Sink } from "@logweave/core";
import { attributesOf, wellFormed } from "./attributes.ts";
import { splitTrace } from "./trace.ts";

interface OtelLogger {
  emit(record: object): void;
  enabled?(options?: object): boolean;
}

/**
 * A `LoggerProvider` of the SDK, or the API's `logs`, which stands for the global one. It is described here
 * because `logs` is in `@opentelemetry/api-logs` for one generation of the SDK and in `@opentelemetry/api` for the next.
 */
export interface OtelLoggerProvider {
  getLogger(name: string): OtelLogger;
  forceFlush?(): Promise<void>;
  getLoggerProvider?(): OtelLoggerProvider;
}

/** `notice` is INFO2, as in OpenTelemetry's own mapping of syslog. */
const SEVERITY_NUMBERS: Readonly<Record<Severity, number>> = {
  trace: 1,
  debug: 5,
  info: 9,
  notice: 10,
  warn: 13,
  error: 17,
  fatal: 21,
};

/**
 * One scope for all paths. OTLP groups a batch by scope, which would reorder the records, and the SDK keeps
 * each scope for good, while paths such as `/job/17` have no end.
 */
const SCOPE = "logweave";

/**
 * Hands records to OpenTelemetry. Flushing or closing the sink flushes the provider, which stays the
 * application's to shut down.
 */
export function otelSink(source: OtelLoggerProvider): Sink {
  if (typeof source?.getLogger !== "function") {
    throw new TypeError("otelSink takes a LoggerProvider, or `logs` from the OpenTelemetry API");
  }
  let provider: OtelLoggerProvider | undefined;
  let logger: OtelLogger;

  function write(record: LogRecord): void {
    // The global provider may be registered, or replaced, after the sink is made.
    const current = source.getLoggerProvider?.() ?? source;
    if (current !== provider) logger = current.getLogger(SCOPE);
    provider = current;
    if (provider !== source && !provider.forceFlush && !logger.enabled?.()) {
      reportProblem({ code: "sink", message: "otelSink: no global LoggerProvider is registered", lost: 1 });
    } else {
      logger.emit(translate(record));
    }
  }

  const flush = oneAtATime(async () => provider?.forceFlush?.());
  return { write, flush, close: flush };
}

function translate(record: LogRecord): object {
  const [context, fields] = splitTrace(record.fields);
  const seconds = Math.floor(record.time / 1e6);
  return {
    timestamp: [seconds, (record.time - seconds * 1e6) * 1000],
    severityNumber: SEVERITY_NUMBERS[record.levelInfo.severity],
    severityText: record.levelInfo.label,
    body: wellFormed(record.message),
    attributes: attributesOf(record, fields),
    context,
  };
}

/** The SDK's batch processor answers a flush at once if another is running. Here, such calls share the next run. */
function oneAtATime(task: () => Promise<void>): () => Promise<void> {
  let running: Promise<void> | undefined;
  let next: Promise<void> | undefined;
  function start(): Promise<void> {
    next = undefined;
    running = task().finally(() => {
      running = undefined;
    });
    return running;
  }
  return () => {
    next ??= running?.then(start, start);
    return next ?? start();
  };
}

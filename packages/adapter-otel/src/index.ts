export { type OtelLoggerProvider, otelSink } from "./sink.ts";
export { type TraceFields, traceFields } from "./trace.ts";

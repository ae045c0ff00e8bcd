import { otelSink, traceFields } from "@logweave/adapter-otel";
import { configure } from "@logweave/core";
import { logs } from "@opentelemetry/api-logs";
import { LoggerProvider } from "@opentelemetry/sdk-logs";
import { NodeTracerProvider } from "@opentelemetry/sdk-trace-node";

configure({
  context: traceFields,
  sinks: [otelSink(new LoggerProvider()), otelSink(logs), otelSink(logs.getLoggerProvider())],
});

// @ts-expect-error this provider has no loggers
otelSink(new NodeTracerProvider());

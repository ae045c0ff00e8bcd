import type { ValueObject } from "@logweave/core";
import { type Context, context, isSpanContextValid, trace } from "@opentelemetry/api";

/** Under the names that OpenTelemetry gives them in log formats other than its own. */
export interface TraceFields {
  trace_id: string;
  span_id: string;
  /** Two hexadecimal digits. `01` means that the trace is sampled. */
  trace_flags: string;
}

/** The ids of the active span, if there is one. As the `context` option of `setup()`, it puts them into every record. */
export function traceFields(): TraceFields | undefined {
  const span = trace.getSpanContext(context.active());
  if (!span || !isSpanContextValid(span)) return undefined;
  const flags = span.traceFlags.toString(16).padStart(2, "0");
  return { trace_id: span.traceId, span_id: span.spanId, trace_flags: flags };
}

/**
 * The context that a record belongs to, and its other fields. Ids in the record beat the active span, because
 * a record that was held back is written while some other span is active.
 */
export function splitTrace(fields: ValueObject): [Context, ValueObject] {
  const active = context.active();
  const { trace_id: traceId, span_id: spanId, trace_flags: flags, ...rest } = fields;
  if (typeof traceId !== "string" || typeof spanId !== "string") return [active, fields];
  const traceFlags = (typeof flags === "string" ? Number.parseInt(flags, 16) : 0) & 0xff;
  const span = { traceId, spanId, traceFlags };
  if (!isSpanContextValid(span)) return [active, fields];

  const current = trace.getSpanContext(active);
  const same = current?.spanId === spanId && current.traceId === traceId;
  return [same ? active : trace.setSpanContext(active, span), rest];
}

import { REDACTED } from "./redact.ts";

const CREDENTIALS = /^((proxy-)?authorization|(set-)?cookie)$/i;

/**
 * What is worth logging of a request, a response or a socket, if `object` is one. Whole, Node's would drag in
 * the server behind them, and hold credentials in raw forms where redaction by key cannot see them.
 */
export function summarizeHttp(object: object, kind: string): object | undefined {
  const message = object as Record<string, unknown>;
  const outgoing = typeof message.getHeaders === "function";
  if (outgoing || Array.isArray(message.rawHeaders) || kind === "Request" || kind === "Response") {
    const given = outgoing ? (message.getHeaders as () => object)() : message.headers;
    const pairs =
      Symbol.iterator in Object(given)
        ? [...(given as Iterable<[string, unknown]>)]
        : Object.entries(given ?? {});
    const headers = Object.fromEntries(
      pairs.map(([name, value]) => [name, CREDENTIALS.test(name) ? REDACTED : value]),
    );
    return { ...pick(message, "method", message.url ? "url" : "path", "status", "statusCode"), headers };
  }
  return typeof message.setKeepAlive === "function"
    ? pick(message, "remoteAddress", "remotePort")
    : undefined;
}

function pick(object: Record<string, unknown>, ...keys: string[]): object {
  const pairs = keys.map((key) => [key, object[key]]);
  return Object.fromEntries(pairs.filter(([, value]) => value && typeof value !== "function"));
}

import { type Fields, getLogger, type Logger, reportProblem } from "@logweave/core";

/** `Request` is the host's own: Node's or Express's request, or Hono's context. */
export interface RequestLogOptions<Request> {
  /** Writes the record of each request. Default: `getLogger("/http")`. */
  log?: Logger | undefined;
  /** The header that may bring an id, and that returns it. `false` does neither. Default: `x-request-id`. */
  idHeader?: string | false | undefined;
  /** Makes the id of a request that brings no acceptable one. Default: a random UUID. */
  generateId?: ((request: Request) => string) | undefined;
  /** Return `true` to turn on `debug` and above, on every path, for this request alone. */
  debug?: ((request: Request) => boolean) | undefined;
  /** Return `true` to leave out the record of this request, unless it fails or is aborted. */
  skip?: ((request: Request) => boolean) | undefined;
  /** The query parameters that are safe to log. Default: none. */
  query?: readonly string[] | undefined;
  /** More fields for the record of a request. It is asked at the end, and only for a record that is kept. */
  fields?: ((request: Request) => Fields | undefined) | undefined;
}

export interface Settings<Request> extends RequestLogOptions<Request> {
  readonly log: Logger;
  readonly idHeader: string | false;
}

const isFunction = (value: unknown) => typeof value === "function";

const CHECKS: Readonly<Record<string, [what: string, holds: (value: unknown) => boolean]>> = {
  log: ["a Logweave logger", (value) => isFunction((value as Logger | null)?.enabled)],
  idHeader: [
    "a header's name or false",
    (value) => value === false || (typeof value === "string" && /^[\w-]+$/.test(value)),
  ],
  generateId: ["a function", isFunction],
  debug: ["a function", isFunction],
  skip: ["a function", isFunction],
  query: [
    "a list of names",
    (value) => Array.isArray(value) && value.every((name) => typeof name === "string"),
  ],
  fields: ["a function", isFunction],
};

export function checkOptions<Request>(options: RequestLogOptions<Request>): Settings<Request> {
  if (options?.constructor !== Object) {
    throw new TypeError('Request logging takes options, such as { log: getLogger("/http") }');
  }
  for (const [key, value] of Object.entries(options)) {
    const check = Object.hasOwn(CHECKS, key) && CHECKS[key];
    if (!check) throw new TypeError(`Unknown option ${key}; use ${Object.keys(CHECKS).join(", ")}`);
    if (value !== undefined && !check[1](value))
      throw new TypeError(`Bad option ${key}: it must be ${check[0]}`);
  }
  const { log = getLogger("/http"), idHeader = "x-request-id" } = options;
  return { ...options, log, idHeader: idHeader === false ? false : idHeader.toLowerCase() };
}

/** Asks one of the application's hooks. A hook that fails is reported, and the request goes on without it. */
export function ask<Request, Hook extends "generateId" | "debug" | "skip" | "fields">(
  settings: Settings<Request>,
  hook: Hook,
  request: Request,
): unknown {
  try {
    const answer: unknown = settings[hook]?.(request);
    if (!(answer instanceof Promise)) return answer;
    answer.catch(() => {});
    throw new TypeError("it returned a promise, and must answer at once");
  } catch (cause) {
    const why = cause instanceof Error ? `: ${cause.message}` : "";
    reportProblem({ code: "config", message: `the ${hook} hook of request logging failed${why}`, cause });
    return undefined;
  }
}

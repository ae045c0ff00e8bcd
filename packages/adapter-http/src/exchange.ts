import { Level, withContext, withLevel } from "@logweave/core";
import { ask, type Settings } from "./options.ts";
import { pathOf, queryOf } from "./target.ts";

/** nginx's status for a client that left before any response was sent. */
export const CLIENT_CLOSED = 499;

/** Relative, so that a path which has `trace` or a custom level on does not lose it. */
const DEBUG_AND_ABOVE = "+debug,+info,+notice,+warn,+error,+fatal";

export type Outcome = "completed" | "aborted" | "failed";

/** One request, from its arrival to its one record. */
export class Exchange<Request> {
  /** What the application threw. */
  error: unknown = undefined;
  private readonly start = performance.now();
  private ended = false;
  private onEnd: (() => void) | undefined = undefined;

  constructor(
    private readonly settings: Settings<Request>,
    private readonly request: Request,
    readonly id: string,
    private readonly method: string | undefined,
    private readonly target: string,
  ) {}

  /** Runs `task` in the request's context. If debug is on, it stays on until both the task and the request end. */
  run<T>(task: () => T): T {
    return withContext({ requestId: this.id }, () => {
      if (!this.settings.debug || ask(this.settings, "debug", this.request) !== true) return task();
      const ended = new Promise<void>((resolve) => {
        this.onEnd = resolve;
      });
      let result: T | undefined;
      void withLevel(DEBUG_AND_ABOVE, () => {
        result = task();
        return Promise.allSettled([result, ended]);
      });
      // Waiting for a promise handles its rejection. The caller gets one that is still unhandled.
      return (result instanceof Promise ? result.then((value) => value) : result) as T;
    });
  }

  /** Writes the record, the first time that it is called. */
  end(status: number, given: Outcome): void {
    if (this.ended) return;
    this.ended = true;
    this.onEnd?.();
    const { settings, request } = this;
    const outcome = given === "completed" && status >= 500 ? "failed" : given;
    const level = outcome === "failed" ? Level.error : outcome === "aborted" ? Level.warn : Level.info;
    if (!settings.log.enabled(level)) return;
    if (outcome === "completed" && ask(settings, "skip", request) === true) return;

    const fields: Record<string, unknown> = { method: this.method, path: pathOf(this.target) };
    const query = settings.query && queryOf(this.target, settings.query);
    if (query) fields.query = query;
    fields.status = status;
    fields.durationMs = Math.round((performance.now() - this.start) * 1000) / 1000;
    if (given === "aborted") fields.aborted = true;
    if (outcome !== "completed" && isServerError(this.error)) fields.err = withoutQuote(this.error);

    const extra = ask(settings, "fields", request);
    (extra ? settings.log.with(extra) : settings.log).at(level, fields, `request ${outcome}`);
  }
}

/** Express's body parsers mark the client's mistakes with `expose`, and quote in them what it sent. */
function isServerError(error: unknown): boolean {
  return error !== undefined && Object(error).expose !== true;
}

/** `JSON.parse` quotes the text that it stumbled on, and Hono passes such an error on as it is. */
function withoutQuote(error: unknown): unknown {
  if (!(error instanceof SyntaxError) || !/JSON/.test(error.message)) return error;
  const bare = new SyntaxError("the text is not valid JSON");
  return Object.assign(bare, { stack: error.stack?.replace(error.message, bare.message) });
}

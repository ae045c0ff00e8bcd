import { isInsideSink, Level, type Logger } from "@logweave/core";
import { translateCall } from "./call.ts";
import { type CaptureOptions, capture, type Patch, replace } from "./capture.ts";

/** What the `debug` package exports. */
export interface DebugModule {
  (namespace: string): object;
  enabled(namespace: string): boolean;
}

interface Instance {
  readonly namespace: string;
  log?: ((...args: unknown[]) => unknown) | undefined;
}

/** The properties of the module that each of its instances consults at each call, in this order. */
interface Hooks {
  namespaces: unknown;
  enabled(namespace: string): boolean;
  coerce(first: unknown): unknown;
  formatters: Record<string, (this: Instance, value: unknown) => unknown>;
  formatArgs(this: Instance, args: unknown[]): void;
}

interface Namespace {
  readonly base: Logger;
  readonly log: Logger;
  /** Whether `DEBUG`, or `enable()`, names it. */
  readonly named: boolean;
}

/**
 * Turns the output of one copy of the `debug` package into `debug` records, also that of instances which
 * exist already. The namespace `app:db` is the path `/app/db`. Returns the function that undoes it.
 */
export function captureDebug(createDebug: DebugModule, options: CaptureOptions = {}): () => void {
  if (typeof createDebug !== "function" || typeof createDebug.enabled !== "function") {
    throw new TypeError('captureDebug takes the debug package: import createDebug from "debug"');
  }
  if (!Object.getOwnPropertyDescriptor(createDebug("logweave"), "enabled")?.get) {
    throw new TypeError("captureDebug needs debug 4.3 or later: earlier instances cannot be switched on");
  }
  return capture(createDebug, options, "/", (patch) => install(createDebug as unknown as Hooks, patch));
}

function install(hooks: Hooks, patch: Patch): () => void {
  const { enabled, coerce, formatArgs } = hooks;
  const known = new Map<string, Namespace>();
  /** A library that a sink uses may use `debug`, and must not feed that sink. */
  const activeBase = () => (isInsideSink() ? undefined : patch.log);

  function find(name: string, base: Logger): Namespace {
    let namespace = known.get(name);
    if (namespace?.base !== base) {
      namespace = { base, log: base.child(String(name).replaceAll(":", "/")), named: enabled(name) };
      if (known.size >= 4096) known.clear();
      known.set(name, namespace);
    }
    return namespace;
  }

  let first: unknown;
  const restoreHooks = replace(hooks, {
    enabled(name) {
      const base = activeBase();
      if (!base) return enabled(name);
      const { log, named } = find(name, base);
      return log.enabled(Level.debug) || (named && log.enabled(Level.fatal));
    },
    // An empty template keeps `debug` from turning objects into text, where redaction would not find them.
    coerce(value) {
      if (!activeBase()) return coerce(value);
      first = value;
      return "";
    },
    formatArgs(args) {
      const base = activeBase();
      if (!base) return formatArgs.call(this, args);
      const given = [first, ...args.slice(1)];
      first = undefined;
      write(find(this.namespace, base), given, this, hooks);
      skipPrinting(this);
    },
  });
  const restoreCaching = defeatCaching(hooks, () => known.clear());
  return () => {
    restoreHooks();
    restoreCaching();
  };
}

function write({ log, named }: Namespace, args: unknown[], instance: Instance, hooks: Hooks): void {
  // What `DEBUG` or the instance itself has switched on needs no rule, but an operator's `off` beats both.
  const forced = (named || !log.enabled(Level.debug)) && log.enabled(Level.fatal);
  const call = translateCall(args, (letter) =>
    /[oO]/.test(letter) ? undefined : hooks.formatters[letter]?.bind(instance),
  );
  log.at(forced ? Level.debug | Level.always : Level.debug, ...call);
}

/** Next, `debug` calls the instance's own `log` if it has one, so that is the only place to stop it. */
function skipPrinting(instance: Instance): void {
  const own = instance.log;
  instance.log = () => {
    instance.log = own;
  };
}

/**
 * An instance asks `enabled` again only when `namespaces` differs from what it last saw. `NaN` always does,
 * which is how a changed rule, or `withLevel` for one request, reaches instances that nobody has a list of.
 */
function defeatCaching(hooks: Hooks, onChange: () => void): () => void {
  let { namespaces } = hooks;
  Object.defineProperty(hooks, "namespaces", {
    configurable: true,
    enumerable: true,
    get: () => Number.NaN,
    set(value) {
      namespaces = value;
      onChange();
    },
  });
  return () => Object.defineProperty(hooks, "namespaces", { value: namespaces, writable: true });
}

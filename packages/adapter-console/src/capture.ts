import { getLogger, type Logger } from "@logweave/core";

export interface CaptureOptions {
  /** Where in the tree of paths the records go. Default: `/console` for the console, and `/` for `debug`. */
  path?: string | undefined;
}

/** The patch on one object. It is kept on that object, so every copy of this package finds it. */
export interface Patch {
  /** The logger of the newest capture that is in force; none once all are undone. */
  log: Logger | undefined;
}

interface SharedPatch extends Patch {
  readonly captures: { log: Logger }[];
  remove(): void;
}

const PATCH = Symbol.for("logweave.capture.v1");

/** Patches `target` unless it is patched already. The patch stays until each capture has been undone. */
export function capture(
  target: object,
  options: CaptureOptions,
  defaultPath: string,
  install: (patch: Patch) => () => void,
): () => void {
  const path = options?.path ?? defaultPath;
  if (typeof options !== "object" || typeof path !== "string") {
    throw new TypeError('The options of a capture are like { path: "/vendor" }');
  }
  const own = { log: getLogger(path) };
  const patch: SharedPatch = Reflect.get(target, PATCH) ?? createPatch(target, install);
  patch.captures.push(own);
  patch.log = own.log;

  return () => {
    if (!patch.captures.includes(own)) return;
    patch.captures.splice(patch.captures.indexOf(own), 1);
    patch.log = patch.captures.at(-1)?.log;
    if (patch.log) return;
    patch.remove();
    Reflect.deleteProperty(target, PATCH);
  };
}

function createPatch(target: object, install: (patch: Patch) => () => void): SharedPatch {
  const patch: SharedPatch = { log: undefined, captures: [], remove: () => {} };
  patch.remove = install(patch);
  Object.defineProperty(target, PATCH, { value: patch, configurable: true });
  return patch;
}

/**
 * Sets properties, and returns what sets them back. One that something else has wrapped since is left alone:
 * ours is then still called, and has to pass the call on.
 */
export function replace<T extends object>(target: T, replacements: Partial<T>): () => void {
  const keys = Object.keys(replacements) as (keyof T)[];
  const originals = keys.map((key) => [key, target[key]] as const);
  Object.assign(target, replacements);
  return () => {
    for (const [key, original] of originals) if (target[key] === replacements[key]) target[key] = original;
  };
}

import { reportThrown } from "../problems.ts";

const COMPUTE = Symbol.for("logweave.lazy");

/** A value that is computed only for a record that is kept. */
export class Lazy<T = unknown> {
  /** @internal */
  readonly [COMPUTE]: () => T;

  constructor(compute: () => T) {
    this[COMPUTE] = compute;
  }
}

/** Stands for an argument or a field's value. `compute` runs once a record, and only if it is kept. */
export function lazy<T>(compute: () => T): Lazy<T> {
  return new Lazy(() => unawaited(compute()));
}

/** Logging waits for nothing. If what it called was async by mistake, a rejection must not end the process. */
export function unawaited<T>(result: T): T {
  if (result instanceof Promise)
    result.catch((thrown) => reportThrown("record", "an async value failed", thrown, 0));
  return result;
}

export function computationOf(object: object): (() => unknown) | undefined {
  const compute = (object as Lazy)[COMPUTE];
  return typeof compute === "function" ? compute : undefined;
}

import type { LogRecord } from "@logweave/core";
import { Level, type MaskExpression, parseMask, passes, resolveMask, SEVERITY_BITS } from "@logweave/levels";

/** Turns a mask expression into a test. One with no threshold, such as `+sql`, starts from `info`. */
export function levelTest(what: string, expression: string): (record: LogRecord) => boolean {
  const parsed = checkMask(what, expression);
  const resolve = () => resolveMask(parsed, SEVERITY_BITS & -Level.info);
  let mask = resolve();
  let seen = SEVERITY_BITS;
  return ({ level }) => {
    // A bit that is new here may be a custom level that has been defined since.
    if (level & ~seen) [mask, seen] = [resolve(), seen | level];
    return passes(mask, level);
  };
}

export function checkMask(what: string, expression: string): MaskExpression {
  try {
    return parseMask(expression);
  } catch (cause) {
    throw new TypeError(`Bad ${what}: ${(cause as Error).message}`, { cause });
  }
}

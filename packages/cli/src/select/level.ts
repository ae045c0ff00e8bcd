import { findLevel, Level, type LevelInfo, parseMask, resolveMask } from "@logweave/levels";

/**
 * Tests levels against a mask expression. A file's custom levels are not defined in this process, so they
 * go by name, and a threshold takes them at their severity: `debug` does not hide what was logged as `sql`.
 */
export function levelTest(expression: string): (info: LevelInfo) => boolean {
  const terms = parseMask(expression).text.split(",");
  const passes = (info: LevelInfo): boolean => {
    const bit = Level[info.severity];
    let passed = expression.trimStart().startsWith("-");
    for (const term of terms) {
      const name = term.slice(1);
      if (!/^[+-]/.test(term)) passed = (resolveMask(parseMask(term)) & bit) !== 0;
      else if (name === "all" || findLevel(name) === bit || info.name.split("+").includes(name)) {
        passed = term[0] === "+";
      }
    }
    return passed;
  };
  const known = new WeakMap<LevelInfo, boolean>();
  return (info) => known.get(info) ?? (known.set(info, passes(info)).get(info) as boolean);
}

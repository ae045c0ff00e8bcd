/** The keys and array indexes that lead to a value, outermost first. */
export type Trail = readonly (string | number)[];

export type Redactor = (key: string | number, trail: Trail) => boolean;

export const REDACTED = "[Redacted]";

/**
 * A pattern is a key, or a dotted path that may start at any depth; `a["b.c"]` and `a[*]` work too. Case is ignored, `*` is any one
 * key, and arrays on the way need not be named.
 */
export function createRedactor(patterns: readonly string[]): Redactor {
  const paths = patterns.flatMap((pattern) => {
    const lower = pattern.toLowerCase();
    const segments = [...lower.matchAll(/\[(["'])(.*?)\1\]|[^.[\]]+/g)].map((match) => match[2] ?? match[0]);
    // The second form is for a key that has dots or brackets in it.
    return segments.length > 0 ? [segments, [lower]] : [[lower]];
  });
  const candidatesByKey = new Map<string | number, string[][]>();
  const endingInIndex = paths.filter((path) => /^(\*|\d+)$/.test(path.at(-1) as string));
  const endingIn = (key: string | number, among: string[][]) =>
    among.filter((path) => matches(path.at(-1), key));
  return (key, trail) => {
    let candidates = typeof key === "number" ? endingIn(key, endingInIndex) : candidatesByKey.get(key);
    if (!candidates) {
      candidates = endingIn(key, paths);
      if (candidatesByKey.size === 4096) candidatesByKey.clear();
      if (String(key).length < 256) candidatesByKey.set(key, candidates);
    }
    for (const path of candidates) if (endsWith(trail, trail.length - 1, path, path.length - 2)) return true;
    return false;
  };
}

function matches(segment: string | undefined, key: string | number | undefined): boolean {
  return segment === "*" || segment === String(key).toLowerCase();
}

function endsWith(trail: Trail, step: number, path: readonly string[], segment: number): boolean {
  if (segment < 0 || step < 0) return segment < 0;
  return (
    (matches(path[segment], trail[step]) && endsWith(trail, step - 1, path, segment - 1)) ||
    (typeof trail[step] === "number" && endsWith(trail, step - 1, path, segment))
  );
}

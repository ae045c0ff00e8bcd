/** The path of a URL or a request target. One sent to a proxy starts with a host, and perhaps a password. */
export function pathOf(target: string): string {
  return target.replace(/[?#].*/s, "").replace(/^[a-z][\w+.-]*:\/\/[^/]*/i, "") || "/";
}

/** The named query parameters that are there. One that comes more than once is a list. */
export function queryOf(target: string, names: readonly string[]): object | undefined {
  const parameters = new URLSearchParams(/^[^#?]*\?([^#]*)/.exec(target)?.[1]);
  const present = names.filter((name) => parameters.has(name));
  if (present.length === 0) return undefined;
  return Object.fromEntries(
    present.map((name) => {
      const values = parameters.getAll(name);
      return [name, values.length === 1 ? values[0] : values];
    }),
  );
}

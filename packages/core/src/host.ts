/** What this package uses of Node, Bun or Deno. A browser has none of it. */
interface Host {
  readonly pid?: number;
  cwd?(): string;
  on?(event: "exit", listener: () => void): unknown;
  getBuiltinModule?(name: string): unknown;
}

export const host: Host | undefined = (globalThis as { process?: Host }).process;

/** A built-in module where there is one. Asking at run time keeps imports, and so bundlers, out of it. */
export function builtInModule<T>(name: string): T | undefined {
  return host?.getBuiltinModule?.(`node:${name}`) as T | undefined;
}

/** Some runtimes throw when a program has no permission to ask. */
export function attempt<T>(ask: () => T): T | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

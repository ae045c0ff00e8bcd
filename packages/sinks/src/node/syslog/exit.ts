export interface ExitWatcher {
  /** The event loop has nothing left to do. */
  beforeExit(): void;
  /** Only synchronous code will run from here on. */
  atExit(): void;
}

const watchers = /* @__PURE__ */ new Set<ExitWatcher>();

function beforeExit(): void {
  for (const watcher of [...watchers]) watcher.beforeExit();
}

function atExit(): void {
  for (const watcher of [...watchers]) watcher.atExit();
}

/** Returns a function that stops the watching. All senders share one pair of listeners. */
export function watchExit(watcher: ExitWatcher): () => void {
  // Ahead of the core's listener, which passes on the reports that were held back.
  if (watchers.size === 0) process.on("beforeExit", beforeExit).prependListener("exit", atExit);
  watchers.add(watcher);
  return () => {
    watchers.delete(watcher);
    if (watchers.size === 0) process.off("beforeExit", beforeExit).off("exit", atExit);
  };
}

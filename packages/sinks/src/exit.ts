interface Host {
  readonly _exiting?: boolean;
  prependListener?(event: "exit" | "uncaughtExceptionMonitor", listener: () => void): unknown;
  listenerCount(event: string): number;
}

const host = /* @__PURE__ */ (() => (globalThis as { process?: Host }).process)();
const tasks = /* @__PURE__ */ new Set<() => void>();
let hooked = false;
let exiting = false;

/**
 * Runs `task` when the process exits. Core flushes only the sinks that are configured, so a sink asks for
 * this while it holds records, and cancels it afterwards so as not to be kept in memory.
 */
export function atExit(task: () => void): void {
  tasks.add(task);
  if (hooked) return;
  hooked = true;
  // Ahead of core's listener, which passes on the problems that these tasks report.
  host?.prependListener?.("exit", runTasks);
  if ("Deno" in globalThis) host?.prependListener?.("uncaughtExceptionMonitor", beforeCrash);
}

function runTasks(): void {
  exiting = true;
  for (const task of tasks) task();
}

/** Deno emits no `exit` after an uncaught error. A handler of its `error` event may yet save the process. */
function beforeCrash(): void {
  if (exiting || host?.listenerCount("uncaughtException")) return;
  runTasks();
  exiting = false;
}

export function cancelAtExit(task: () => void): void {
  tasks.delete(task);
}

/** Whether there will be no later turn. Node's own flag covers a sink that is first used in an exit listener. */
export function isExiting(): boolean {
  return exiting || host?._exiting === true;
}

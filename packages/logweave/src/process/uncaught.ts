import { flush, getLogger } from "@logweave/core";

/**
 * Logs what is about to end the thread, and returns a function that stops that. A monitor, unlike a
 * handler, leaves the report on stderr, the exit status and the program's own handlers as they are.
 */
export function logUncaughtErrors(before: () => void): () => void {
  const monitor = (err: unknown, origin: string) => {
    before();
    getLogger("/process").fatal(
      { err },
      origin === "unhandledRejection" ? "unhandled rejection" : "uncaught exception",
    );
    void flush();
  };
  process.on("uncaughtExceptionMonitor", monitor);
  return () => void process.off("uncaughtExceptionMonitor", monitor);
}

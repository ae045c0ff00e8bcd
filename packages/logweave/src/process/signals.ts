import { flush, reopen } from "@logweave/core";
import type { Signal } from "../setup/options.ts";

export interface SignalActions {
  reload(): void;
  beforeDrain(): void;
}

/** Handles these signals, and returns a function that gives them back. Node sends none to worker threads. */
export function takeSignals(signals: readonly Signal[], actions: SignalActions): () => void {
  const undo = [...new Set(signals)].map((signal) => {
    if (signal === "SIGTERM" || signal === "SIGINT") return drainOn(signal, actions);
    const handler = () => (signal === "SIGHUP" ? actions.reload() : reopen());
    process.on(signal, handler);
    return () => void process.off(signal, handler);
  });
  return () => {
    for (const each of undo) each();
  };
}

/** Drains, and then lets the signal do what it would have done without us. */
function drainOn(signal: Signal, { beforeDrain }: SignalActions): () => void {
  let wanted = true;
  const drain = () => {
    beforeDrain();
    return flush();
  };
  const raise = () => {
    process.off("exit", raise);
    beforeDrain();
    // Sinks that hold records back, or are in no channel, drain at this as they would at an exit.
    (process as NodeJS.EventEmitter).emit(Symbol.for("logweave.ending"));
    void flush();
    process.kill(process.pid, signal);
  };
  // Ours runs first and steps aside, because some handlers, such as signal-exit's, end the process only
  // when they find no other. A second signal during a slow drain then ends it at once, too.
  const handler = () => {
    const alone = process.listenerCount(signal) === 0;
    const drained = drain();
    if (alone) {
      process.on("exit", raise);
      void drained.then(raise);
    } else {
      process.nextTick(resume);
    }
  };
  const resume = () => {
    if (!wanted) return;
    process.prependOnceListener(signal, handler);
    process.off("beforeExit", turnOnceMore).once("beforeExit", turnOnceMore);
  };
  // A program often ends its own cleaning up by raising the signal again. That reaches us only if the
  // event loop turns once more, and the status would otherwise be 0.
  const turnOnceMore = () => void setImmediate(() => {});

  process.prependOnceListener(signal, handler);
  return () => {
    wanted = false;
    process.off(signal, handler).off("beforeExit", turnOnceMore);
  };
}

type Listener = (event: "beforeExit" | "exit") => void;

const listeners = /* @__PURE__ */ new Set<Listener>();

const HOOKS = {
  beforeExit: () => announce("beforeExit"),
  exit: () => announce("exit"),
};

function announce(event: keyof typeof HOOKS): void {
  for (const listener of [...listeners]) listener(event);
}

/** Tells `listener` of the process's end until the returned function is called. Any number share two hooks. */
export function onEnding(listener: Listener): () => void {
  const hook = (method: "prependListener" | "off") => {
    // They go ahead of the core's own, which passes on the reports that were held back.
    for (const [event, run] of Object.entries(HOOKS)) (process as NodeJS.EventEmitter)[method](event, run);
  };
  if (listeners.add(listener).size === 1) hook("prependListener");
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) hook("off");
  };
}

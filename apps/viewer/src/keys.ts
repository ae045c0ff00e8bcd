import { useEffect, useEffectEvent } from "react";

/** Keys that a focused button or link uses itself. */
const PRESSING = ["Enter", " "];

/** Page-wide keys, by `event.key`. They leave alone whatever is being typed into a control. */
export function useKeys(actions: Readonly<Record<string, () => void>>): void {
  const onKey = useEffectEvent((event: KeyboardEvent) => {
    const target = event.target as HTMLElement;
    const action = actions[event.key];
    const modified =
      event.metaKey || ((event.ctrlKey || event.altKey) && !event.getModifierState("AltGraph"));
    if (!action || modified || event.defaultPrevented || target.closest("dialog")) return;
    if (target.closest("input, select") && event.key !== "Escape") return;
    if (target.closest("button, a, summary") && PRESSING.includes(event.key)) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);
}

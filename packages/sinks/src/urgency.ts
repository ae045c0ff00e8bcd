import type { LogRecord } from "@logweave/core";

/** Whether a record must not wait in a buffer. A custom level counts at its severity. */
export function isUrgent({ levelInfo: { severity } }: LogRecord): boolean {
  return severity === "error" || severity === "fatal";
}

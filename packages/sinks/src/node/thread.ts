import { createRecord } from "@logweave/core";

/** Core has to find this out for its records anyway, so asking it loads nothing more. */
export function isWorkerThread(): boolean {
  return createRecord({}).origin.threadId !== 0;
}

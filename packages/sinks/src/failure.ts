import type { Problem } from "@logweave/core";

/** The report for something that was thrown. `what` says what could not be done. */
export function failure(code: string, what: string, cause: unknown, lost = 0): Problem {
  return { code, message: `${what}: ${describe(cause)}`, cause, lost };
}

function describe(thrown: unknown): string {
  try {
    return String((thrown as Error | undefined)?.message ?? thrown);
  } catch {
    return "an unreadable value was thrown";
  }
}

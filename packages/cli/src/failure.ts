import { getSystemErrorMap } from "node:util";

/** The command was asked for something that makes no sense, as opposed to meeting bad data. */
export class UsageError extends Error {}

/** The cause of a failure in plain words, without the name of the system call. */
export function describeFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { code, errno, syscall } = error as NodeJS.ErrnoException;
  if (code === "EISDIR") return "is a folder, not a file";
  return (syscall && errno && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

export function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === code;
}

export interface Diagnostic {
  /** What has an error does not apply. What has a warning does. */
  readonly severity: "error" | "warning";
  /** The file's name, or that of the variable or flag. */
  readonly file: string;
  /** From 1. It is 0 for a fault of the whole. */
  readonly line: number;
  readonly message: string;
}

/** `file:line: message`, which editors and terminals can follow. */
export function formatDiagnostic({ severity, file, line, message }: Diagnostic): string {
  return `${file}${line ? `:${line}` : ""}: ${severity === "warning" ? "warning: " : ""}${message}`;
}

/** What was thrown, cut in the middle if it quotes a long line, so that the advice at its end stays. */
export function causeOf(thrown: unknown): string {
  const { message } = thrown as Error;
  return message.length > 300 ? `${message.slice(0, 120)}…${message.slice(-170)}` : message;
}

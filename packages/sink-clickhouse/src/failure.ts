/**
 * The server's codes for a value that it cannot parse or convert, or that a constraint or `throwIf` forbids.
 * A missing table or a wrong password is not among them: someone can mend those while the records wait.
 */
const BAD_DATA = [6, 25, 26, 27, 38, 41, 53, 69, 70, 72, 117, 395, 469, 691];

/** Whether the same batch would fail for ever, and so block all that comes after it. */
export function isBadData(error: unknown): boolean {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  // The client finds the code only in the wording of newer servers.
  const number = Number(code ?? /^Code: (\d+)/.exec(String(message))?.[1]);
  // Of a proxy's answer it passes on only the body.
  return Number.isNaN(number)
    ? /(Entity|Payload|Content) Too Large/i.test(String(message))
    : BAD_DATA.includes(number);
}

export function describeFailure(error: unknown): string {
  const { code, message } = Object(error) as { code?: unknown; message?: unknown };
  return String(message || code || error)
    .replace(/\s+/g, " ")
    .trim()
    .slice(0, 300);
}

import { errorCode, fs } from "../builtins.ts";
import { waitUntil } from "../wait.ts";

/** The lock is held for one rename, so this is long. */
const LONGEST_WAIT = 1000;
const STALE_AFTER = 10_000;

/** Runs `task` while no other thread or process runs one under the same lock file. */
export function withLock(path: string, task: () => void): void {
  if (!waitUntil(() => take(path), LONGEST_WAIT)) throw new Error(`another writer holds ${path}`);
  try {
    task();
  } finally {
    fs.rmSync(path, { force: true });
  }
}

function take(path: string): boolean {
  try {
    fs.closeSync(fs.openSync(path, "wx"));
    return true;
  } catch (thrown) {
    if (errorCode(thrown) !== "EEXIST") throw thrown;
  }
  // A holder that was killed has left it behind.
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats && Math.abs(Date.now() - stats.mtimeMs) > STALE_AFTER) fs.rmSync(path, { force: true });
  return false;
}

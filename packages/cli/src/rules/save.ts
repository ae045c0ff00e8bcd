import { createHash } from "node:crypto";
import { constants, type Stats } from "node:fs";
import {
  access,
  type FileHandle,
  lstat,
  open,
  readFile,
  readlink,
  realpath,
  rename,
  rm,
  stat,
} from "node:fs/promises";
import { dirname, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import {
  type DebugFile,
  editDebugFile,
  formatDiagnostic,
  parseDebugFile,
  type RuleEdit,
} from "@logweave/config";
import { hasCode } from "../failure.ts";

/** The file is no longer what the edit was based on. */
export class EditedElsewhere extends Error {}

/** A save takes milliseconds, so a lock as old as this was left by one that was killed. */
const STALE_LOCK = 10_000;
const LARGEST_FILE = 1 << 20;

/** The bytes of a `.debug` file. One that does not exist yet has none. */
export async function readRuleBytes(path: string): Promise<Uint8Array> {
  const stats = await statIfThere(path);
  if (!stats) return new Uint8Array();
  if (!stats.isFile()) throw new Error("it is not a regular file");
  if (stats.size > LARGEST_FILE)
    throw new Error("the file is over 1 MiB, which is too large for a .debug file");
  return readFile(path);
}

export function versionOf(bytes: Uint8Array): string {
  return createHash("sha256").update(bytes).digest("base64url");
}

/**
 * Sets or removes one rule, so that a watcher sees the old file or the new one and nothing in between.
 * The new contents are written to a lock file, whose name also makes simultaneous saves take turns.
 */
export async function saveRule(
  path: string,
  edit: RuleEdit,
  version?: string,
): Promise<{ before: DebugFile; after: DebugFile }> {
  const target = await followLinks(path);
  await readRuleBytes(target);
  const lock = await takeLock(`${target}.lock`);
  try {
    const bytes = await readRuleBytes(target);
    if (version !== undefined && version !== versionOf(bytes)) throw new EditedElsewhere();
    const edited = editDebugFile(bytes, edit);
    const after = parseDebugFile(edited, { file: path });
    refuseErrors(after);
    await copyPermissions(target, lock);
    await lock.writeFile(edited);
    await lock.sync();
    await lock.close();
    if (Buffer.compare(bytes, edited) === 0) await rm(`${target}.lock`);
    else await rename(`${target}.lock`, target);
    return { before: parseDebugFile(bytes, { file: path }), after };
  } catch (error) {
    await lock.close();
    await rm(`${target}.lock`, { force: true });
    throw error;
  }
}

function refuseErrors({ diagnostics }: DebugFile): void {
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error)
    throw new Error(
      `a running program would reject the file until this is fixed: ${formatDiagnostic(error)}`,
    );
}

/** Renaming over a link would replace the link, and leave the file that it names as it was. */
async function followLinks(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if (!hasCode(error, "ENOENT")) throw error;
    const link = await readlink(path).catch(() => undefined);
    return link === undefined ? path : followLinks(resolve(dirname(path), link));
  }
}

async function takeLock(path: string): Promise<FileHandle> {
  for (;;) {
    try {
      return await open(path, "wx");
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
      const held = await lstat(path).catch(() => undefined);
      if (held && Math.abs(Date.now() - held.mtimeMs) > STALE_LOCK) await rm(path, { force: true });
      else await sleep(20);
    }
  }
}

async function copyPermissions(from: string, to: FileHandle): Promise<void> {
  const stats = await statIfThere(from);
  if (!stats) return;
  // A rename asks only for the folder's permission, and would get round a file's being read-only.
  await access(from, constants.W_OK);
  // Only root may give a file away. For anyone else the mode has to do.
  await to.chown(stats.uid, stats.gid).catch(() => {});
  await to.chmod(stats.mode);
}

async function statIfThere(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if (hasCode(error, "ENOENT")) return undefined;
    throw error;
  }
}

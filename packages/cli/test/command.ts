import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../dist/bin.js", import.meta.url));

export interface Running {
  readonly child: ChildProcessWithoutNullStreams;
  stdout: string;
  stderr: string;
}

/** A folder that lasts as long as the test, with these files in it. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "logweave-cli-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) writeFileSync(join(folder, name), contents);
  return folder;
}

/** Starts the built command in a folder, which is also its home. */
export function start(folder: string, args: string[], env: NodeJS.ProcessEnv = {}): Running {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: folder,
    env: { HOME: folder, TZ: "UTC", ...env },
  });
  onTestFinished(() => void child.kill());
  const running = { child, stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"] as const) {
    child[name].setEncoding("utf8").on("data", (text) => {
      running[name] += text;
    });
  }
  child.stdin.on("error", () => {});
  return running;
}

export async function logweave(
  folder: string,
  args: string[],
  input: string | Uint8Array = "",
  env?: NodeJS.ProcessEnv,
) {
  const running = start(folder, args, env);
  running.child.stdin.end(input);
  const [status] = await once(running.child, "close");
  return { status: status as number, stdout: running.stdout, stderr: running.stderr };
}

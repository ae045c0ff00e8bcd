import { execFileSync, spawn } from "node:child_process";
import * as fs from "node:fs";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";

const PROGRAM = new URL("program.mjs", import.meta.url).href;

export const isLinux = process.platform === "linux";

/** A new folder, which goes when the test ends. */
export function newFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "logweave-")));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Retries `check` until it stops throwing. */
export function eventually<T>(check: () => T | Promise<T>): Promise<T> {
  return vi.waitFor(check, { timeout: 40_000, interval: 10 });
}

export interface ChildOptions {
  folder?: string;
  /** A descriptor. By default it is a socket that the test reads. */
  stdout?: number;
  env?: Record<string, string>;
  flags?: string[];
  /** A command that runs the rest of its arguments. */
  under?: string[];
}

export interface Ending {
  status: number | NodeJS.Signals | null;
  stdout: Buffer;
  stderr: string;
}

/** Runs `code` in a real process, after program.mjs and on the built packages. */
export function startChild(code: string, options: ChildOptions = {}) {
  const { folder = newFolder(), stdout = "pipe", env, flags = [], under = [] } = options;
  const control = newFolder();
  const saidFile = join(control, "said");
  fs.writeFileSync(saidFile, "");
  fs.writeFileSync(join(control, "main.mjs"), `import ${JSON.stringify(PROGRAM)};\n${code}`);
  const [command, ...args] = [...under, process.execPath, ...flags, join(control, "main.mjs")];
  const child = spawn(command as string, args, {
    stdio: ["ignore", stdout, "pipe"],
    env: { ...process.env, ...env, FOLDER: folder, SAID: saidFile },
  });
  onTestFinished(() => void child.kill("SIGKILL"));

  const output: Buffer[] = [];
  let stderr = "";
  child.stdout?.on("data", (chunk) => output.push(chunk));
  child.stderr?.on("data", (chunk) => {
    stderr += chunk;
  });
  const ended = new Promise<Ending>((resolve, reject) => {
    child.on("error", reject);
    child.on("close", (status, signal) =>
      resolve({ status: status ?? signal, stdout: Buffer.concat(output), stderr }),
    );
  });
  return {
    folder,
    process: child,
    ended,
    /** Waits for the child's `say(name, value)`. */
    said: <T = unknown>(name: string): Promise<T> =>
      eventually(() => {
        const lines = fs.readFileSync(saidFile, "utf8").split("\n").slice(0, -1);
        const found = lines.map((line) => JSON.parse(line)).find(([each]) => each === name);
        if (!found) throw new Error(`The child has not said "${name}". Its stderr: ${stderr}`);
        return found[1];
      }),
    /** Ends the child's `await told(name)`. */
    tell: (name: string) => fs.writeFileSync(`${saidFile}.${name}`, ""),
    read: (name: string) => fs.readFileSync(join(folder, name)),
  };
}

/** Runs a child that must end well. */
export async function runChild(code: string, options?: ChildOptions) {
  const child = startChild(code, options);
  const ending = await child.ended;
  if (ending.status !== 0) throw new Error(`The child ended with ${ending.status}: ${ending.stderr}`);
  return { ...child, ...ending };
}

/** A real pipe, which nobody reads until `read` is called. */
export function newPipe() {
  const path = join(newFolder(), "pipe");
  execFileSync("mkfifo", [path]);
  const readEnd = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  const writeEnd = fs.openSync(path, "w");
  let reader: Socket | undefined;
  let isReadEndOpen = true;
  let isWriteEndOpen = true;
  const closeReadEnd = () => {
    if (isReadEndOpen && !reader) fs.closeSync(readEnd);
    isReadEndOpen = false;
    reader?.destroy();
  };
  const closeWriteEnd = () => {
    if (isWriteEndOpen) fs.closeSync(writeEnd);
    isWriteEndOpen = false;
  };
  onTestFinished(() => {
    closeReadEnd();
    closeWriteEnd();
  });
  return {
    path,
    writeEnd,
    closeReadEnd,
    /** Resolves with everything, once `writers` have ended. `delay` is the pause after each read. */
    async read(writers: Promise<unknown>, delay = 0, onData?: (soFar: Buffer) => void): Promise<Buffer> {
      void writers.then(closeWriteEnd);
      reader = new Socket({ fd: readEnd, writable: false });
      const chunks: Buffer[] = [];
      for await (const chunk of reader) {
        chunks.push(chunk);
        onData?.(Buffer.concat(chunks));
        if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      }
      return Buffer.concat(chunks);
    },
  };
}

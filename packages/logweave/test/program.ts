import { spawn } from "node:child_process";
import { once } from "node:events";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

const PACKAGE = fileURLToPath(new URL("..", import.meta.url));

/** Gives a program the whole API as `lw`, a logger, and ways to wait for the test. */
const PRELUDE = `
import * as lw from "logweave";
import fs from "node:fs";
const log = lw.getLogger("/app");
const say = (value) => fs.writeSync(3, JSON.stringify(value ?? null) + "\\n");
const until = async (holds) => { while (!holds()) await new Promise((resolve) => setTimeout(resolve, 10)); };
const stayAlive = () => setInterval(() => {}, 1000);
`;

export interface RunOptions {
  args?: string[];
  env?: Record<string, string>;
}

/** An application's folder, with the built package installed and an empty home directory. */
export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "logweave-app-")));

  constructor(files: Record<string, string> = {}) {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
    for (const folder of ["node_modules", "home"]) mkdirSync(this.path(folder));
    symlinkSync(PACKAGE, this.path("node_modules/logweave"));
    for (const [name, text] of Object.entries(files)) this.write(name, text);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(`${name}~`), text);
    renameSync(this.path(`${name}~`), this.path(name));
  }

  /** Writes a module that has the prelude. */
  module(name: string, code: string): this {
    this.write(name, PRELUDE + code);
    return this;
  }

  read(name: string): string {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), "utf8") : "";
  }

  messages(name: string): string[] {
    return messagesOf(this.read(name));
  }

  start(code: string, options: RunOptions = {}) {
    return this.module("main.mjs", code).exec(process.execPath, {
      ...options,
      args: ["main.mjs", ...(options.args ?? [])],
    });
  }

  run(code: string, options?: RunOptions) {
    return this.start(code, options).ended;
  }

  exec(command: string, { args = [], env }: RunOptions) {
    const child = spawn(command, args, {
      cwd: this.folder,
      env: { PATH: process.env.PATH, HOME: this.path("home"), ...env },
      stdio: ["ignore", "pipe", "pipe", "pipe"],
    });
    onTestFinished(() => void child.kill("SIGKILL"));
    const text = ["", "", "", ""];
    child.stdio.forEach((stream, index) => {
      stream?.on("data", (chunk) => {
        text[index] += chunk;
      });
    });
    const output = {
      get stdout() {
        return text[1] as string;
      },
      get stderr() {
        return text[2] as string;
      },
      /** The values that the program gave to `say`. */
      get said(): unknown[] {
        return jsonLines(text[3] as string);
      },
    };
    const ended = once(child, "close").then(([status, signal]) => ({ ...output, status, signal }));
    const says = (value: unknown) => eventually(() => output.said).toContainEqual(value);
    return { child, output, ended, says };
  }
}

export function eventually<T>(ask: () => T) {
  return expect.poll(ask, { timeout: 30_000, interval: 10 });
}

export function jsonLines(text: string): Record<string, unknown>[] {
  return text
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

export function messagesOf(text: string): string[] {
  return jsonLines(text).map((line) => line.msg as string);
}

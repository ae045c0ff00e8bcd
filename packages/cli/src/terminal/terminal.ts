import { escapeControls } from "@logweave/core";
import { describeFailure, hasCode } from "../failure.ts";

/** Whoever was reading the output has stopped, as `head` does. That is no failure. */
export class OutputClosed extends Error {}

/** Work that ends sooner than this shows no progress at all. */
const PROGRESS_DELAY = 1000;
const PROGRESS_INTERVAL = 200;

/** A command's output, its complaints, and the line of progress that must not get between them. */
export class Terminal {
  /** Damage or an error was reported, so the exit status is 1. */
  failed = false;
  private showsProgress = false;
  private nextProgress = performance.now() + PROGRESS_DELAY;

  constructor() {
    // A failed write reaches its callback. Without listeners it would also end the process.
    process.stdout.on("error", () => {});
    process.stderr.on("error", () => {});
  }

  /** Resolves when the bytes may be reused, so that a slow reader holds the command back. */
  write(output: Uint8Array | string): Promise<void> {
    if (process.stdout.isTTY) {
      this.clearProgress();
      this.nextProgress = performance.now() + PROGRESS_DELAY;
    }
    return new Promise((resolve, reject) => {
      process.stdout.write(output, (error) => {
        if (!error) resolve();
        else if (hasCode(error, "EPIPE") || hasCode(error, "ECONNRESET")) reject(new OutputClosed());
        else reject(new Error(`cannot write the output: ${describeFailure(error)}`));
      });
    });
  }

  /** Lines may quote a file, so nothing in them is allowed to drive the terminal. */
  print(lines: readonly string[]): Promise<void> {
    return this.write(lines.map((line) => `${escapeControls(line)}\n`).join(""));
  }

  note(message: string): void {
    this.clearProgress();
    process.stderr.write(`logweave: ${escapeControls(message)}\n`);
  }

  fail(message: string): void {
    this.failed = true;
    this.note(message);
  }

  progress(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.nextProgress) return;
    this.nextProgress = performance.now() + PROGRESS_INTERVAL;
    this.showsProgress = true;
    process.stderr.write(`\r${describe()}\x1b[K`);
  }

  clearProgress(): void {
    if (this.showsProgress) process.stderr.write("\r\x1b[K");
    this.showsProgress = false;
  }
}

import { closeSync, mkdirSync, openSync, writeSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { ByteBuffer, type Destination, type Encoder, Level, type Sink } from "@logweave/core";

export interface StdioOptions {
  sync?: boolean | undefined;
  overflow?: "wait" | "drop" | undefined;
}

export interface FileOptions extends StdioOptions {
  rotate?: "hourly" | "daily" | undefined;
  maxSize?: number | string | undefined;
  keep?: number | undefined;
  compress?: boolean | undefined;
  fsync?: boolean | undefined;
  background?: boolean | undefined;
}

export function fileSink(path: string, encoder: Encoder, options: FileOptions = {}): Sink {
  const file = resolve(path);
  mkdirSync(dirname(file), { recursive: true });
  let descriptor: number | undefined;
  const sink = bufferedSink(() => (descriptor ??= openSync(file, "a")), encoder, options.sync, {});
  const close = () => {
    sink.flush();
    if (descriptor !== undefined) closeSync(descriptor);
    descriptor = undefined;
  };
  return { ...sink, file, close, reopen: close };
}

export function stdoutSink(encoder: Encoder, options: StdioOptions = {}): Sink {
  const terminal = process.stdout.isTTY === true;
  return bufferedSink(() => 1, encoder, terminal || options.sync, { terminal });
}

export function stderrSink(encoder: Encoder, options: StdioOptions = {}): Sink {
  const terminal = process.stderr.isTTY === true;
  return { ...bufferedSink(() => 2, encoder, terminal || options.sync, { terminal }), role: "stderr" };
}

function bufferedSink(
  open: () => number,
  encoder: Encoder,
  sync: boolean | undefined,
  destination: Destination,
) {
  const out = new ByteBuffer();
  const writer = encoder.open(out, destination);
  let scheduled = false;
  const flush = () => {
    scheduled = false;
    writer.seal?.();
    try {
      for (let done = 0; done < out.length; ) {
        try {
          done += writeSync(open(), out.bytes, done, out.length - done);
        } catch (thrown) {
          if ((thrown as NodeJS.ErrnoException).code !== "EAGAIN") throw thrown;
        }
      }
    } finally {
      out.clear();
    }
  };
  const write: Sink["write"] = (record) => {
    writer.write(record);
    if (sync || out.length >= 1 << 16 || record.level & (Level.error | Level.fatal)) flush();
    else if (!scheduled) {
      scheduled = true;
      setImmediate(flush);
    }
  };
  return { write, flush, wantsSource: encoder.wantsSource };
}

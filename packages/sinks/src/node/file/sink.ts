import type { Encoder, Sink } from "@logweave/core";
import { checkEncoder } from "../../options.ts";
import { BackgroundSink } from "../background/sink.ts";
import { BufferedSink } from "../buffered-sink.ts";
import { errorCode, fs, paths } from "../builtins.ts";
import { patienceOf } from "../options.ts";
import { isWorkerThread } from "../thread.ts";
import { checkFormat } from "./format.ts";
import { LogFile } from "./log-file.ts";
import { DATE_TOKEN } from "./names.ts";
import { OpenFile, statIfThere } from "./open-file.ts";
import { type FileOptions, type FileSettings, fileSettings } from "./options.ts";
import { Schedule } from "./schedule.ts";

/** These may pass, and are no reason for a program not to start. */
const PASSING_FAULTS = ["ENOSPC", "EDQUOT", "EMFILE", "ENFILE", "EIO"];

/**
 * Appends to a file, and creates it and its folder if need be. The name may hold `{date}` and `{pid}`.
 * Throws if an option is bad or the file cannot be opened.
 */
export function fileSink(path: string | URL, encoder: Encoder, options: FileOptions = {}): Sink {
  checkEncoder("fileSink", encoder);
  const given = fileSettings(path, options);
  checkWritable(given.path);
  checkFormat(given.path, encoder.format);
  const settings = behindLink(given);
  // A worker's own worker would end with it, and take the waiting records along.
  const background = options.background && !isWorkerThread();
  const [sink, file] = (background ? inBackground : inForeground)(encoder, settings, options);
  return {
    write: (record) => sink.write(record),
    flush: () => sink.flush(),
    close: () => sink.close(),
    reopen: () => sink.reopen(),
    get file() {
      return file.name;
    },
    wantsSource: encoder.wantsSource,
  };
}

type Parts = [sink: BufferedSink | BackgroundSink, file: { readonly name: string }];

function inBackground(encoder: Encoder, settings: FileSettings, options: FileOptions): Parts {
  const sink = new BackgroundSink(encoder, settings, patienceOf(options));
  return [sink, sink];
}

function inForeground(encoder: Encoder, settings: FileSettings, options: FileOptions): Parts {
  const file = new LogFile(settings, {
    note: (problem) => sink.ledger.note(problem),
    report: () => sink.ledger.report(),
  });
  const schedule = settings.rotate && new Schedule(settings.rotate, (turn) => file.enter(turn));
  const sink = new BufferedSink(encoder, file, { ...patienceOf(options), sync: !!options.sync, schedule });
  return [sink, file];
}

/** Rotation renames the file that a link leads to, so that the link goes on leading to the current one. */
function behindLink(settings: FileSettings): FileSettings {
  const { path, rotate, maxSize } = settings;
  const isLinked =
    (rotate || Number.isFinite(maxSize)) &&
    statIfThere(path)?.isFile() &&
    fs.lstatSync(path).isSymbolicLink();
  return isLinked ? { ...settings, path: fs.realpathSync(path) } : settings;
}

/** Holds nothing open, so that a sink which is made and never used costs nothing. */
function checkWritable(path: string): void {
  try {
    if (path.includes(DATE_TOKEN)) {
      fs.mkdirSync(paths.dirname(path), { recursive: true });
      fs.accessSync(paths.dirname(path), fs.constants.W_OK);
    } else if (!statIfThere(path)?.isFIFO()) {
      // To open and close a pipe would end its reader.
      new OpenFile(path).close();
    }
  } catch (cause) {
    if (PASSING_FAULTS.includes(errorCode(cause) ?? "")) return;
    throw new Error(`Cannot open the log file ${path}: ${(cause as Error).message}`, { cause });
  }
}

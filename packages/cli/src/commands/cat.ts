import { fstatSync } from "node:fs";
import { ByteBuffer, type Layout } from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import { type Command, Option } from "commander";
import { describeFailure, UsageError } from "../failure.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { addInputOptions, type InputOptions, readInput } from "./input.ts";

interface CatOptions extends InputOptions {
  json?: boolean;
  time?: string | false;
  walltime?: boolean;
  epoch?: boolean;
  noLevel?: boolean;
  noPath?: boolean;
  brief?: boolean;
  color?: boolean;
  object?: boolean;
  classname?: boolean;
  thread?: boolean;
  source?: boolean;
  prefix?: string;
}

const EXAMPLES = `
Examples:
  logweave cat logs/app.lwb
  logweave cat -f logs/app.lwb --level warn
  logweave cat web-*.jsonl.gz --since 15m --path /db --grep timeout
  logweave cat logs/app.lwb --where user=ann --where 'ms>250' --json | jq .msg
  node server.js | logweave cat --walltime`;

/** `--level` and `--path` are filters, so `--no-level` and `--no-path` are flags of their own, not their opposites. */
class HidingOption extends Option {
  override negate = false;
}

export function addCat(program: Command, terminal: Terminal): void {
  const command = program
    .command("cat")
    .summary("print logs as text or JSON, merged by time")
    .description(
      "Print Logweave's binary and JSON logs, and pino's, bunyan's and winston's, merged by time.",
    );
  addInputOptions(command)
    .optionsGroup("Output:")
    .option("-f, --follow", "keep printing as the files grow, across rotation and truncation")
    .option("-j, --json", "print JSON lines")
    .optionsGroup("Text layout:")
    .option("--time <strftime>", "the format of the time")
    .addOption(new Option("--walltime", "the time as HH:MM:SS.mmm").conflicts(["time", "epoch"]))
    .addOption(new Option("--epoch", "the time as seconds.microseconds").conflicts("time"))
    .option("--utc", "show times, and read --since and --until, in UTC")
    .option("--no-time", "leave the time out")
    .addOption(new HidingOption("--no-level", "leave the level out"))
    .addOption(new HidingOption("--no-path", "leave the path out"))
    .option("--brief", "a level of one letter and a path of fixed width")
    .option("--source", "show the file and line of the call")
    .option("--thread", "show the thread")
    .option("--classname", "show the class name")
    .option("--object", "show the object id")
    .option("--prefix <text>", "start every line with this")
    .option("--color", "use colour even when the output is no terminal")
    .option("--no-color", "use no colour")
    .addHelpText("after", EXAMPLES)
    .action((files: string[], options: CatOptions) => cat(files, options, terminal));
}

async function cat(files: string[], options: CatOptions, terminal: Terminal): Promise<void> {
  const out = new ByteBuffer(1 << 20);
  const writer = openWriter(options, out);
  // At the other end of a pipe there may be a pager, which owns the screen.
  const progress = !fstatSync(1).isFIFO() && files.length > 0;
  await readInput(files, { ...options, progress }, terminal, {
    record: (record) => writer.write(record),
    async pause() {
      if (out.length > 0) await terminal.write(out.contents());
      out.clear();
    },
  });
}

function openWriter(options: CatOptions, out: ByteBuffer) {
  try {
    const encoder = options.json ? jsonEncoder() : textEncoder(layoutOf(options));
    return encoder.open(out, { terminal: !!process.stdout.isTTY });
  } catch (error) {
    throw new UsageError(describeFailure(error));
  }
}

function layoutOf(options: CatOptions): Layout {
  const { utc, brief, color, object, thread, source, prefix } = options;
  const time = options.walltime ? "%H:%M:%S.%3N" : options.epoch ? "%s.%6N" : options.time;
  const columns = { level: !options.noLevel, path: !options.noPath };
  const layout = {
    ...columns,
    time,
    utc,
    brief,
    color,
    object,
    className: options.classname,
    thread,
    source,
    prefix,
  };
  return Object.fromEntries(Object.entries(layout).filter(([, value]) => value !== undefined));
}

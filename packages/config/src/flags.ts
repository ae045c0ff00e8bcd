import type { ChannelSettings } from "@logweave/core";
import { causeOf, type Diagnostic } from "./diagnostic.ts";
import { type FileOutput, formatOfName, type OutputFormat, parseFormat } from "./output.ts";
import { parseRuleList } from "./rule-list.ts";

export interface FlagSettings {
  /** From `--log`. */
  readonly channels: ChannelSettings;
  /** One for each `--log-file`. */
  readonly outputs: readonly FileOutput[];
  /** From `--log-format`. */
  readonly format: OutputFormat | undefined;
  /** From `--log-config`. */
  readonly debugFile: string | undefined;
  /** The other arguments, in their order. */
  readonly rest: string[];
  /** Warnings only. */
  readonly diagnostics: readonly Diagnostic[];
}

const FLAG = /^(--log(?:-file|-format|-config)?)(?:=(.*))?$/s;

/**
 * Takes `--log`, `--log-file`, `--log-format` and `--log-config` from before any `--`. A bad value throws
 * a `TypeError` that names the flag.
 */
export function parseFlags(argv: readonly string[]): FlagSettings {
  const { flags, rest } = separate(argv);
  const read = <T>(name: string, parse: (value: string) => T): T[] =>
    flags.filter(([flag]) => flag === name).map(([, value]) => naming(name, value, parse));

  const lists = read("--log", parseRuleList);
  // A later flag replaces an earlier one's rule for the same pattern, so that an alias can be overridden.
  const rules = lists
    .map((list) => list.rules)
    .reduce(
      (earlier, later) => [...earlier.filter(([old]) => !later.some(([own]) => own === old)), ...later],
      [],
    );
  const format = read("--log-format", parseFormat).at(-1);
  return {
    channels: rules.length > 0 ? { main: { rules } } : {},
    outputs: read("--log-file", (file) => ({
      channel: "main",
      line: 0,
      file,
      format: format ?? formatOfName(file),
    })),
    format,
    debugFile: read("--log-config", String).at(-1),
    rest,
    diagnostics: lists
      .flatMap((list) => list.warnings)
      .map((message) => ({ severity: "warning", file: "--log", line: 0, message })),
  };
}

function separate(argv: readonly string[]): { flags: [flag: string, value: string][]; rest: string[] } {
  const flags: [string, string][] = [];
  const rest: string[] = [];
  let index = 0;
  while (index < argv.length && argv[index] !== "--") {
    const argument = argv[index++] as string;
    const [, flag, joined] = FLAG.exec(argument) ?? [];
    if (flag) flags.push([flag, joined ?? (argv[index]?.startsWith("--") ? "" : (argv[index++] ?? ""))]);
    else rest.push(argument);
  }
  return { flags, rest: rest.concat(argv.slice(index)) };
}

function naming<T>(flag: string, value: string, parse: (value: string) => T): T {
  if (value.trim() === "") throw new TypeError(`Bad flag ${flag}: it needs a value`);
  try {
    return parse(value);
  } catch (cause) {
    throw new TypeError(`Bad flag ${flag}: ${causeOf(cause)}`, { cause });
  }
}

import { formatOfName, type Output } from "../output.ts";
import type { OutputOptions } from "./options.ts";

/**
 * Adds one line's output options to the outputs so far, or throws and adds nothing. Each `file=` and
 * `syslog=` starts an output. A line with neither continues `open`. Returns the output that the next may continue.
 */
export function addOutputs(
  outputs: Output[],
  open: Output | undefined,
  options: readonly OutputOptions[],
  place: { channel: string; line: number },
): Output | undefined {
  const groups = groupByDestination(options);
  const [first] = groups;
  if (!first) return open;
  if (hasDestination(first)) {
    for (const output of groups.map((group) => complete({ ...place, ...group }))) outputs.push(output);
  } else if (open) {
    outputs[outputs.length - 1] = complete({ ...open, ...first });
  } else {
    throw new TypeError(`${spell(Object.keys(first)[0])} needs a file= or syslog= on its line or above it`);
  }
  return outputs.at(-1);
}

function groupByDestination(options: readonly OutputOptions[]): OutputOptions[] {
  const groups: OutputOptions[] = [];
  for (const option of options) {
    const last = groups.at(-1);
    if (last && !(hasDestination(option) && hasDestination(last))) Object.assign(last, option);
    else groups.push({ ...option });
  }
  return groups;
}

function hasDestination({ file, syslog }: OutputOptions): boolean {
  return file !== undefined || syslog !== undefined;
}

function complete(output: OutputOptions & { channel: string; line: number }): Output {
  if (output.file !== undefined) {
    if (output.sync && output.background) throw new TypeError("a file cannot be both sync and background");
    const rotates = output.rotate || output.maxSize || output.file.includes("{date}");
    if (!rotates && (output.keep || output.compress)) {
      throw new TypeError(
        `${spell(output.keep ? "keep" : "compress")} needs a rotate= or max_size= on its line or above it`,
      );
    }
    return { format: formatOfName(output.file), ...output } as Output;
  }
  const misplaced = Object.keys(output).find((key) => !["channel", "line", "syslog", "format"].includes(key));
  if (misplaced) throw new TypeError(`${spell(misplaced)} is for a file, not for syslog`);
  if (output.format === "binary") throw new TypeError("syslog takes format=text or format=json, not binary");
  return output as Output;
}

function spell(key: string | undefined): string {
  return `the option ${key === "maxSize" ? "max_size" : key}`;
}

import type { ChannelSettings } from "@logweave/core";
import { causeOf, type Diagnostic } from "./diagnostic.ts";
import { parseRuleList } from "./rule-list.ts";

export interface EnvironmentSettings {
  /** From `LOG_LEVEL`. */
  readonly channels: ChannelSettings;
  /** From `LOGWEAVE_CONFIG`. */
  readonly debugFile: string | undefined;
  /** From `LOGDIR`: where relative log files go. */
  readonly directory: string | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Never throws: other tools set `LOG_LEVEL` too, so a value that does not parse is only a diagnostic. */
export function parseEnvironment(env: Readonly<Record<string, string | undefined>>): EnvironmentSettings {
  const paths = { debugFile: env.LOGWEAVE_CONFIG || undefined, directory: env.LOGDIR || undefined };
  const place = { file: "LOG_LEVEL", line: 0 };
  try {
    const { rules, warnings } = parseRuleList(env.LOG_LEVEL ?? "");
    return {
      ...paths,
      channels: rules.length > 0 ? { main: { rules } } : {},
      diagnostics: warnings.map((message) => ({ severity: "warning", ...place, message })),
    };
  } catch (thrown) {
    const message = `ignored: ${causeOf(thrown)}`;
    return { ...paths, channels: {}, diagnostics: [{ severity: "error", ...place, message }] };
  }
}

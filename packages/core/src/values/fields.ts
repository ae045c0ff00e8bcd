import type { Redactor } from "./redact.ts";
import type { Entries } from "./value.ts";

/** Fields as callers give them. */
export type Fields = object;

/**
 * Fields that are copied once and added to many records. The copy is not redacted, because a logger is
 * often made before the configuration that says what to hide.
 */
export interface Bindings {
  readonly entries: Entries;
  readonly hasLazy: boolean;
  redactedBy: Redactor | undefined;
  redacted: Entries;
}

import {
  type ByteBuffer,
  formatSpecifier,
  type LogRecord,
  parseTemplate,
  type Specifier,
  type Statement,
} from "@logweave/core";
import type { Alphabet } from "./alphabet.ts";
import { type Chunk, chunkOf, putChunk } from "./chunk.ts";
import { putNumber } from "./numbers.ts";

/** How a format writes the text of a message. */
export interface MessageStyle {
  readonly alphabet: Alphabet;
  /** Without this, a message that the alphabet cannot write is left to the caller. */
  readonly escaped: ((text: string) => string) | undefined;
}

interface Step {
  readonly specifier: Specifier;
  readonly arity: number;
  /** A string, or a number, can be written as it is. */
  readonly takesString: boolean;
  readonly takesNumber: boolean;
  readonly after: Chunk;
}

const NO_STEPS: readonly Step[] = [];

/** Writes the messages of one statement straight from their arguments, without making strings of them. */
export class MessagePlan {
  private readonly first: Chunk;
  private readonly steps: readonly Step[];
  /** Set when the message has to be made as a string after all. */
  private readonly last: Chunk | undefined;

  /** `before` and `after` are whatever the line always has around the message. They join its chunks. */
  constructor(
    { template, argumentCount }: Statement,
    private readonly style: MessageStyle,
    before: string,
    after: string,
  ) {
    const { alphabet, escaped = String } = style;
    const { literals, specifiers } =
      template && argumentCount > 0
        ? parseTemplate(template)
        : { literals: [template ?? ""], specifiers: [] };
    const direct =
      template !== undefined &&
      specifiers.reduce((sum, specifier) => sum + specifier.arity, 0) === argumentCount &&
      (style.escaped !== undefined || alphabet.allows(template));
    const literal = (index: number): string =>
      escaped(literals[index] as string) + (index === specifiers.length ? after : "");

    this.first = chunkOf(direct ? before + literal(0) : before);
    this.last = direct ? undefined : chunkOf(after);
    this.steps =
      direct && argumentCount > 0
        ? specifiers.map((specifier, index) => ({
            specifier,
            arity: specifier.arity,
            takesString: specifier.text === "%s",
            takesNumber: specifier.text === "%s" || specifier.text === "%d",
            after: chunkOf(literal(index + 1)),
          }))
        : NO_STEPS;
  }

  /** If this returns false, some of the message may be in the buffer, and the caller has to take it back. */
  put(out: ByteBuffer, record: LogRecord): boolean {
    putChunk(out, this.first);
    if (this.steps.length > 0) return this.putArguments(out, record);
    return this.last === undefined || this.putWhole(out, record, this.last);
  }

  private putArguments(out: ByteBuffer, { args }: LogRecord): boolean {
    const { steps } = this;
    let next = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as Step;
      const arg = args[next];
      // Only the full conversion shows -0.
      if (typeof arg === "number" && step.takesNumber && (arg !== 0 || 1 / arg > 0)) {
        putNumber(out, arg);
      } else {
        const text =
          typeof arg === "string" && step.takesString ? arg : formatSpecifier(step.specifier, args, next);
        if (!this.putText(out, text)) return false;
      }
      next += step.arity;
      putChunk(out, step.after);
    }
    return true;
  }

  private putWhole(out: ByteBuffer, record: LogRecord, last: Chunk): boolean {
    if (!this.putText(out, record.message)) return false;
    putChunk(out, last);
    return true;
  }

  private putText(out: ByteBuffer, text: string): boolean {
    const { alphabet, escaped } = this.style;
    if (alphabet.put(out, text)) return true;
    if (escaped) out.text(escaped(text));
    return escaped !== undefined;
  }
}

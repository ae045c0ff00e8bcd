import { type ByteBuffer, convert, type LogRecord, parseTemplate, type Specifier } from "@logweave/core";
import type { Alphabet } from "./alphabet.ts";
import { type Chunk, chunkOf, putChunk } from "./chunk.ts";
import { putNumber } from "./numbers.ts";

interface Step {
  readonly specifier: Specifier;
  /** A string, or a number, can be written as it is. */
  readonly takesString: boolean;
  readonly takesNumber: boolean;
  readonly after: Chunk;
}

interface Compiled {
  readonly first: Chunk;
  readonly steps: readonly Step[];
  /** How many arguments the steps take; -1 if the template needs escaping that only the slow way can do. */
  readonly arity: number;
}

const MOST_TEMPLATES = 4096;
const LONGEST_TEMPLATE = 1024;

/** Writes a message straight from its template and arguments, without making a string of it. */
export class MessageWriter {
  private readonly templates = new Map<string, Compiled>();
  /** `null` marks text that was seen once. Most text that is seen only once is never seen again. */
  private readonly texts = new Map<string, Chunk | null>();

  /** Without `escaped`, a message that has a character outside the alphabet is left to the caller. */
  constructor(
    private readonly out: ByteBuffer,
    private readonly alphabet: Alphabet,
    private readonly escaped?: (text: string) => string,
  ) {}

  /** If this returns false, some of the message may be in the buffer, and the caller has to take it back. */
  put(record: LogRecord): boolean {
    const { template, args } = record;
    if (template.length > LONGEST_TEMPLATE) return this.putText(record.message);
    if (args.length === 0) return this.putPlain(template);
    const { first, steps, arity } = this.templates.get(template) ?? this.compile(template);
    if (arity !== args.length) return this.putText(record.message);

    const { out } = this;
    putChunk(out, first);
    let next = 0;
    for (let index = 0; index < steps.length; index++) {
      const step = steps[index] as Step;
      const arg = args[next];
      // Zero is left out because it may be -0, which only the full conversion shows.
      if (typeof arg === "number" && step.takesNumber && (arg !== 0 || 1 / arg > 0)) putNumber(out, arg);
      else if (
        !this.putText(typeof arg === "string" && step.takesString ? arg : convert(step.specifier, args, next))
      ) {
        return false;
      }
      next += step.specifier.arity;
      putChunk(out, step.after);
    }
    return true;
  }

  private putText(text: string): boolean {
    if (this.alphabet.put(this.out, text)) return true;
    if (this.escaped) this.out.text(this.escaped(text));
    return this.escaped !== undefined;
  }

  private putPlain(text: string): boolean {
    let chunk = this.texts.get(text);
    if (chunk === undefined) {
      if (this.texts.size === MOST_TEMPLATES) this.texts.clear();
      this.texts.set(text, null);
      return this.putText(text);
    }
    if (chunk === null) {
      if (!this.escaped && !this.alphabet.allows(text)) return false;
      chunk = this.literal(text);
      this.texts.set(text, chunk);
    }
    putChunk(this.out, chunk);
    return true;
  }

  private compile(template: string): Compiled {
    const { literals, specifiers } = parseTemplate(template);
    const steps = specifiers.map((specifier, index) => ({
      specifier,
      takesString: specifier.text === "%s",
      takesNumber: specifier.text === "%s" || specifier.text === "%d",
      after: this.literal(literals[index + 1] as string),
    }));
    const usable = this.escaped || this.alphabet.allows(template);
    const arity = usable ? specifiers.reduce((sum, specifier) => sum + specifier.arity, 0) : -1;
    const compiled = { first: this.literal(literals[0] as string), steps, arity };
    if (this.templates.size === MOST_TEMPLATES) this.templates.clear();
    this.templates.set(template, compiled);
    return compiled;
  }

  private literal(text: string): Chunk {
    return chunkOf(this.escaped ? this.escaped(text) : text);
  }
}

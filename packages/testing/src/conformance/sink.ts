import type { Sink } from "@logweave/core";
import { pause, within } from "../timers.ts";
import { type Carrier, CONTENT_RULES, writing } from "./content.ts";
import { type Arrived, collect, expectEachOnce, marksIn, type Output, type Probe, probes } from "./output.ts";
import { Breach, type ConformanceTest, type Rule, toTest } from "./rule.ts";

/** A new sink, and a way to see its destination. */
export interface SinkUnderTest {
  sink: Sink;
  /** All that has reached the destination so far. It is also called after `close`, and must not flush. */
  read(): Output | PromiseLike<Output>;
  /** Called last, whatever the outcome, to remove a file or stop a server. */
  cleanUp?(): unknown;
}

export interface SinkConformanceOptions {
  /** How many milliseconds `read` may lag behind `flush`, where nothing acknowledges a write. Default: 0. */
  lag?: number | undefined;
  /** How many milliseconds the sink may take to settle a promise. Default: 4,000. */
  timeout?: number | undefined;
}

/** The tests that a sink must pass. `open` is called once for each of them. */
export function sinkConformance(
  open: () => SinkUnderTest | PromiseLike<SinkUnderTest>,
  { lag = 0, timeout = 4000 }: SinkConformanceOptions = {},
): ConformanceTest[] {
  if (typeof open !== "function")
    throw new TypeError("sinkConformance takes a function that makes { sink, read }");
  return [...CONTENT_RULES, ...SINK_RULES].map((rule) =>
    toTest("sink", rule, async () => {
      const subject = await open();
      if (typeof subject?.sink?.write !== "function" || typeof subject.read !== "function") {
        throw new Breach("The function must return { sink, read }, where the sink has write().");
      }
      const trial = new SinkTrial(subject, lag, timeout);
      try {
        await rule.check(trial);
      } finally {
        await trial.release();
      }
    }),
  );
}

const SINK_RULES: readonly Rule<SinkTrial>[] = [
  {
    name: "flush",
    demand: "when flush() settles, all that was written before it has arrived, and the sink goes on working",
    async check(trial) {
      await trial.flush();
      trial.write(probes(3, "first batch, record"));
      await trial.flush();
      await trial.expectAll(" after flush()");

      trial.write(probes(3, "second batch, record"));
      const earlier = trial.flush();
      // Its failure is reported below. Until then it must not count as unhandled.
      earlier.catch(() => {});
      trial.write(probes(3, "third batch, record"));
      await trial.flush();
      await trial.expectAll(" after a flush() that overlapped another");
      await earlier;
    },
  },
  {
    name: "close",
    demand: "close() sends on whatever is waiting",
    async check(trial) {
      trial.write(probes(5));
      await trial.close();
      await trial.expectAll(" after close()");
    },
  },
  {
    name: "repeated close",
    demand: "close() may be called again, during the first call or after it, and repeats no record",
    async check(trial) {
      trial.write(probes(5));
      await trial.flush();
      await Promise.all([trial.close(), trial.close()]);
      await trial.close();
      await trial.expectAll(" after three calls of close()");
    },
  },
  {
    name: "reopen",
    demand: "reopen(), if the sink has it, loses and repeats nothing",
    async check(trial) {
      trial.write(probes(3, "earlier record"));
      trial.subject.sink.reopen?.();
      await trial.carry(probes(3, "later record"));
    },
  },
];

const BURST = 20;

/** Drives one sink as the core does. */
class SinkTrial implements Carrier {
  private readonly sent: Probe[] = [];
  private readonly promised: Promise<void>[] = [];
  private rejection: Breach | undefined = undefined;
  private closed = false;

  constructor(
    readonly subject: SinkUnderTest,
    private readonly lag: number,
    private readonly timeout: number,
  ) {}

  write(sent: readonly Probe[]): void {
    for (const each of sent) {
      this.sent.push(each);
      const result = writing(each, (record) => this.subject.sink.write(record));
      const settled = Promise.resolve(result).catch((cause) => {
        this.rejection ??= new Breach(`Given ${each.label}, write() rejected with ${String(cause)}`, {
          cause,
        });
      });
      this.promised.push(settled);
    }
  }

  /** Both flushes and closes, so that a fault in only one of them breaks only its own rule. */
  async carry(sent: readonly Probe[]): Promise<Arrived> {
    for (let start = 0; start < sent.length; start += BURST) {
      if (start > 0) await pause(0);
      this.write(sent.slice(start, start + BURST));
    }
    await this.flush();
    await this.close();
    return this.expectAll("");
  }

  flush(): Promise<void> {
    return this.call("flush");
  }

  close(): Promise<void> {
    this.closed = true;
    return this.call(this.subject.sink.close ? "close" : "flush");
  }

  async expectAll(when: string): Promise<Arrived> {
    let arrived = await this.read();
    for (let waited = 0; waited < this.lag && !this.isComplete(arrived); waited += 20) {
      await pause(20);
      arrived = await this.read();
    }
    expectEachOnce(arrived, this.sent, when);
    return arrived;
  }

  async release(): Promise<void> {
    // The rule has had its verdict, and a second fault must not hide it.
    if (!this.closed) await this.close().catch(() => {});
    await this.subject.cleanUp?.();
  }

  private async read(): Promise<Arrived> {
    return collect(await this.subject.read());
  }

  private isComplete(arrived: Arrived): boolean {
    const marks = new Set(marksIn(arrived));
    return this.sent.every(({ mark }) => marks.has(mark));
  }

  private async call(method: "flush" | "close"): Promise<void> {
    const late = (what: string) => () => new Breach(`${what} did not settle in ${this.timeout} ms.`);
    const written = Promise.all(this.promised);
    const result = (async () => this.subject.sink[method]?.())().catch((cause) => {
      throw new Breach(`${method}() failed with ${String(cause)}`, { cause });
    });
    await within(this.timeout, result, late(`${method}()`));
    await within(this.timeout, written, late("A promise from write()"));
    if (this.rejection) throw this.rejection;
  }
}

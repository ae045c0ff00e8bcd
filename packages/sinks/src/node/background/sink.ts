import { ByteBuffer, type Encoder, type LogRecord, type RecordWriter, type Sink } from "@logweave/core";
import { atExit, cancelAtExit, isExiting } from "../../exit.ts";
import { labelOfFile, type Turn } from "../file/calendar.ts";
import { DATE_TOKEN } from "../file/names.ts";
import { statIfThere } from "../file/open-file.ts";
import type { FileSettings } from "../file/options.ts";
import { Schedule } from "../file/schedule.ts";
import { Ledger } from "../ledger.ts";
import type { Patience } from "../wait.ts";
import type { Message } from "./consumer.ts";
import { Producer } from "./producer.ts";
import { Flag } from "./ring.ts";
import { WriterThread } from "./thread.ts";

/** Encodes each record and hands it to another thread at once, so that none waits on this one. */
export class BackgroundSink implements Sink {
  name: string;
  private readonly out = new ByteBuffer(1 << 14);
  private readonly writer: RecordWriter;
  private readonly chained: boolean;
  private readonly schedule: Schedule | undefined;
  private readonly ledger = new Ledger(() => this.announce());
  /** There is one from the first record until `close`. */
  private producer: Producer | undefined = undefined;

  /** What the thread has to be told before the next record. */
  private owed = 0;
  private turn: Turn | undefined = undefined;
  private fresh = true;
  /** An estimate of the file's size, which lets a chained format start afresh just where the file is full. */
  private size = 0;

  constructor(
    encoder: Encoder,
    private readonly settings: FileSettings,
    private patience: Patience,
  ) {
    this.name = settings.path;
    this.writer = encoder.open(this.out);
    this.chained = this.writer.reset !== undefined;
    this.schedule = settings.rotate && new Schedule(settings.rotate, (turn) => this.enter(turn));
    const found = statIfThere(this.name);
    if (found && !this.isOutdated(found.mtimeMs)) this.size = found.size;
  }

  write(record: LogRecord): void {
    const { ledger, schedule } = this;
    const producer = this.producer ?? this.start();
    producer.thread.listen();
    if (schedule?.hasTurned(record.time)) schedule.turn();
    ledger.channel = record.channel;
    if (!(this.catchUp(producer) && this.put(producer, record, 0)))
      ledger.note({ code: "overflow", message: `${this.name} is not written fast enough`, lost: 1 });
    if (isExiting()) this.stopIfStuck();
    ledger.report();
  }

  flush(): Promise<void> | undefined {
    if (isExiting()) return void this.drainAtExit();
    this.announce();
    const written = this.producer?.follow() ?? true;
    if (written === true) return undefined;
    return written.then((done) => {
      if (!done) this.ledger.note({ code: "deadline", message: `writing to ${this.name} is stuck` });
      this.announce();
    });
  }

  /** Blocks until the ring is empty, so that a sink which follows it on the same file keeps the order. */
  close(): Promise<void> | undefined {
    const { producer } = this;
    if (!producer) return undefined;
    const stopped = this.stop(producer, this.drain(producer));
    this.ledger.report();
    return stopped?.then(() => this.ledger.report());
  }

  reopen(): void {
    this.owed |= Flag.reopen;
    this.reset();
    this.announce();
  }

  private start(): Producer {
    const settings = { ...this.settings, chained: this.chained };
    const thread = new WriterThread(
      settings,
      (message) => this.hear(message),
      () => this.ledger.report(),
    );
    if (this.schedule) this.owed |= Flag.period;
    this.producer = new Producer(thread, this.patience);
    atExit(this.drainAtExit);
    return this.producer;
  }

  private stop(producer: Producer, written: boolean): Promise<void> | undefined {
    const lost = producer.pending;
    if (!written) this.ledger.note({ code: "overflow", message: `writing to ${this.name} is stuck`, lost });
    this.producer = undefined;
    this.reset();
    this.ledger.stopRetrying();
    cancelAtExit(this.drainAtExit);
    return producer.thread.stop(written);
  }

  /** Waits for the records, and then for the notice of any that were lost. */
  private drain(producer: Producer): boolean {
    const written = producer.drain();
    producer.thread.listen();
    if (written && this.ledger.unannounced > 0 && this.catchUp(producer)) producer.drain();
    return written;
  }

  private stopIfStuck(): void {
    const { producer } = this;
    if (!producer || this.drain(producer)) return;
    this.stop(producer, false);
    // One wait is enough for an exit. What is logged after it is written at once or not at all.
    this.patience = { overflow: "drop", maxWait: 0 };
  }

  private readonly drainAtExit = (): void => {
    this.stopIfStuck();
    this.ledger.report();
  };

  private announce(): void {
    const { producer } = this;
    producer?.thread.listen();
    if (producer) this.catchUp(producer);
    this.ledger.report();
  }

  /** Sends what must come before the next record. Returns false if there is no room. */
  private catchUp(producer: Producer): boolean {
    const { ledger } = this;
    if (!producer.isAccepting()) return false;
    if (this.owed & Flag.period && !this.request(producer, Flag.period, JSON.stringify(this.turn)))
      return false;
    if (this.owed & Flag.reopen && !this.request(producer, Flag.reopen)) return false;
    const { unannounced } = ledger;
    if (unannounced === 0) return true;
    try {
      if (!this.put(producer, ledger.notice(), Math.min(unannounced, 2 ** 31 - 1))) return false;
    } catch {
      // The encoder cannot take a notice, and `onError` has had the count.
    }
    ledger.unannounced -= unannounced;
    return true;
  }

  private request(producer: Producer, flag: Flag, text = ""): boolean {
    const { out } = this;
    out.clear();
    out.text(text);
    if (!producer.put(out.view, out.length, flag, 0)) return false;
    this.owed &= ~flag;
    return true;
  }

  private put(producer: Producer, record: LogRecord, announces: number): boolean {
    const { out } = this;
    this.encode(record);
    if (this.chained && this.size > 0 && this.size + out.length > this.settings.maxSize) {
      this.startFile();
      this.encode(record);
    }
    const flags = this.fresh ? Flag.fresh : 0;
    this.fresh = false;
    this.size += out.length;
    if (producer.put(out.view, out.length, flags, announces)) return true;
    this.size -= out.length;
    this.reset();
    return false;
  }

  private encode(record: LogRecord): void {
    const { out, writer } = this;
    out.clear();
    try {
      writer.write(record);
    } catch (thrown) {
      out.length = 0;
      writer.seal?.();
      this.reset();
      throw thrown;
    }
    writer.seal?.();
    out.reserve(3);
  }

  private hear({ problem, unannounced, reset }: Message): void {
    if (reset) this.startFile();
    if (problem) this.ledger.note(problem, unannounced);
  }

  private isOutdated(modified: number): boolean {
    const { settings, turn } = this;
    return !!turn && !!settings.rotate && labelOfFile(modified, settings.rotate, turn) < turn.label;
  }

  private enter(turn: Turn): void {
    this.turn = turn;
    this.name = this.settings.path.replace(DATE_TOKEN, turn.label);
    this.owed |= Flag.period;
    this.startFile();
  }

  private startFile(): void {
    this.size = 0;
    this.reset();
  }

  private reset(): void {
    this.writer.reset?.();
    this.fresh = true;
  }
}

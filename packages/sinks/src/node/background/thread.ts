import type { MessagePort, Worker } from "node:worker_threads";
import { isExiting } from "../../exit.ts";
import { failure } from "../../failure.ts";
import { Consumer, type ConsumerSettings, type Message } from "./consumer.ts";
import { Cell, Owner, Ring } from "./ring.ts";
import type { WorkerData } from "./worker.ts";

/** The text of worker.ts, bundled. The build fills it in, so that no file has to be found at run time. */
declare const LOGWEAVE_WORKER_SOURCE: string;

/** One run of the background thread, as the producer sees it. If there can be no thread, it stands in. */
export class WriterThread {
  readonly ring = new Ring();
  private worker: Worker | undefined = undefined;
  private port: MessagePort | undefined = undefined;
  private standIn: Consumer | undefined = undefined;
  private heard = 0;

  /** `hear` may be called at any point. `idle` follows it when no call of the producer's is under way. */
  constructor(
    private readonly settings: ConsumerSettings,
    private readonly hear: (message: Message) => void,
    private readonly idle: () => void,
  ) {
    try {
      if (isExiting()) this.takeOver();
      else this.start();
    } catch (thrown) {
      this.fail(thrown);
    }
  }

  /** Takes the messages that have come, which a producer that never yields would not get otherwise. */
  listen(): void {
    const sent = this.ring.read(Cell.messages);
    if (sent === this.heard) return;
    this.heard = sent;
    const { receiveMessageOnPort } = process.getBuiltinModule("node:worker_threads");
    for (let next = receiveMessageOnPort(this.port as MessagePort); next; ) {
      this.receive(next.message);
      next = receiveMessageOnPort(this.port as MessagePort);
    }
  }

  /** Does the writing, if that has fallen to this thread. */
  help(): void {
    const { standIn } = this;
    if (standIn) while (standIn.pump() > 0);
  }

  hurry(): void {
    this.ring.ringBell();
    this.help();
  }

  /** Writing the ring out is quicker than waiting for a thread that has not started yet. */
  takeOver(): void {
    if (this.ring.claim(Owner.producer)) this.standInForWorker();
  }

  /** Ends the thread. If all is `written`, the promise is for its last compression. */
  stop(written: boolean): Promise<void> | undefined {
    const { ring, standIn, worker } = this;
    Atomics.store(ring.cells, Cell.closing, 1);
    ring.ringBell();
    if (standIn) {
      standIn.file.release();
      return standIn.file.finish();
    }
    if (!written || !worker || isExiting()) return undefined;
    worker.ref();
    return new Promise((resolve) => worker.once("exit", () => resolve(this.listen())));
  }

  private start(): void {
    const { MessageChannel, Worker } = process.getBuiltinModule("node:worker_threads");
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerData = { memory: this.ring.memory, settings: this.settings, port: port2 };
    // It inherits no flags, since a preloaded module might set up logging and start another such thread.
    const options = {
      eval: true,
      execArgv: [],
      env: {},
      name: "logweave",
      workerData,
      transferList: [port2],
    };
    this.worker = new Worker(LOGWEAVE_WORKER_SOURCE, options);
    this.worker.on("error", (thrown) => {
      this.fail(thrown);
      this.idle();
    });
    this.worker.unref();
    this.port = port1.on("message", (message) => {
      this.receive(message);
      this.idle();
    });
    this.port.unref();
  }

  private receive(message: Message & { errorCode?: string }): void {
    if (message.errorCode) Object.assign(message.problem?.cause as object, { code: message.errorCode });
    this.hear(message);
  }

  private fail(thrown: unknown): void {
    if (this.standIn) return;
    const what = `the calling thread writes ${this.settings.path}, because the background thread failed`;
    this.hear({ problem: failure("background", what, thrown) });
    this.standInForWorker();
    this.help();
  }

  private standInForWorker(): void {
    Atomics.store(this.ring.cells, Cell.owner, Owner.producer);
    this.standIn = new Consumer(new Ring(this.ring.memory).resume(), this.settings, this.hear);
  }
}

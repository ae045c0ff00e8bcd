import type { Socket } from "node:net";
import type { Link, LinkEvents } from "./link.ts";
import type { Settings } from "./options.ts";

/**
 * Syslog has no acknowledgement, and a write to a dead connection succeeds: the reset comes a round trip
 * later. So what was written this recently is kept, and sent again if the connection breaks.
 */
const DOUBT_MILLISECONDS = 2000;
/** A receiver that closes in good order has read all but what crossed with its goodbye. */
const CROSSING_MILLISECONDS = 200;
const MOST_DOUBTFUL_BYTES = 1 << 22;

interface Batch {
  readonly messages: Buffer[];
  readonly size: number;
  readonly time: number;
}

/** RFC 6587 over TCP and RFC 5425 over TLS: each message follows its length in bytes and a space. */
export class StreamLink implements Link {
  private readonly socket: Socket;
  private state: "opening" | "open" | "ending" | "over" = "opening";
  private writing: Batch | undefined = undefined;
  private readonly doubtful: Batch[] = [];
  private doubtfulBytes = 0;
  private openedAt = 0;
  private deadline: NodeJS.Timeout | undefined = undefined;

  constructor(
    private readonly settings: Settings,
    private readonly events: LinkEvents,
  ) {
    this.socket = connect(settings);
    this.expect("no connection");
    this.socket.once(settings.transport === "tls" ? "secureConnect" : "connect", () => this.opened());
    this.socket.on("error", (error) => this.finish(error));
    this.socket.once("end", () => this.closedByReceiver());
    // Nothing is expected, but only a socket that reads hears that the other side has closed.
    this.socket.resume();
  }

  get ready(): boolean {
    return this.state === "open" && this.writing === undefined;
  }

  get pending(): number {
    return this.writing?.messages.length ?? 0;
  }

  send(messages: Buffer[]): void {
    const frames = Buffer.concat(messages.flatMap((message) => [Buffer.from(`${message.length} `), message]));
    const batch = { messages, size: frames.length, time: performance.now() };
    this.writing = batch;
    this.socket.write(frames, (error) => {
      if (error || this.writing !== batch || this.state === "over") return;
      this.written(batch);
      this.events.onProgress();
    });
    // Mostly the system has taken it all already. Not waiting for the callback lets a burst, or an exit, go on.
    if (this.socket.writableLength === 0 && !this.socket.errored) this.written(batch);
    else this.expect("the receiver took nothing");
  }

  end(): void {
    if (this.state === "opening") process.nextTick(() => this.finish(undefined));
    if (this.state !== "open") return;
    // A server rejects a client's certificate after the handshake, by closing. That must not pass for a receipt.
    const probation = this.openedAt + CROSSING_MILLISECONDS - performance.now();
    clearTimeout(this.deadline);
    if (this.settings.transport === "tls" && probation > 0) {
      this.deadline = setTimeout(() => setImmediate(() => this.end()), probation);
      return;
    }
    this.state = "ending";
    // The receiver closes its side when it has read everything, which is as near to a receipt as there is.
    this.socket.ref().end();
    // One that never does is no reason to fail.
    this.deadline = setTimeout(() => this.finish(undefined), Math.min(this.settings.timeout / 2, 1000));
  }

  destroy(): void {
    this.state = "over";
    clearTimeout(this.deadline);
    this.socket.destroy();
  }

  private opened(): void {
    clearTimeout(this.deadline);
    this.state = "open";
    this.openedAt = performance.now();
    this.socket.setNoDelay(true).setKeepAlive(true, 30_000).unref();
    this.events.onProgress();
  }

  private written(batch: Batch): void {
    clearTimeout(this.deadline);
    this.writing = undefined;
    this.doubtful.push(batch);
    this.doubtfulBytes += batch.size;
    this.forgetOld();
  }

  private forgetOld(age = DOUBT_MILLISECONDS): void {
    const oldest = performance.now() - age;
    while (this.doubtful[0] && (this.doubtful[0].time < oldest || this.doubtfulBytes > MOST_DOUBTFUL_BYTES)) {
      this.doubtfulBytes -= (this.doubtful.shift() as Batch).size;
    }
  }

  private closedByReceiver(): void {
    this.forgetOld(CROSSING_MILLISECONDS);
    const untimely =
      this.state === "opening" || (this.state === "open" && this.doubtful.length + this.pending > 0);
    this.finish(untimely ? new Error("the receiver closed the connection") : undefined);
  }

  /** Node cannot let a process end while a connect or a write is under way, so both have a deadline. */
  private expect(otherwise: string): void {
    const { timeout } = this.settings;
    const late = () => this.finish(new Error(`${otherwise} in ${timeout} ms`));
    const { state, writing } = this;
    // After the application has blocked the thread, timers run first. The socket gets its turn too.
    const check = () => setImmediate(() => this.state === state && this.writing === writing && late());
    this.deadline = setTimeout(check, timeout).unref();
  }

  private finish(error: Error | undefined): void {
    if (this.state === "over") return;
    this.forgetOld();
    const batches = [...(error ? this.doubtful : []), ...(this.writing ? [this.writing] : [])];
    this.destroy();
    this.events.onEnd({ error, unsent: batches.flatMap((batch) => batch.messages), lost: 0 });
  }
}

function connect({ transport, host, port, tls }: Settings): Socket {
  const net = process.getBuiltinModule("node:net");
  if (transport === "tcp") return net.connect({ host, port });
  const servername = net.isIP(host) ? undefined : host;
  return process.getBuiltinModule("node:tls").connect({ servername, ...tls, host, port });
}

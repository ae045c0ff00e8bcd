import { createSocket } from "node:dgram";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { onTestFinished, vi } from "vitest";

export const until = <T>(check: () => T) => vi.waitFor(check, { timeout: 30_000, interval: 10 });

/** A loopback port that nothing listens on, for either transport. */
export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await new Promise((resolve) => server.close(resolve));
  return port;
}

export async function udpReceiver(port = 0) {
  const messages: string[] = [];
  const socket = createSocket("udp4", (bytes) => messages.push(bytes.toString()));
  await once(socket.bind(port, "127.0.0.1"), "listening");
  onTestFinished(() => void socket.close());
  return { url: `udp://127.0.0.1:${socket.address().port}`, messages };
}

/** Reads octet-counted frames strictly. `accept` may deal with a connection itself, and return `false`. */
export async function tcpReceiver(port = 0, accept: (socket: Socket, count: number) => unknown = () => true) {
  const messages: string[] = [];
  const sockets: Socket[] = [];
  const server = createServer((socket) => {
    sockets.push(socket.on("error", () => {}));
    if (accept(socket, sockets.length) === false) return;
    let rest = Buffer.alloc(0);
    socket.on("data", (bytes) => {
      rest = Buffer.concat([rest, bytes]);
      for (let space = rest.indexOf(32); space >= 0; space = rest.indexOf(32)) {
        const length = rest.toString("latin1", 0, space);
        if (!/^[1-9]\d*$/.test(length)) throw new Error(`a frame starts with ${JSON.stringify(length)}`);
        const end = space + 1 + Number(length);
        if (end > rest.length) break;
        messages.push(rest.toString("utf8", space + 1, end));
        rest = rest.subarray(end);
      }
    });
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return { url: `tcp://127.0.0.1:${(server.address() as AddressInfo).port}`, messages, sockets };
}

/** What follows the header and the structured data. */
export function textOf(message: string): string {
  return message.split(" ").slice(7).join(" ");
}

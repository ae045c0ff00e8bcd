import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { getLogger, withContext, withLevel } from "@logweave/core";
import { charge, PaymentError } from "./payment.ts";
import { reserve } from "./stock.ts";

const log = getLogger("/shop/orders");

export interface Order {
  readonly user: string;
  readonly sku: string;
  readonly quantity: number;
  readonly card: string;
}

export interface Shop {
  readonly url: string;
  close(): void;
}

export async function openShop(port = 0): Promise<Shop> {
  let lastId = 0;
  const server = createServer((request, response) => {
    const handle = () => withContext({ requestId: ++lastId }, () => placeOrder(request, response));
    // Fine on loopback. A public service would let only its own operators ask for this.
    void (request.headers["x-debug"] ? withLevel("debug", handle) : handle());
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  log.notice("listening on %s", url);
  return { url, close: () => server.close().closeAllConnections() };
}

async function placeOrder(request: IncomingMessage, response: ServerResponse): Promise<void> {
  try {
    const { user, sku, quantity, card } = (await json(request)) as Order;
    const cents = await log.scope("checkout", async () => {
      const total = await reserve(sku, quantity);
      await charge(card, total);
      return total;
    });
    log.info({ user }, "sold %d of %s", quantity, sku);
    response.writeHead(201).end(JSON.stringify({ cents }));
  } catch (error) {
    log.error(error, "order failed");
    response.writeHead(error instanceof PaymentError ? 402 : 400).end();
  }
}

import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener, type HttpBindings } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import express from "express";
import { Hono } from "hono";
import { onTestFinished } from "vitest";
import { expressLogger, honoLogger, logRequests, type RequestLogOptions } from "../src/index.ts";

export type Handler = (request: IncomingMessage, response: ServerResponse) => unknown;

type Host = (handler: Handler, options: RequestLogOptions<IncomingMessage>) => RequestListener;

/** Each host, serving one handler that is written against Node's request and response. */
export const HOSTS: Record<string, Host> = {
  "node:http": logRequests,
  express: (handler, options) => express().use(expressLogger(options)).use(handler),
  hono(handler, options) {
    const adapted = Object.entries(options).map(([key, value]) => [
      key,
      typeof value === "function" ? (context: { env: HttpBindings }) => value(context.env.incoming) : value,
    ]);
    const app = new Hono<{ Bindings: HttpBindings }>().use(honoLogger(Object.fromEntries(adapted)));
    app.all("*", async ({ env }) => {
      const closed = once(env.outgoing, "close");
      await Promise.all([handler(env.incoming, env.outgoing), closed]);
      return RESPONSE_ALREADY_SENT;
    });
    return getRequestListener(app.fetch);
  },
};

/** Serves on loopback until the test ends. */
export async function listen(served: RequestListener | Server): Promise<{ url: string; port: number }> {
  const server = typeof served === "function" ? createServer(served) : served;
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections?.());
  const { port } = server.address() as AddressInfo;
  return { url: `http://127.0.0.1:${port}`, port };
}

import { createServer } from "node:http";
import { expressLogger, getRequestId, honoLogger, logRequests } from "@logweave/adapter-http";
import express, { type Request } from "express";
import { type Context, Hono } from "hono";

createServer(
  logRequests(async (request, response) => response.end(getRequestId(request)), {
    debug: (request) => request.headers["x-debug"] === "1",
  }),
);

const requests = expressLogger({ fields: (request: Request) => ({ ip: request.ip }) });
express().use(expressLogger()).use("/api", requests).use(requests.errors);
express().use(expressLogger({ skip: (request) => request.url === "/health" }));

new Hono().use(honoLogger()).use(honoLogger({ skip: (context) => context.req.path === "/health" }));
type Env = { Variables: { requestId: string; user: string }; Bindings: { KEY: string } };
new Hono<Env>()
  .use("/api/*", honoLogger({ fields: (context: Context<Env>) => ({ user: context.get("user") }) }))
  .get("/api/id", (context) => context.text(context.get("requestId")));

// @ts-expect-error the hook must answer at once
expressLogger({ debug: async () => true });
// @ts-expect-error a Hono context has no `headers`
honoLogger({ debug: (context) => context.headers.debug });

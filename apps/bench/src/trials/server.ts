import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { startTrial } from "../trial.ts";

const { session, report } = await startTrial();
const log = session.logger("/http");
let count = 0;

const server = createServer((request, response) => {
  const start = performance.now();
  response.end("ok");
  const fields = {
    id: ++count,
    method: request.method,
    url: request.url,
    peer: request.socket.remoteAddress,
    status: response.statusCode,
    milliseconds: Math.round((performance.now() - start) * 1000) / 1000,
  };
  if (session.dialect === "pino") log.info(fields, "request completed");
  else log.info("request completed", fields);
});

server.listen(0, "127.0.0.1", () => console.log((server.address() as AddressInfo).port));

// The end of its input tells it to stop, which also happens if the benchmark dies.
process.stdin.resume().on("end", async () => {
  server.close();
  server.closeAllConnections();
  await session.finish();
  await report(count, {});
});

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { createClient } from "./client.ts";
import { startLogging } from "./logging.ts";
import { serve } from "./serve.ts";
import { openShop } from "./shop/server.ts";
import { tour } from "./tour.ts";

const { values } = parseArgs({ options: { serve: { type: "boolean" } }, allowPositionals: true });

// Keeps the stack in the tour's failed request short enough to read.
Error.stackTraceLimit = 2;

const folder = mkdtempSync(join(tmpdir(), "logweave-demo-"));
const logging = startLogging(folder);
const shop = await openShop();
try {
  await (values.serve ? serve : tour)(createClient(shop.url), logging);
} finally {
  shop.close();
  await logging.close();
  rmSync(folder, { recursive: true });
}

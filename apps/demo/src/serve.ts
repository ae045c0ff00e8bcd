import { setTimeout as sleep } from "node:timers/promises";
import { openViewer } from "@logweave/cli";
import type { Client } from "./client.ts";
import type { Logging } from "./logging.ts";

/** Places an order each second until it is interrupted. */
export async function serve(client: Client, { files }: Logging): Promise<void> {
  let running = true;
  for (const signal of ["SIGINT", "SIGTERM"]) {
    process.once(signal, () => {
      running = false;
    });
  }
  const viewer = await openViewer({ debugFile: files.rules });
  console.log(`\nEdit    ${files.rules}\nViewer  ${viewer.url}\nCtrl-C stops the shop.\n`);
  for (let count = 1; running; count++) {
    await client.order(count % 15 === 0 ? { sku: "kettle", quantity: 20 } : {});
    await sleep(1000);
  }
  await viewer.close();
}

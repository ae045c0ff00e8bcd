// Measures the built viewer in Chromium: pnpm --filter @logweave/viewer bench [RECORDS] [binary|json]
import { mkdtempSync, rmSync, statSync } from "node:fs";
import { cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { binaryEncoder } from "@logweave/codec";
import { jsonEncoder } from "@logweave/format";
import { launchChromium } from "../test/browser.ts";
import { writeShopLog } from "../test/shop-log.ts";
import { measureViewer } from "./steps.ts";

const [written = "1000000", format = "binary"] = process.argv.slice(2);
const count = Number(written.replaceAll("_", ""));
if (!Number.isInteger(count) || count < 10_000 || !["binary", "json"].includes(format)) {
  console.error("usage: bench [RECORDS, from 10000] [binary|json]");
  process.exit(2);
}

const folder = mkdtempSync(join(tmpdir(), "logweave-viewer-bench-"));
try {
  const file = join(folder, "shop.log");
  console.error(`writing ${count} records`);
  writeShopLog(file, format === "json" ? jsonEncoder() : binaryEncoder(), count);
  const browser = await launchChromium();
  const rows = await measureViewer(browser, file, count).finally(() => browser.close());
  const size = `${(statSync(file).size / 1e6).toFixed(0)} MB`;
  console.log(
    `| ${count.toLocaleString("en-US")} records, ${format}, ${size} | Result | Server CPU |\n| --- | --: | --: |`,
  );
  for (const row of rows) console.log(`| ${row.join(" | ")} |`);
  const machine = `${cpus().length} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`;
  console.log(`\nNode ${process.versions.node}, headless Chromium ${browser.version()}, ${machine}.`);
} finally {
  rmSync(folder, { recursive: true });
}

// Logs records that share nothing, and prints the memory in use after each of the given counts, in MiB.
//   node --expose-gc test/memory.mjs text|json|binary 1000000 10000000
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { binaryEncoder } from "@logweave/codec";
import { configure, getLogger, getStats, shutdown } from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import { fileSink } from "@logweave/sinks/node";

const [format, ...counts] = process.argv.slice(2);
const encoder = { text: textEncoder, json: jsonEncoder, binary: binaryEncoder }[format]();
const folder = mkdtempSync(join(tmpdir(), "logweave-"));
configure({ sinks: [fileSink(join(folder, "app.log"), encoder, { maxSize: "64MB", keep: 1 })] });

const log = getLogger("/memory");
const WAYS = [
  (number) => log.info(`message ${number} with %s`, `argument ${number}`),
  (number) => getLogger(`/path/${number}`).info("a path of its own"),
  (number) => log.info({ [`key${number}`]: { [`inner${number}`]: number } }, "keys of its own"),
  (number) =>
    log
      .child(`child${number}`)
      .with({ [`bound${number}`]: number })
      .info("a short-lived child"),
];

const inMebibytes = (bytes) => Number((bytes / 2 ** 20).toFixed(1));
const SAMPLES = 20;
let logged = 0;
for (const count of counts.map(Number)) {
  // Caches fill and start again, so one reading would depend on where in that cycle it falls.
  const step = Math.ceil((count - logged) / SAMPLES);
  let live = 0;
  while (logged < count) {
    for (const end = Math.min(count, logged + step); logged < end; logged++)
      WAYS[logged % WAYS.length](logged);
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    live = Math.max(live, heapUsed + arrayBuffers);
  }
  const resident = process.resourceUsage().maxRSS * 1024;
  console.log(
    JSON.stringify({
      format,
      records: count,
      live: inMebibytes(live),
      resident: inMebibytes(resident),
      lost: getStats().lost,
    }),
  );
}
await shutdown();
rmSync(folder, { recursive: true });

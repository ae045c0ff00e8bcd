import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { newFolder, runChild, startChild } from "../../../test/child.ts";
import { expectJoined, expectRecords, FORMATS } from "../../../test/logs.ts";

const RECORDS = 3000;

/** Two processes, each with a worker thread, and one of them with a background sink. */
async function logTogether(format: string, options: object): Promise<string> {
  const folder = newFolder();
  const logging = (writer: string, background: boolean) => `
    use(fileSink(inFolder("app.log"), encoders.${format}, ${JSON.stringify({ ...options, background })}));
    say("${writer}");
    await told("go");
    while (logged() < ${RECORDS}) { count(100, "${writer}", "-".repeat(logged() % 300 ? 0 : 100)); await pause(1); }
    await shutdown({ timeout: 30_000 });
    if (problems.length > 0) throw new Error(JSON.stringify(problems));`;
  const children = ["a", "b"].map((name) => ({
    name,
    ...startChild(`inWorker(${JSON.stringify(logging(`${name}2`, true))}); ${logging(name, name === "b")}`, {
      folder,
    }),
  }));
  for (const { said, name } of children) await said(`${name}2`);
  for (const { tell } of children) tell("go");
  for (const { ended } of children) expect(await ended).toMatchObject({ status: 0, stderr: "" });
  return folder;
}

const ALL = { a: RECORDS, a2: RECORDS, b: RECORDS, b2: RECORDS };

test.each(FORMATS)("processes and threads append %s to one file without tearing a record", async (format) => {
  expectJoined(await logTogether(format, {}), format, ALL);
});

test.each(FORMATS)("processes and threads rotate one %s file without losing a record", async (format) => {
  const folder = await logTogether(format, { maxSize: "50KB" });
  expect(readdirSync(folder).length).toBeGreaterThan(1);
  expectJoined(folder, format, ALL);
});

test("processes and threads compress what they rotate without losing a record", async () => {
  const folder = await logTogether("json", { maxSize: "300KB", compress: true });
  expect(readdirSync(folder)).toContainEqual(expect.stringMatching(/\.gz$/));
  expectJoined(folder, "json", ALL);
});

test("writers that share a file rotate it once when the day ends", async () => {
  const { folder } = await runChild(`
    let time = Date.parse("2031-05-01T23:59:59") * 1000;
    setClock(() => time);
    use(...[1, 2, 3].map(() => fileSink(inFolder("app.log"), encoders.json, { rotate: "daily" })));
    count(1);
    await flush();
    time += 2e6;
    count(1);`);
  expect(readdirSync(folder).sort()).toEqual(["app.2031-05-01.001.log", "app.log"]);
});

test.each([
  ["the process exits", "process.exit();"],
  ["it is terminated", "await worker.terminate();"],
])("a busy worker's records are out when %s", async (_, ending) => {
  const busy = `
    use(stdoutSink(encoders.json), fileSink(inFolder("plain"), encoders.binary),
      fileSink(inFolder("background"), encoders.text, { background: true }));
    count(50);
    fs.writeFileSync(inFolder("busy"), "");
    for (;;);`;
  const { read, stdout } = await runChild(`
    const worker = inWorker(${JSON.stringify(busy)});
    await until(() => fs.existsSync(inFolder("busy")));
    ${ending}`);
  expectRecords(stdout, "json", 0, 50);
  expectRecords(read("plain"), "binary", 0, 50);
  expectRecords(read("background"), "text", 0, 50);
});

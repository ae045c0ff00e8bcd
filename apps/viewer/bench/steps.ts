import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { dirname } from "node:path";
import type { Browser, Page } from "playwright-core";
import { startViewer } from "../test/browser.ts";
import { LAST_MESSAGE } from "../test/shop-log.ts";

type TableRow = [name: string, result: string, cpu: string];

/** Loaded into the server, so that it can say what it has used. */
const REPORTER = "data:text/javascript,process.on('message',()=>process.send(process.resourceUsage()))";

const seconds = (milliseconds: number) => `${(milliseconds / 1000).toFixed(2)} s`;

/** Each time runs from a user's action to its result on the page. A step ends only when that result is right. */
export async function measureViewer(browser: Browser, file: string, count: number): Promise<TableRow[]> {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.setDefaultTimeout(600_000);
  // A user's browser is running already. This one is still busy with its own start.
  await page.waitForTimeout(2000);
  const rows: TableRow[] = [];
  let [start, cpu] = [performance.now(), 0];
  const { child, url } = await startViewer(dirname(file), [file], ["--import", REPORTER]);
  const report = async (name: string) => {
    const elapsed = performance.now() - start;
    rows.push([name, seconds(elapsed), seconds((await usageOf(child)).cpu - cpu)]);
  };
  const step = async (name: string, act: () => Promise<unknown>) => {
    [cpu, start] = [(await usageOf(child)).cpu, performance.now()];
    await act();
    await report(name);
  };
  const search = async (text: string, shown: string) => {
    await page.getByLabel("Search", { exact: true }).fill(text);
    await page.keyboard.press("Enter");
    await settled(page, shown, (matched) => matched < count);
  };
  const clear = async () => {
    await page.keyboard.press("c");
    await settled(page, LAST_MESSAGE, (matched) => matched === count);
  };

  try {
    await page.goto(url, { waitUntil: "commit" });
    await page.waitForFunction(() => document.querySelector("[role=row]"));
    await report("First rows, from starting the command");
    await settled(page, LAST_MESSAGE, (matched) => matched === count);
    await report("Whole file read and last row shown, from starting the command");

    await step("Hide a level", async () => {
      await page.keyboard.press("1");
      await settled(page, LAST_MESSAGE, (matched) => matched < count);
    });
    await clear();
    await step("Search all records for a word", () => search("gateway", "payment for order"));
    await clear();
    await step("Search all records for a field", () => search("ms>=3000", "POST /orders 502"));
    await clear();

    await page.keyboard.press("g");
    await page.locator('[aria-rowindex="1"]').waitFor();
    await step("Jump from the first row to the last with the scrollbar", async () => {
      const track = await page.getByRole("scrollbar").boundingBox();
      if (track) await page.mouse.click(track.x + track.width / 2, track.y + track.height - 2);
      await page.waitForFunction((last) => document.querySelector(`[aria-rowindex="${last}"]`), count);
    });
    const { slow, blank } = await scrollToEnd(page, count);
    rows.push([
      "Scrolling 180 rows a second to the last row: 95th percentile frame",
      `${slow.toFixed(0)} ms`,
      "",
    ]);
    rows.push(["Frames of that with a row missing", `${(100 * blank).toFixed(1)}%`, ""]);
    rows.push([
      "Server's peak resident memory",
      `${((await usageOf(child)).memory / 1e6).toFixed(0)} MB`,
      "",
    ]);
    return rows;
  } finally {
    child.kill();
  }
}

async function usageOf(server: ChildProcess): Promise<{ cpu: number; memory: number }> {
  server.send("usage");
  const [usage] = (await once(server, "message")) as [NodeJS.ResourceUsage];
  return { cpu: (usage.userCPUTime + usage.systemCPUTime) / 1000, memory: usage.maxRSS * 1024 };
}

/** Waits until no work is left, the number of rows passes the test, and the last of them has this text. */
async function settled(page: Page, text: string, isRight: (matched: number) => boolean): Promise<void> {
  for (let rejected = -1; ; ) {
    const handle = await page.waitForFunction(
      ([wanted, not]) => {
        const matched = Number(document.querySelector("[role=grid]")?.ariaRowCount);
        const last = document.querySelector(`[aria-rowindex="${matched}"]`)?.textContent;
        return (
          matched !== not && last?.includes(wanted) && !document.querySelector("[aria-busy=true]") && matched
        );
      },
      [text, rejected] as const,
    );
    rejected = (await handle.jsonValue()) as number;
    if (isRight(rejected)) return;
  }
}

/** Scrolls three rows a frame over the last 1,800 rows, which the page fetches as it goes. */
async function scrollToEnd(page: Page, count: number): Promise<{ slow: number; blank: number }> {
  await page.getByRole("grid").evaluate((grid) => grid.scrollBy(0, -1800 * 24));
  await page.locator(`[aria-rowindex="${count - 1810}"]`).waitFor();
  const frames = await page.getByRole("grid").evaluate(async (grid) => {
    const seen: { took: number; blank: boolean }[] = [];
    for (
      let last = await new Promise(requestAnimationFrame);
      grid.scrollTop + grid.clientHeight < grid.scrollHeight - 1;
    ) {
      grid.scrollBy(0, 72);
      const now = await new Promise(requestAnimationFrame);
      const box = grid.getBoundingClientRect();
      const lowest = document.elementFromPoint(box.left + 20, box.bottom - 4);
      seen.push({ took: now - last, blank: !lowest?.closest("[role=row]") });
      last = now;
    }
    return seen;
  });
  await page.locator(`[aria-rowindex="${count}"]`).waitFor();
  const times = frames.map(({ took }) => took).sort((left, right) => left - right);
  return {
    slow: times[Math.floor(times.length * 0.95)] as number,
    blank: frames.filter(({ blank }) => blank).length / frames.length,
  };
}

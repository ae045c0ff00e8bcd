import { closeSync, openSync, writeFileSync } from "node:fs";
import { ByteBuffer, createRecord, defineLevel, type Encoder, type RecordInput } from "@logweave/core";

const sql = defineLevel("sql", { severity: "debug" });
const USERS = ["ann", "bo", "chidi", "dana", "eli", "farah", "gus", "hana"];
const ITEMS = ["green-tea", "teapot", "mug", "filter", "kettle", "oolong"];

/** The message of the one record that ends the log. */
export const LAST_MESSAGE = "shutting down";

/** Writes exactly `count` records of a made-up shop, with a spell of failing payments. It is the same each time. */
export function writeShopLog(path: string, encoder: Encoder, count: number): void {
  const file = openSync(path, "w");
  const out = new ByteBuffer();
  const writer = encoder.open(out);
  const random = seeded();
  let time = Date.UTC(2026, 2, 1, 9) * 1000;
  let written = 0;
  const write = (input: RecordInput) => {
    time += Math.floor(random() * 4000);
    writer.write(createRecord({ ...input, time, origin: { hostname: "web-1", pid: 4182 } }));
    if (++written < count && out.length < 1 << 16) return;
    writer.seal?.();
    writeFileSync(file, out.contents());
    out.clear();
  };
  while (written < count - 1) {
    const progress = written / count;
    time += Math.floor(
      random() * 90_000 * (1.5 + Math.sin(progress * 11) * 0.7 + Math.sin(progress * 37) * 0.3),
    );
    for (const input of request(random, progress > 0.62 && progress < 0.7).slice(0, count - 1 - written))
      write(input);
  }
  write({ level: "notice", path: "/app", message: LAST_MESSAGE, source: "src/main.ts:58" });
  closeSync(file);
}

function request(random: () => number, troubled: boolean): RecordInput[] {
  const upTo = (limit: number) => Math.floor(random() * limit);
  const requestId = (upTo(0xefffffff) + 0x10000000).toString(16);
  const [user, item, order] = [USERS[upTo(USERS.length)], ITEMS[upTo(ITEMS.length)], 10_000 + upTo(90_000)];
  const inputs: RecordInput[] = [];
  const log = (
    level: string | number,
    place: string,
    depth: number,
    template: string,
    args: unknown[],
    fields = {},
  ) => {
    const [path, line] = place.split(":");
    inputs.push({
      level,
      path,
      depth,
      template,
      args,
      source: `src${path}.ts:${line}`,
      fields: { requestId, ...fields },
    });
  };
  if (random() < 0.55) {
    log("debug", "/cache:22", 0, "%s for %s", [random() < 0.8 ? "hit" : "miss", `item:${item}`]);
    log("info", "/http:41", 0, "GET %s %d", [`/items/${item}`, 200], { ms: 1 + upTo(12) });
    return inputs;
  }
  const failed = random() < (troubled ? 0.5 : 0.0004);
  log("info", "/shop/cart:37", 0, "checking out %d of %s", [1 + upTo(4), item], { user });
  log(sql, "/db/query:64", 1, "update stock where sku = %q", [item], { rows: 1, ms: upTo(900) / 100 });
  if (random() < (troubled ? 0.4 : 0.002))
    log("warn", "/db/pool:88", 2, "waited %d ms for a connection", [200 + upTo(800)], { idle: 0 });
  if (failed)
    log("error", "/shop/payment:52", 1, "payment for order %d failed", [order], {
      user,
      err: paymentError(),
    });
  else log("info", "/shop/payment:47", 1, "charged %.2P for order %d", [500 + upTo(9000), order], { user });
  log("info", "/http:41", 0, "POST %s %d", ["/orders", failed ? 502 : 201], {
    ms: failed ? 3000 + upTo(40) : 20 + upTo(90),
  });
  return inputs;
}

function paymentError(): Error {
  const withFrames = (error: Error, ...frames: string[]) =>
    Object.assign(error, { stack: [`${error}`, ...frames].join("\n    at ") });
  const cause = withFrames(
    Object.assign(new Error("connect timed out"), { code: "ETIMEDOUT" }),
    "Socket.onTimeout (node:net:595:8)",
  );
  return withFrames(
    new Error("the gateway did not answer", { cause }),
    "charge (src/shop/payment.ts:44:11)",
    "async checkout (src/shop/cart.ts:39:3)",
  );
}

function seeded(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 0x7fffffff;
    return state / 0x7fffffff;
  };
}

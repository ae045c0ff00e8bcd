import { ByteBuffer, configure, getLogger, setClock, setThread, shutdown } from "@logweave/core";
import { afterEach, beforeEach } from "vitest";

export const log = getLogger("/shop/cart");

/** 2026-03-08 09:05:07.012345 UTC. */
export const TIME = Date.UTC(2026, 2, 8, 9, 5, 7) * 1000 + 12_345;

export function encodingSink(encoder, destination?) {
  const out = new ByteBuffer(64);
  const writer = encoder.open(out, destination);
  return {
    write: (record) => writer.write(record),
    wantsSource: encoder.wantsSource,
    text: () => new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }).decode(out.contents()),
  };
}

/** What `encoder` writes for the records that `call` logs. */
export function encoded(encoder, call, options = {}, destination?) {
  const sink = encodingSink(encoder, destination);
  const problems = [];
  configure({ level: "all", sinks: [sink], onError: (problem) => problems.push(problem), ...options });
  call();
  if (problems.length > 0) throw new Error(problems[0].message, { cause: problems[0].cause });
  return sink.text();
}

beforeEach(() => setClock(() => TIME));

afterEach(async () => {
  setClock();
  setThread({ name: undefined, rate: undefined });
  await shutdown();
});

import { binaryEncoder, readRecords } from "@logweave/codec";
import type { ByteBuffer, Encoder, LogRecord, RecordWriter } from "@logweave/core";
import { jsonEncoder, textEncoder } from "@logweave/format";
import { encoderConformance } from "@logweave/testing";
import { describe, expect, test } from "vitest";
import { brokenRules } from "../../test/broken-rules.ts";

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
const lines = (bytes: Uint8Array) => text(bytes).split("\n").slice(0, -1);

describe.each([
  ["text", textEncoder(), undefined],
  ["coloured, brief text", textEncoder({ color: true, brief: true, thread: true }), undefined],
  ["JSON, as lines", jsonEncoder(), undefined],
  ["JSON, parsed", jsonEncoder(), (bytes: Uint8Array) => lines(bytes).map((line) => JSON.parse(line).msg)],
  ["binary", binaryEncoder(), readRecords],
])("%s", (_, encoder, decode) => {
  for (const { name, run } of encoderConformance(encoder, { decode })) test(name, run);
});

const line = (record: LogRecord) => `${JSON.stringify(record.message)}\n`;
const encoderOf = (open: (out: ByteBuffer) => RecordWriter): Encoder => ({ format: "test", open });

async function rulesBrokenBy(encoder: Encoder, decode?: (bytes: Uint8Array) => string[]): Promise<string[]> {
  return Object.keys(await brokenRules(encoderConformance(encoder, { decode })));
}

describe("a broken encoder fails the right rule", () => {
  test("raw text", async () => {
    const encoder = encoderOf((out) => ({ write: (record) => out.text(`${record.message}\n`) }));
    expect(await rulesBrokenBy(encoder)).toEqual(["text stays text"]);
  });

  test("JSON.stringify of the fields", async () => {
    const encoder = encoderOf((out) => ({
      write: (r) => out.text(`${JSON.stringify([r.message, r.fields])}\n`),
    }));
    expect(await rulesBrokenBy(encoder)).toEqual(["awkward values"]);
  });

  test("a stale reference to the buffer's bytes", async () => {
    const encoder = encoderOf((out) => {
      const { bytes } = out;
      return {
        write(record) {
          const encoded = new TextEncoder().encode(line(record));
          out.reserve(encoded.length);
          for (const byte of encoded) bytes[out.length++] = byte;
        },
      };
    });
    expect(await rulesBrokenBy(encoder)).toEqual(["small buffer"]);
  });

  test("a seal that repeats its work", async () => {
    const encoder = encoderOf((out) => {
      let last = "";
      return {
        write(record) {
          last = line(record);
          out.text(last);
        },
        seal: () => out.text(out.length === 0 ? last : ""),
        reset: () => (last = ""),
      };
    });
    expect(await rulesBrokenBy(encoder)).toContain("seal");
  });

  test("records held back until seal, where the sink cannot take them back", async () => {
    const encoder = encoderOf((out) => {
      const held: string[] = [];
      return { write: (record) => held.push(line(record)), seal: () => out.text(held.splice(0).join("")) };
    });
    expect(await rulesBrokenBy(encoder)).toEqual(["record taken back"]);
  });

  test("one buffer for all writers", async () => {
    let shared: ByteBuffer;
    const encoder = encoderOf((out) => {
      shared = out;
      return { write: (record) => shared.text(line(record)) };
    });
    expect(await rulesBrokenBy(encoder)).toContain("separate streams");
  });

  /** A format whose header comes once, at the start of a stream. */
  function headed(resets: boolean): Encoder {
    return encoderOf((out) => {
      let started = false;
      return {
        write(record) {
          out.text((started ? "" : "HEADER\n") + line(record));
          started = true;
        },
        reset: () => (started &&= !resets),
      };
    });
  }

  test("a header that reset does not bring back", async () => {
    const decode = (bytes: Uint8Array) => (text(bytes).startsWith("HEADER") ? lines(bytes) : []);
    expect(await rulesBrokenBy(headed(true), decode)).toEqual([]);
    expect(await rulesBrokenBy(headed(false), decode)).toEqual(["reset", "record taken back"]);
  });

  test("a format that cannot have a second header", async () => {
    const decode = (bytes: Uint8Array) => {
      if (text(bytes).lastIndexOf("HEADER") > 0) throw new Error("a header in mid-file");
      return lines(bytes);
    };
    const broken = await brokenRules(encoderConformance(headed(false), { decode }));
    expect(broken).toEqual({
      "shared file": expect.stringContaining("Decoding failed with Error: a header"),
    });
  });
});

test("something that is no encoder is refused at once", () => {
  expect(() => encoderConformance(jsonEncoder as never)).toThrow("takes an encoder");
});

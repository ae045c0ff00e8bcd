import { fileURLToPath } from "node:url";
import { textEncoder } from "@logweave/format";
import { build } from "esbuild";
import { afterEach, expect, test, vi } from "vitest";
import { encoders, log, use } from "../test/logs.ts";
import { consoleSink } from "./index.ts";

afterEach(() => void vi.restoreAllMocks());

test("prints with the method for the severity, in the encoder's format if there is one", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  use(consoleSink(), consoleSink(textEncoder({ time: false, level: false })));
  log.warn({ user: "zoë" }, "100%s");
  expect(warn.mock.calls).toEqual([['WARN /test 100%s user="zoë"'], ["/test 100%s user=zoë"]]);
});

test("refuses the binary encoder", () => {
  expect(() => consoleSink(encoders.binary)).toThrow("consoleSink takes an encoder of text");
});

test("bundles for a browser, and brings none of the other sinks along", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: 'export { consoleSink } from "@logweave/sinks";',
      resolveDir: fileURLToPath(new URL("../test", import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["@logweave/core", "@logweave/levels"],
    tsconfigRaw: "{}",
    write: false,
  });
  const ownCode = outputFiles[0]?.text.replace(/import.*?;/g, "");
  expect(ownCode?.length).toBeLessThan(600);
});

import { parseFlags } from "@logweave/config";
import { expect, test } from "vitest";

const parse = (line: string) => parseFlags(line.split(" "));

test("takes its four flags, in both spellings, and leaves the rest in order", () => {
  expect(
    parse(
      "a --log /db=debug --login --log-file=x.lwb b --log-config c --log=-info --log-level 1 -- --log off",
    ),
  ).toEqual({
    channels: {
      main: {
        rules: [
          ["/db", "debug"],
          ["/", "-info"],
        ],
      },
    },
    outputs: [{ channel: "main", line: 0, file: "x.lwb", format: "binary" }],
    format: undefined,
    debugFile: "c",
    rest: ["a", "--login", "b", "--log-level", "1", "--", "--log", "off"],
    diagnostics: [],
  });
});

test("a later flag replaces an earlier one", () => {
  expect(parse("--log debug --log warn --log-file a.lwb --log-format text --log-format JSON")).toMatchObject({
    channels: { main: { rules: [["/", "warn"]] } },
    outputs: [{ format: "json" }],
  });
});

test.each([
  ["--log", "Bad flag --log: it needs a value"],
  ["--log-file --verbose", "Bad flag --log-file: it needs a value"],
  ["--log-config=", "Bad flag --log-config: it needs a value"],
  ["--log /db=debgu", 'Bad flag --log: unknown level "debgu"; did you mean "debug"?'],
  ["--log-format xml", 'Bad flag --log-format: unknown format "xml"; use text, json, binary'],
])("%s throws", (line, message) => {
  expect(() => parse(line)).toThrow(message);
});

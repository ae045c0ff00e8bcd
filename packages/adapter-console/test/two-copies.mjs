import { createRequire } from "node:module";
import { configure } from "@logweave/core";
import { consoleSink } from "@logweave/sinks";
import createDebug from "debug";

const copies = [await import("../dist/index.js"), createRequire(import.meta.url)("../dist/index.cjs")];
const original = console.log;
const debug = createDebug("app:db");

configure({ level: "debug", sinks: [consoleSink()] });
const [first, second] = copies.map((copy) => [copy.captureConsole(), copy.captureDebug(createDebug)]);
const speak = (text) => {
  console.log(text);
  debug(text);
};

speak("both");
for (const restore of first) restore();
speak("one");
for (const restore of second) restore();
speak(`none ${console.log === original}`);

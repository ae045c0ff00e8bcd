import { describe, expect, test } from "vitest";
import { bundle, type Files, HEADER, messages, run } from "../../test/project.ts";
import type { PluginOptions } from "../index.ts";

const CALL = 'debug("the secret")';
const GET = 'import { getLogger } from "logweave";';
const FAKE = "const fake = { debug: see };";

type Source = string | Files;

function filesOf(source: Source): Files {
  const files = typeof source === "string" ? { "main.ts": source } : source;
  return Object.fromEntries(
    Object.entries(files).map(([name, code]) => [name, String(code).replace("CALL", CALL)]),
  );
}

/** The call gets a source, and `keep` removes it. */
async function expectFollowed(source: Source, options: PluginOptions = {}): Promise<void> {
  const { records } = await run(await bundle(filesOf(source), options));
  expect(records).toMatchObject([
    { message: "the secret", source: expect.stringMatching(/^main\.\w+:\d+$/) },
  ]);
  const stripped = await bundle(filesOf(source), { ...options, keep: "info" });
  expect(stripped).not.toContain("the secret");
  expect((await run(stripped)).records).toEqual([]);
}

/** The call reaches an object that is no logger, and has neither `enabled` nor `from`. */
async function expectLeft(source: Source): Promise<void> {
  for (const options of [{}, { keep: "off" }]) {
    expect((await run(await bundle(filesOf(source), options, { format: "iife" }))).seen).toEqual([
      "the secret",
    ]);
  }
}

describe("getLogger is found", () => {
  test.each<[string, Source]>([
    ["by name", `${GET} getLogger("/a").CALL`],
    ["in core", 'import { getLogger } from "@logweave/core"; getLogger().CALL'],
    ["renamed", 'import { getLogger as get } from "logweave"; get("/a").CALL'],
    ["imported below its use", `const log = getLogger("/a"); log.CALL\n${GET}`],
    ["in a namespace", 'import * as all from "logweave"; all.getLogger("/a").CALL'],
    ["taken from a namespace", 'import * as all from "logweave"; const { getLogger: get } = all; get().CALL'],
    ["required", { "main.js": 'const { getLogger } = require("logweave"); getLogger("/a").CALL' }],
    ["required in place", { "main.js": 'var log = require("logweave").getLogger("/a"); log.CALL' }],
    [
      "as TypeScript compiles it",
      { "main.js": 'const all = require("logweave"); (0, all.getLogger)("/a").CALL' },
    ],
    ["by import =", 'import all = require("logweave"); all.getLogger("/a").CALL'],
    ["by await import()", 'const { getLogger } = await import("logweave"); getLogger("/a").CALL'],
    ["by import().then", 'await import("logweave").then(({ getLogger }) => getLogger("/a").CALL)'],
    [
      "re-exported",
      {
        "main.ts": 'import { get } from "./a"; get().CALL',
        "a.ts": 'export { getLogger as get } from "logweave"',
      },
    ],
    [
      "behind export *",
      { "main.ts": 'import { getLogger } from "./a"; getLogger().CALL', "a.ts": 'export * from "logweave"' },
    ],
    [
      "behind export * as",
      {
        "main.ts": 'import { all } from "./a"; all.getLogger().CALL',
        "a.ts": 'export * as all from "logweave"',
      },
    ],
    [
      "re-exported by CommonJS",
      { "main.js": 'require("./a").getLogger().CALL', "a.js": 'module.exports = require("logweave")' },
    ],
  ])("%s", (_, source) => expectFollowed(source));
});

describe("a logger is followed", () => {
  test.each<[string, string]>([
    ["through derivations", 'const a = log.child("a").with({}).for({}); const b = a; b.CALL'],
    ["into a closure that comes first", "function f() { later.CALL } const later = log; f()"],
    [
      "through a variable that is derived from itself",
      'let a = log; a = a.with({}); a = a.child("b"); a.CALL',
    ],
    [
      "through variables that are derived from each other",
      "let a = log, b = log; a = b.with({}); b = a.with({}); b.CALL",
    ],
    ["through a late assignment", "let a = null; a ??= log; a.CALL"],
    ["through a choice", 'const a = see(1) ? log : log.child("b"); a.CALL'],
    ["out of a function", 'const make = (name) => log.child(name); make("a").CALL'],
    ["out of a recursive function", "function f(n) { if (n) return f(n - 1); return log } f(2).CALL"],
    ["out of a frozen object", "const all = Object.freeze({ db: log }); all.db.CALL"],
    ["out of an object that is as const", "const all = { db: log } as const; const { db } = all; db.CALL"],
    ["past a shadow that has ended", "{ const log = 1; } function f(log) {} try {} catch (log) {} log.CALL"],
    ["past a type of the same name", "function f() { type log = 1; log.CALL } f()"],
    ["in a default value that the body shadows", "function f(a = log.CALL) { const log = 1 } f()"],
    ["in a field", "class A { log = log.for(this); f() { this.log.CALL } } new A().f()"],
    ["in a private field", "class A { f(other) { other.#log.CALL } #log = log } new A().f(new A())"],
    ["in a static field", "class A { static log = log; static { this.log.CALL } }"],
    [
      "in a static field, by the class's name",
      "class A { static #log = log; f() { A.#log.CALL } } new A().f()",
    ],
    [
      "in a field that the constructor sets",
      "class A extends Map { log: any; constructor() { super(); this.log = log } f = () => this.log.CALL } new A().f()",
    ],
    [
      "in an inherited field",
      "class A { log = log } class B extends A { f() { const self = this; self.log.CALL } } new B().f()",
    ],
    ["in a field of an instance", "class A { log = log } const a = new A(); a.log.CALL"],
    [
      "in a field that is taken apart",
      "class A { log = log; f() { const { log } = this; log.CALL } } new A().f()",
    ],
    [
      "beside an unrelated class",
      "class A { log = log; f() { this.log.CALL } } class B { log = console } new A().f()",
    ],
    [
      "out of a getter",
      "class A { #log; get log() { return this.#log ??= log } f() { this.log.CALL } } new A().f()",
    ],
    ["in a namespace", "namespace A { export const own = log; own.CALL }"],
  ])("%s", (_, code) => expectFollowed(HEADER + code));
});

describe("a logger from another module is followed", () => {
  const importing = (main: string, code: string, more: Files = {}): Files => ({
    "main.ts": main,
    "log.ts": GET + code,
    ...more,
  });
  const exported = 'export const log = getLogger("/a");';
  const commonJs = (main: string, code: string) => ({
    "main.js": main,
    "log.js": `const log = require("logweave").getLogger(); ${code}`,
  });

  test.each<[string, Files]>([
    ["by name", importing('import { log } from "./log.js"; log.CALL', exported)],
    ["by default", importing('import log from "./log"; log.CALL', "export default getLogger()")],
    [
      "under another name",
      importing(
        'import { "a b" as log } from "./log"; log.CALL',
        'const a = getLogger(); export { a as "a b" }',
      ),
    ],
    ["in a namespace", importing('import * as all from "./log"; all.log.CALL', exported)],
    ["by import()", importing('(await import("./log")).log.CALL', exported)],
    [
      "from a function",
      importing(
        'import make from "./log"; make("/a").CALL',
        "export default function (path) { return getLogger(path) }",
      ),
    ],
    [
      "in a base class",
      importing(
        'import { A } from "./log"; new (class extends A { f() { this.log.CALL } })().f()',
        "export class A { protected log = getLogger().for(this) }",
      ),
    ],
    [
      "through barrels that import each other",
      importing('import { log } from "./a"; log.CALL', exported, {
        "a/index.ts": 'export * from "../b"; export * from "../log";',
        "b.ts": 'export * from "./a"; export const other = 1;',
      }),
    ],
    [
      "through a path of tsconfig.json",
      importing('import { log } from "@/log"; log.CALL', exported, {
        "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
      }),
    ],
    [
      "from exports.name",
      commonJs('const { log } = require("./log"); log.CALL', "exports.log = void 0; exports.log = log"),
    ],
    [
      "from an object of exports",
      commonJs('import { log } from "./log"; log.CALL', "module.exports = { log }"),
    ],
    ["from module.exports", commonJs('require("./log").CALL', "module.exports = log")],
    [
      "from module.exports, by default",
      commonJs('import log from "./log"; log.CALL', "module.exports = log"),
    ],
  ])("%s", (_, files) => expectFollowed(files));

  test("to where the bundler's alias leads, and not to the file of that name", async () => {
    const files = filesOf({
      "main.ts": 'import { log } from "app-log"; log.CALL',
      "tsconfig.json": '{ "compilerOptions": { "paths": { "app-log": ["./log.ts"] } } }',
      "log.ts": GET + exported,
      "fake.ts": "export const log = { debug: see };",
    });
    const code = await bundle(files, { keep: "off" }, { alias: { "app-log": "./fake.ts" } });
    expect((await run(code)).seen).toEqual(["the secret"]);
  });
});

describe("a call is left alone", () => {
  test.each<[string, string]>([
    ["on a parameter", "((log) => log.CALL)(fake)"],
    ["on a parameter with a default", "((log = getLogger()) => log.CALL)(fake)"],
    ["on a destructured parameter", "(({ a: [log] }) => log.CALL)({ a: [fake] })"],
    ["on a variable of a block", "{ const log = fake; log.CALL }"],
    ["on a var that is declared later", "function f() { log = fake; log.CALL; { var log } } f()"],
    ["on a var that repeats a parameter", "function f(a) { a.CALL; var a = log } f(fake)"],
    ["on a caught value", "try { throw fake } catch (log) { log.CALL }"],
    ["on a loop variable", "for (const log of [fake]) log.CALL"],
    ["on a variable that a loop sets", "let a = log; for (a of [fake]); a.CALL"],
    ["on a var that a loop declares again", "var a = log; for (var a of [fake]); a.CALL"],
    ["on a variable of a case", "switch (1) { case 1: const log = fake; log.CALL }"],
    ["on a function's own name", "const f = function log() { log.CALL }; f.debug = see; f()"],
    ["on a class", "{ class log { static debug = see } log.CALL }"],
    ["on a variable that is assigned something else", "let a = log; (() => { a = fake })(); a.CALL"],
    ["on a variable that is destructured into", "let a = log; [a] = [fake]; a.CALL"],
    ["on a variable that is assigned through a cast", "let a = log; (a as any) = fake; a.CALL"],
    [
      "on a variable that gets something else by way of another",
      "let a = log, b = log; b = fake; a = b; b = a; a.CALL",
    ],
    ["on a variable that eval assigns", 'let a = log; eval("a = { debug: see }"); a.CALL'],
    ["on a choice", "const a = fake ?? log; a.CALL"],
    ["on what a shadowed getLogger returns", "{ const getLogger = () => fake; getLogger().CALL }"],
    [
      "on what a shadowed require returns",
      '((require) => require("logweave").getLogger().CALL)(() => ({ getLogger: () => fake }))',
    ],
    ["on what a function sometimes returns", "function f(a) { if (a) return fake; return log } f(1).CALL"],
    ["on a property that can change", "const all = { log }; Object.assign(all, { log: fake }); all.log.CALL"],
    [
      "on a field that is given from outside",
      "class A { log = log; constructor(a) { this.log = a } f() { this.log.CALL } } new A(fake).f()",
    ],
    [
      "on a parameter property",
      "class A { constructor(private log = getLogger()) {} f() { this.log.CALL } } new A(fake).f()",
    ],
    [
      "on a field that a subclass replaces",
      "class A { log = log; f() { this.log.CALL } } class B extends A { log = fake } new B().f()",
    ],
    [
      "on a field that the file replaces",
      "class A { log = log; f() { this.log.CALL } } const a = [new A()]; a[0].log = fake; a[0].f()",
    ],
    [
      "on a field that a mixin replaces",
      "class A { log = log; f() { this.log.CALL } } const mix = (C) => class extends C { log = fake }; new (mix(A))().f()",
    ],
    [
      "on a field that is assigned over",
      "class A { log = log; f() { this.log.CALL } } Object.assign(new A(), { log: fake }).f()",
    ],
    [
      "on a field that is replaced through an alias",
      "class A { log = log; constructor(a) { const self = this; Object.assign(self, a); this.log.CALL } } new A({ log: fake })",
    ],
    [
      "on a field that a constructor's helper may replace",
      "const copy = (to, a) => Object.assign(to, a); class A { log = log; constructor(a) { copy(this, a); this.log.CALL } } new A({ log: fake })",
    ],
    [
      "on a field that options may replace",
      "class A { log = log; constructor(a) { Object.assign(this, a); this.log.CALL } } new A({ log: fake })",
    ],
    [
      "on a field that a computed name may replace",
      'class A { log = log; f(key) { this[key] = fake; this.log.CALL } } new A().f("log")',
    ],
    [
      "on a field that an unseen parent sets",
      "const [P] = [class { log = fake }]; class A extends P { g() { this.log = log } f() { this.log.CALL } } new A().f()",
    ],
    [
      "on a decorated field",
      "const swap = () => () => fake; class A { @swap log = log; f() { this.log.CALL } } new A().f()",
    ],
    [
      "on the this of an inner function",
      "class A { log = log; f() { ({ log: fake, g() { this.log.CALL } }).g() } } new A().f()",
    ],
    [
      "on a static field beside an instance's",
      "class A { log = log; static log = fake; static f() { this.log.CALL } } A.f()",
    ],
    [
      "on a private name of an inner class",
      "class A { #log = log; f() { new (class { #log = fake; a = this.#log.CALL })() } } new A().f()",
    ],
    [
      "on what another block of the namespace exports",
      "namespace A { export const log = fake } namespace A { log.CALL }",
    ],
    ["of a method that the file replaces", 'const a = log.child("patched"); a.debug = see; a.CALL'],
  ])("%s", (_, code) => expectLeft(HEADER + FAKE + code));

  const required = `const log = require("logweave").getLogger(); ${FAKE}`;
  test.each<[string, Files]>([
    ["inside with", { "main.cjs": `${required} with ({ log: fake }) log.CALL` }],
    [
      "on a function that a block hoists",
      { "main.cjs": `${required} (function () { { function log() {} log.debug = see } log.CALL })()` },
    ],
    [
      "on another library's getLogger",
      {
        "main.js": 'import { getLogger } from "other"; getLogger().CALL',
        "node_modules/other/index.js": "export const getLogger = () => ({ debug: see })",
      },
    ],
    [
      "on another module's log",
      {
        "main.js": 'import { log } from "./a.js"; log.CALL',
        "a.js": `${GET} const real = getLogger(); export const log = { debug: see }`,
      },
    ],
    [
      "on an export that hides one of export *",
      {
        "main.js": 'import { log } from "./a.js"; log.CALL',
        "a.js": 'export * from "./b.js"; export const log = { debug: see }',
        "b.js": `${GET} export const log = getLogger()`,
      },
    ],
    [
      "on an export that is assigned later",
      {
        "main.js": 'import { log } from "./a.js"; log.CALL',
        "a.js": `${GET} export let log = getLogger(); log = { debug: see }`,
      },
    ],
    [
      "on exports that are replaced",
      {
        "main.js": 'require("./a.js").log.CALL',
        "a.js": `${required} exports.log = log; module.exports = { ...{ log: fake } }`,
      },
    ],
    [
      "on a default that depends on the bundler",
      {
        "main.mjs": 'import log from "./a.cjs"; log.CALL',
        "a.cjs": `${required} exports.default = log; exports.debug = see`,
      },
    ],
  ])("%s", (_, files) => expectLeft(files));

  test("on a logger that is passed in, since it may come from to()", async () => {
    const code = `${HEADER} import type { Logger } from "logweave"; ((given: Logger) => given.CALL)(log.to("audit"))`;
    expect(messages(await run(await bundle(filesOf(code), { keep: "off" })))).toEqual(["the secret"]);
  });
});

describe("the loggers option", () => {
  const acme = {
    "node_modules/acme/index.js": `${GET} export const log = getLogger("/acme"); export default getLogger`,
  };
  const main = 'import { log } from "acme"; log.CALL';

  test("is needed for a logger from a package", async () => {
    const { records } = await run(await bundle(filesOf({ "main.ts": main, ...acme }), { keep: "off" }));
    expect(records).toMatchObject([{ source: undefined }]);
  });

  test("names a logger, or a function that returns one", async () => {
    await expectFollowed(
      { "main.ts": main, ...acme },
      { loggers: [{ from: "acme", name: "log", strip: true }] },
    );
    const factory = { "main.ts": 'import make from "acme"; make("/a").CALL', ...acme };
    await expectFollowed(factory, { loggers: [{ from: "acme", name: "default", strip: true }] });
  });

  test.each(["./src/log", "./src/log/index.ts"])("names a file as %s, however it is imported", (from) =>
    expectFollowed(
      {
        "main.ts": 'import { log } from "./src/barrel"; log.CALL',
        "src/barrel.ts": 'export * from "./log/index.js"',
        "src/log/index.ts": `${GET} export const [log] = [getLogger()]`,
      },
      { loggers: [{ from, name: "log", strip: true }] },
    ),
  );

  test("does not let keep strip unless it says so", async () => {
    const code = await bundle(filesOf({ "main.ts": main, ...acme }), {
      keep: "off",
      loggers: [{ from: "acme", name: "log" }],
    });
    expect((await run(code)).records).toMatchObject([{ source: "main.ts:1" }]);
  });

  test("gives a keep map the path", async () => {
    const loggers = [{ from: "acme", name: "log", path: "acme/", strip: true }];
    const code = await bundle(filesOf({ "main.ts": main, ...acme }), { keep: { "/acme": "info" }, loggers });
    expect(code).not.toContain("the secret");
  });

  test("cannot get a logger stripped that is seen to come from to()", async () => {
    const files = {
      "main.ts": 'import { log } from "./a"; log.CALL',
      "a.ts": `${GET} export const log = getLogger().to("audit")`,
    };
    const code = await bundle(filesOf(files), {
      keep: "off",
      loggers: [{ from: "./a", name: "log", strip: true }],
    });
    expect(messages(await run(code))).toEqual(["the secret"]);
  });
});

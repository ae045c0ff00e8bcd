import {
  CUSTOM_BITS,
  defineLevel,
  describeLevel,
  didYouMean,
  findLevel,
  Level,
  parseMask,
  passes,
  resolveMask,
  SEVERITIES,
} from "@logweave/levels";
import { describe, expect, it } from "vitest";

const mask = (expression, inherited?) => resolveMask(parseMask(expression), inherited);
const on = (expression, inherited?) =>
  SEVERITIES.filter((name) => passes(mask(expression, inherited), Level[name]));

describe("mask expressions", () => {
  it.each([
    ["debug", "debug info notice warn error fatal"],
    ["FATAL", "fatal"],
    ["off", ""],
    ["silent", ""],
    ["all", "trace debug info notice warn error fatal"],
    ["warn,+trace", "trace warn error fatal"],
    [" warn , + Trace ", "trace warn error fatal"],
    ["warn+trace", "trace warn error fatal"],
    ["debug,-info", "debug notice warn error fatal"],
    ["off,+info", "info"],
    ["all,-all,+err", "error"],
  ])("%s turns on: %s", (expression, names) => {
    expect(on(expression).join(" ")).toBe(names);
  });

  it.each(
    Object.entries({
      warning: "warn",
      err: "error",
      crit: "fatal",
      Critical: "fatal",
      alarm: "fatal",
      verbose: "trace",
    }),
  )("reads %s as %s", (twin, name) => {
    expect(mask(twin)).toBe(mask(name));
    expect(findLevel(twin)).toBe(Level[name]);
  });

  it("changes the inherited mask when it has no threshold", () => {
    expect(on("+trace,-fatal", mask("error"))).toEqual(["trace", "error"]);
    expect(parseMask("+trace").relative).toBe(true);
    expect(parseMask("warn,+trace").relative).toBe(false);
  });

  it.each([
    ["debgu", /unknown level "debgu"; did you mean "debug"\?/],
    ["loud", /unknown level "loud"; use trace/],
    ["constructor", /unknown level/],
    ["", /expected a level/],
    [30, /expected a level/],
    ["info,debug", /"debug" needs \+ or -/],
    ["info,+", /unknown level "\+"/],
    ["info,+1x", /unknown level "\+1x"/],
  ])("refuses %j", (expression, message) => {
    expect(() => parseMask(expression)).toThrow(message);
  });

  it("accepts a level that is defined later, and warns of a near miss", () => {
    const expression = parseMask("warn,+later");
    expect(expression.warnings).toEqual([]);
    const later = defineLevel("later");
    expect(resolveMask(expression)).toBe(mask("warn") | later);
    expect(parseMask("warn,+tarce").warnings).toEqual([expect.stringContaining('did you mean "trace"')]);
  });
});

describe("custom levels", () => {
  const sql = defineLevel("sql", { severity: "debug", label: "SQL" });

  it("are off until named", () => {
    expect(["trace", "+sql", "all", "all,-sql", "sql"].map((text) => passes(mask(text), sql))).toEqual([
      false,
      true,
      true,
      false,
      true,
    ]);
  });

  it("need the highest severity and every custom bit", () => {
    expect(passes(mask("debug"), Level.debug | sql)).toBe(false);
    expect(passes(mask("info,+sql"), Level.debug | sql)).toBe(false);
    expect(passes(mask("debug,+sql"), Level.debug | sql)).toBe(true);
    expect(passes(mask("error"), Level.info | Level.error)).toBe(true);
    expect(passes(mask("off,+info"), Level.info | Level.error)).toBe(false);
  });

  it("are reported at their severity, unless the call gives one", () => {
    expect(describeLevel(sql)).toEqual({ name: "sql", label: "SQL", severity: "debug" });
    expect(describeLevel(sql | Level.error)).toEqual({ name: "sql", label: "ERROR+SQL", severity: "error" });
    expect(describeLevel(Level.info | Level.warn | Level.always).label).toBe("WARN");
  });

  it("keep their bit when defined again, and refuse to change", () => {
    expect(defineLevel("SQL", { severity: "debug" })).toBe(sql);
    expect(() => defineLevel("sql", { severity: "warn" })).toThrow(/already has the severity debug/);
  });

  it.each([
    ["warning", {}, /built in/],
    ["all", {}, /built in/],
    ["two words", {}, /a name is a letter/],
    ["fine", { severity: "loud" }, /severity must be one of/],
    ["fine", { label: "A\nB" }, /label/],
  ])("refuse %s %j", (name, options, message) => {
    expect(() => defineLevel(name, options)).toThrow(message);
  });

  it("come to twenty, and then say so", () => {
    let all = sql | defineLevel("later");
    for (let count = 2; count < 20; count++) all |= defineLevel(`custom${count}`);
    expect(all).toBe(CUSTOM_BITS);
    expect(() => defineLevel("another")).toThrow(/all 20 custom levels are taken/);
  });
});

it("suggests only near misses", () => {
  const known = ["color", "rotate", "max_size"];
  expect(
    ["colour", "ROTAET", "maxsize", "banana", "", "x".repeat(1e5)].map((word) => didYouMean(word, known)),
  ).toEqual([
    '; did you mean "color"?',
    '; did you mean "rotate"?',
    '; did you mean "max_size"?',
    "",
    "",
    "",
  ]);
});

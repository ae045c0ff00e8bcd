import {
  applySource,
  configure,
  formatRules,
  getChannel,
  getLogger,
  getRules,
  Level,
  onConfigurationChange,
  openChannel,
  setDefaultSetup,
  setEnabled,
  setLevel,
  shutdown,
} from "@logweave/core";
import { describe, expect, it, vi } from "vitest";
import { log, memorySink, start } from "../../test/harness.ts";

const NAMES = ["trace", "debug", "info", "notice", "warn", "error", "fatal"];
const levelsOf = (logger) => NAMES.filter((name) => logger.enabled(Level[name]));
const lowest = (path) => levelsOf(getLogger(path))[0] ?? "off";

describe("rules", () => {
  const rules = [
    ["/", "error"],
    ["/db/", "debug"],
    ["/db/pool", "warn"],
    ["/net/*/retry", "trace"],
    ["+/net/tcp*", "notice"],
    ["~^/job/\\d+$", "info"],
    ["/job", "fatal"],
    ["/job/7", "off"],
    ["Cart", "trace"],
    ["shop/till", "info"],
  ];

  it.each([
    ["/", "error"],
    ["/db", "debug"],
    ["/db/query/slow", "debug"],
    ["/dbx", "error"],
    ["/DB", "error"],
    ["/db/pool/x", "warn"],
    ["/net/a/b/retry", "trace"],
    ["/net/a/retry/below", "trace"],
    ["/net/a/retrying", "error"],
    ["/net/retry", "error"],
    ["/net/tcp6", "notice"],
    ["/net/tcp/retry", "trace"],
    ["/job/12", "info"],
    ["/job/12/step", "fatal"],
    ["/job/7", "off"],
    ["/Cart/items", "trace"],
    ["/shop/till", "info"],
  ])("give %s the level %s, in any order", (path, level) => {
    for (const order of [rules, rules.toReversed()]) {
      start({ rules: order });
      expect(lowest(path)).toBe(level);
    }
  });

  it("put a class above the exact path", () => {
    start({ rules: { "/test": "off", Cart: "debug", "/Till": "trace" } });
    expect(levelsOf(log.for(new (class Cart {})()))[0]).toBe("debug");
    expect(levelsOf(log.for(new (class Till {})()))).toEqual([]);
  });

  it("join equals", () => {
    start({
      rules: [
        ["/a", "off,+trace"],
        ["/a", "fatal"],
        ["~b", "off,+info"],
        ["~^/b", "off,+warn"],
      ],
    });
    expect([levelsOf(getLogger("/a")), levelsOf(getLogger("/b"))]).toEqual([
      ["trace", "fatal"],
      ["info", "warn"],
    ]);
  });

  it("apply a relative rule to what the path would have had", () => {
    start({ level: "fatal", rules: { "/a": "+trace", "/a/b": "+info", "/a/b/c": "-trace" } });
    expect(levelsOf(getLogger("/a/b/c"))).toEqual(["info", "fatal"]);
    setLevel("/a", "+warn");
    expect(levelsOf(getLogger("/a"))).toEqual(["trace", "warn", "fatal"]);
  });

  it("let a later source replace an earlier one, pattern by pattern", () => {
    const main = (rules) => ({ main: { rules } });
    start(
      { rules: { "/a": "trace", "/b": "trace", "/c": "trace", "/d": "trace", "/e": "trace" } },
      {
        flags: main({ "/d": "warn", "/e": "warn" }),
        file: main({ "b/": "debug", "/c": "debug", "/d": "debug", "/e": "debug" }),
        environment: main({ "/c": "info", "/d": "info", "/e": "info" }),
      },
    );
    const all = () => ["/a", "/b", "/c", "/d", "/e"].map(lowest).join(" ");
    setLevel("/e", "error");
    expect(all()).toBe("trace debug info warn error");
    applySource("file", {});
    setLevel("/e", undefined);
    expect(all()).toBe("trace trace info warn warn");
  });

  it("take a bare name and its path for one pattern", () => {
    start({ rules: { "/db": "debug", net: "debug" } });
    setLevel("db", "off");
    setLevel("/net", "warn");
    expect([lowest("/db"), lowest("/net")]).toEqual(["off", "warn"]);
    setLevel("/db", undefined);
    expect(lowest("/db")).toBe("debug");
  });

  it("reach every logger that exists, however many there are", () => {
    const sink = start();
    const loggers = Array.from({ length: 40_000 }, (_, index) => log.child(String(index)).with({}));
    for (const logger of loggers) logger.debug("off");
    setLevel("/test", "debug");
    for (const logger of loggers) logger.debug("on");
    expect([sink.records.length, new Set(sink.messages)]).toEqual([40_000, new Set(["on"])]);
  });

  it("match a glob with many stars without backtracking", () => {
    start({ rules: { [`/${"a*".repeat(50)}b`]: "debug" } });
    expect([lowest("a".repeat(5000)), lowest(`${"a".repeat(5000)}b`)]).toEqual(["info", "debug"]);
  });

  it("are listed as text and as data", () => {
    start({
      level: "warn",
      rules: { db: "DEBUG", "/a b": "off" },
      channels: { audit: { rules: { "/pay": "all" } } },
    });
    setLevel("db", "+sql");
    expect(formatRules().replace(/ +(?=\S+\n)/g, " ")).toBe(
      '% level=warn\n"/a b" off\ndb debug,+sql\n\n[audit]\n% level=info\n/pay all\n',
    );
    const rules = getRules();
    start({}, { file: rules });
    expect(getRules()).toEqual(rules);
  });
});

describe("configure", () => {
  it.each([
    [{ levle: "info" }, /Unknown option levle; did you mean "level"/],
    [{ level: "loud" }, /option level: unknown level "loud"/],
    [{ rules: { "/db": "debgu" } }, /rules\["\/db"\].*did you mean "debug"/],
    [{ rules: { "~(": "info" } }, /rules\["~\("\].*regular expression/],
    [{ rules: { "": "info" } }, /rules\[""\].*expected a pattern/],
    [{ rules: "debug" }, /option rules/],
    [{ sinks: {} }, /option sinks: it must be a list/],
    [{ sinks: [{}] }, /sinks\[0\]/],
    [{ channels: { audit: { level: 3 } } }, /channels\.audit\.level/],
    [{ channels: { audit: { sink: [] } } }, /channels\.audit\.sink; did you mean "sinks"/],
    [{ channels: { "a b": {} } }, /channels\.a b/],
    [{ channels: { main: {} } }, /channels\.main/],
    [{ layout: { colour: true } }, /layout\.colour; did you mean "color"/],
    [{ layout: { split: { width: 0 } } }, /layout\.split/],
    [{ layout: { prefix: 1 } }, /layout\.prefix: it must be a string/],
    [{ redact: "password" }, /option redact/],
    [{ limits: { depth: 0 } }, /limits\.depth/],
    [{ context: "x" }, /option context/],
    [{ onError: true }, /option onError/],
    [null, /options/],
  ])("refuses %j and changes nothing", (options, message) => {
    const sink = start({ level: "debug" });
    expect(() => configure(options)).toThrow(message);
    log.debug("still here");
    expect([sink.messages, sink.closes]).toEqual([["still here"], 0]);
  });

  it("closes the sinks that it replaces, keeps those that stay, and forgets run-time changes", () => {
    const [gone, kept] = [memorySink(), memorySink()];
    configure({ sinks: [gone, kept] });
    setLevel("/test", "debug");
    configure({ sinks: [kept] });
    expect([gone.closes, kept.closes, lowest("/test")]).toEqual([1, 0, "info"]);
  });

  it("warns of a near miss", () => {
    expect(start({ rules: { "/": "info,+tarce" } }).problems).toMatchObject([
      { message: expect.stringContaining('"trace"') },
    ]);
  });

  it("sets up the defaults at the first use of a logger, and not at its creation", () => {
    const sink = memorySink();
    const setUp = vi.fn(() => configure({ sinks: [sink] }));
    log.info("before, and off");
    setDefaultSetup(setUp);
    const fresh = getLogger("/fresh").child("x").with({ a: 1 });
    expect(setUp).not.toHaveBeenCalled();
    log.info("first");
    fresh.info("second");
    setDefaultSetup(setUp);
    log.info("third");
    expect([sink.messages, setUp.mock.calls.length]).toEqual([["first", "second", "third"], 1]);
  });

  it("switches everything off and on", () => {
    const sink = start();
    setEnabled(false);
    log.fatal("no");
    log.always("no");
    log.message().add("no").send();
    expect(log.enabled(Level.fatal)).toBe(false);
    setEnabled(true);
    log.info("yes");
    expect(sink.messages).toEqual(["yes"]);
  });

  it("tells listeners", async () => {
    const events = [];
    const stop = onConfigurationChange((event) => events.push(event));
    start();
    setLevel("/", "off");
    await shutdown();
    stop();
    start();
    expect(events).toEqual(["configure", "change", "shutdown"]);
  });
});

describe("channels", () => {
  it("copy what their own rules pass, and take what is sent to them", () => {
    const audit = memorySink();
    const main = start({
      channels: { audit: { rules: { "/billing": "debug" }, sinks: [audit], layout: { brief: true } } },
    });
    const billing = getLogger("/billing");
    billing.debug("copy only");
    billing.info("both");
    log.always("main only");
    log.to("audit").child("x").info("direct");
    log.to("audit").debug("under its default level");
    expect(main.messages).toEqual(["both", "main only"]);
    expect(audit.messages).toEqual(["copy only", "both", "direct"]);
    expect([main.records[0].channel, audit.records[1].channel]).toMatchObject([
      { name: "main", layout: {} },
      { name: "audit", layout: { brief: true } },
    ]);
  });

  it("give a shared sink each record once", () => {
    const shared = memorySink();
    start({ sinks: [shared], channels: { other: { rules: { "/": "debug" }, sinks: [shared] } } });
    log.info("a");
    log.debug("b");
    expect(shared.messages).toEqual(["a", "b"]);
  });

  it("send to main for a channel that is unknown or has no sink, and say so once", () => {
    const main = start({ channels: { empty: { level: "debug" } } });
    for (const path of ["/a", "/b"]) getLogger(path).to("typo").info("unknown");
    log.to("empty").debug("no sink");
    expect(main.messages).toEqual(["unknown", "unknown", "no sink"]);
    expect(main.problems.map((problem) => problem.message)).toEqual([
      expect.stringContaining('"typo"'),
      expect.stringContaining('"empty"'),
    ]);
  });

  it("open, are looked up, and drain when closed", async () => {
    const main = start();
    const sink = memorySink({ file: "audit.log" });
    const audit = log.to("audit");
    expect(getChannel("audit")).toBeUndefined();
    const channel = openChannel("audit", { sinks: [sink] });
    expect(() => openChannel("audit")).toThrow(/already open/);
    expect([getChannel("audit").file, getChannel().file]).toEqual(["audit.log", undefined]);
    channel.setLevel("/test", "debug");
    audit.debug("open");
    await channel.close();
    audit.info("closed");
    expect([sink.messages, sink.closes, main.messages]).toEqual([["open"], 1, ["closed"]]);
    expect(getChannel("audit")).toBeUndefined();
    expect(() => channel.addSink(sink)).toThrow(/not open/);
    expect(() => getChannel().close()).toThrow(/cannot be closed/);
  });

  it("hand back their old sinks, flushed and open", () => {
    const [extra, fromFile] = [memorySink(), memorySink()];
    const original = start({}, { file: { main: { sinks: [fromFile] } } });
    const channel = getChannel();
    const old = channel.setSinks([extra]);
    log.info("replaced");
    channel.setSinks(old);
    channel.addSink(extra);
    log.info("added");
    expect(channel.removeSink(extra)).toEqual([original, extra]);
    log.info("removed");
    expect([original.messages, extra.messages]).toEqual([
      ["added", "removed"],
      ["replaced", "added"],
    ]);
    expect([original.flushes, original.closes, extra.closes, fromFile.records.length]).toEqual([1, 0, 0, 3]);
  });

  it("layer text options like rules", () => {
    const sink = start(
      { layout: { prefix: "code", utc: true } },
      { file: { main: { layout: { prefix: "file" } } } },
    );
    getChannel().setLayout({ prefix: "live" });
    log.info("m");
    getChannel().setLayout({ prefix: undefined });
    log.info("m");
    expect(sink.records.map((record) => record.channel.layout)).toEqual([
      { prefix: "live", utc: true },
      { prefix: "file", utc: true },
    ]);
  });
});

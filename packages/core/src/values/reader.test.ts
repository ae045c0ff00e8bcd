import { once } from "node:events";
import { createServer, request } from "node:http";
import { runInNewContext } from "node:vm";
import { emit, isErrorValue, lazy, logValue, registerRenderer, withContext } from "@logweave/core";
import { describe, expect, it } from "vitest";
import { log, recordOf, start } from "../../test/harness.ts";

const shown = (value, options?) => recordOf(() => log.info("%o", value), options).message;
const copied = (value, options?) => recordOf(() => log.info({ value }), options).fields.value;
const fail = () => {
  throw new Error("no");
};

describe("values", () => {
  const cycle = { name: "loop" };
  cycle.self = [cycle];
  const twice = { a: 1 };

  it.each([
    [cycle, '{ name: "loop", self: ["[Circular]"] }'],
    [[twice, twice], "[{ a: 1 }, { a: 1 }]"],
    [
      [1n, Symbol("s"), Number.NaN, -0, -1 / 0, undefined, null],
      "[1n, Symbol(s), NaN, -0, -Infinity, undefined, null]",
    ],
    [new Map([[{ k: 1 }, new Set(["v"])]]), 'Map { { k: 1 } => Set { "v" } }'],
    [[new Date(0), new Date(Number.NaN)], "[1970-01-01T00:00:00.000Z, Invalid Date]"],
    [new URL("https://ann:secret@example.com/a@b?c=d"), '"https://ann:[Redacted]@example.com/a@b?c=d"'],
    [
      [
        Buffer.from("hi"),
        new Uint8Array([9, 1, 2]).subarray(1),
        new ArrayBuffer(1),
        new DataView(new ArrayBuffer(2), 1),
      ],
      "[<6869>, <0102>, <00>, <00>]",
    ],
    [[new Float32Array([0.5]), new BigInt64Array([1n])], "[[0.5], [1n]]"],
    [
      [/a/g, Object(1), Object("s"), fail, class {}],
      '["/a/g", 1, "s", "[Function fail]", "[Function anonymous]"]',
    ],
    [
      new (class Cart {
        items = 2;
      })(),
      "Cart { items: 2 }",
    ],
    [[Promise.resolve(), new WeakMap()], "[Promise {}, WeakMap {}]"],
    [new URLSearchParams("a=1&a=2&b=3"), 'URLSearchParams { a: ["1", "2"], b: "3" }'],
    [[{ toJSON: () => "json" }], '["json"]'],
    [
      JSON.parse('{"__proto__":{"a":1},"constructor":2,"a b":3}'),
      '{ __proto__: { a: 1 }, constructor: 2, "a b": 3 }',
    ],
    [Object.create({ inherited: 1 }), "{}"],
    [
      runInNewContext("[{ a: new Map([[1, new Date(0)]]) }, new Uint8Array(1)]"),
      "[{ a: Map { 1 => 1970-01-01T00:00:00.000Z } }, <00>]",
    ],
  ])("case %# is readable", (value, expected) => {
    expect(shown(value)).toBe(expected);
  });

  it("are copied by the time the call returns", () => {
    const value = { list: [1], date: new Date(0), bytes: Buffer.from([1]), map: new Map() };
    const copy = copied(value);
    value.list.push(2);
    value.date.setTime(5);
    value.bytes[0] = 2;
    value.map.set(1, 2);
    expect(copy).toEqual({ list: [1], date: new Date(0), bytes: new Uint8Array([1]), map: new Map() });
  });

  it("follow a class's own method, and a registered renderer before that", () => {
    class Money {
      cents = 150;
      [logValue]() {
        return `$${this.cents / 100}`;
      }
    }
    class Tip extends Money {}
    expect(shown([new Tip()])).toBe('["$1.5"]');
    const unregister = registerRenderer(Money, (money) => ({ cents: money.cents }));
    expect(shown([new Tip()])).toBe("[{ cents: 150 }]");
    expect(recordOf(() => log.info(new Tip(), "paid")).fields).toEqual({ cents: 150 });
    unregister();
    expect(shown(new Tip())).toBe('"$1.5"');
    expect(logValue).toBe(Symbol.for("logweave.value"));
  });
});

it("an object literal in the place of fields may speak for itself too", () => {
  for (const method of [logValue, "toJSON"]) {
    const user = { id: 1, token: "secret", [method]: () => ({ id: 1 }) };
    const { records } = start();
    log.info(user, "m");
    log.info("m", user);
    log.with(user).info("m");
    expect(records.map((record) => record.fields)).toEqual(Array(3).fill({ id: 1 }));
  }
});

it("requests, responses and sockets are brief, and hide their credentials", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const headers = { authorization: "secret", cookie: "secret", "x-key": "secret" };
  const outgoing = request({
    host: "127.0.0.1",
    port: server.address().port,
    path: "/a",
    headers,
    agent: false,
  }).end();
  const [incoming, response] = await once(server, "request");
  const fetched = new Request("http://127.0.0.1/a", { headers });
  const all = {
    outgoing,
    incoming,
    response: response.setHeader("set-cookie", "secret"),
    socket: incoming.socket,
    fetched,
  };
  const copy = copied(all, { redact: ['headers["x-key"]'] });
  response.end();
  await once(outgoing, "response");
  server.close().closeAllConnections();

  expect(JSON.stringify(copy)).not.toContain("secret");
  const hidden = expect.objectContaining({ authorization: "[Redacted]", "x-key": "[Redacted]" });
  expect(copy).toEqual({
    outgoing: { method: "GET", path: "/a", headers: hidden },
    incoming: { method: "GET", url: "/a", headers: hidden },
    response: { statusCode: 200, headers: { "set-cookie": "[Redacted]" } },
    socket: { remoteAddress: "127.0.0.1", remotePort: expect.any(Number) },
    fetched: { method: "GET", url: "http://127.0.0.1/a", headers: hidden },
  });
});

describe("errors", () => {
  it("keep to themselves what they do not enumerate", () => {
    const error = Object.defineProperty(new Error("m"), "options", { value: { key: "secret" } });
    expect(Object.keys(copied(error))).toEqual(["type", "message", "stack"]);
  });

  it("are redacted alike in the message and in the field", () => {
    const error = Object.assign(new Error("m"), { config: { token: "secret" } });
    const record = recordOf(() => log.error("failed %j", error), { redact: ["err.config.token"] });
    expect(JSON.parse(record.message.slice(7)).config).toEqual({ token: "[Redacted]" });
    expect(record.fields.err.config).toEqual({ token: "[Redacted]" });
  });

  it("keep type, message, stack, own properties, cause and inner errors, at any depth", () => {
    class PaymentError extends Error {}
    const inner = Object.assign(new PaymentError("declined", { cause: { status: 402 } }), {
      code: "E_PAY",
      errno: -2,
      type: "card",
    });
    const outer = new AggregateError([inner, "text"], "all failed", { cause: "timeout" });
    const { deep } = copied({ deep: [outer] });
    expect(deep[0]).toEqual({
      type: "AggregateError",
      message: "all failed",
      stack: outer.stack,
      cause: "timeout",
      errors: [
        {
          type: "PaymentError",
          message: "declined",
          stack: inner.stack,
          cause: { status: 402 },
          code: "E_PAY",
          errno: -2,
          _type: "card",
        },
        "text",
      ],
    });
    expect(isErrorValue(deep[0].errors[0])).toBe(true);
  });

  it("are known from other realms, by name, and when they cause themselves", () => {
    const looped = new Error("loop");
    looped.cause = looped;
    expect(copied(looped).cause).toBe("[Circular]");
    expect(recordOf(() => log.error("m", runInNewContext("new TypeError('far')"))).fields.err.type).toBe(
      "TypeError",
    );
    expect(copied(new DOMException("gone", "AbortError"))).toMatchObject({
      type: "AbortError",
      message: "gone",
      code: 20,
    });
    expect(copied(Object.assign(new Error("m"), { name: "Custom", toJSON: fail }))).toMatchObject({
      type: "Custom",
      message: "m",
    });
  });
});

describe("a hostile value", () => {
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const endless = () => ({ toJSON: endless });
  const deeper = () => ({
    get next() {
      return deeper();
    },
    get other() {
      return deeper();
    },
  });
  const hostile = {
    getter: {
      get bad() {
        return fail();
      },
    },
    "throws a proxy": {
      get bad() {
        throw revoked.proxy;
      },
    },
    revoked: revoked.proxy,
    traps: new Proxy({}, new Proxy({}, { get: () => fail })),
    "endless prototypes": new Proxy(
      {},
      {
        getPrototypeOf() {
          return new Proxy({}, this);
        },
      },
    ),
    "endless toJSON": endless(),
    "endless tree": deeper(),
    "endless iterator": Object.assign([], {
      *[Symbol.iterator]() {
        for (;;) yield 1;
      },
    }),
    sparse: new Array(2 ** 32 - 1),
    toJSON: { toJSON: fail },
    renderer: { [logValue]: fail },
    lazy: lazy(fail),
    "false map": { __proto__: { __proto__: Map.prototype } },
    "false date": new (class {
      [Symbol.toStringTag] = "Date";
    })(),
    "false tag": Object.assign([], { raw: [], map: fail }),
    error: Object.defineProperties(new Error(), {
      stack: { get: fail },
      message: { value: Symbol() },
      name: { get: fail },
    }),
  };

  it.each(Object.keys(hostile))("(%s) costs nothing but itself, wherever it stands", (name) => {
    const value = hostile[name];
    const sink = start({ limits: { size: 100_000 } });
    log.info({ before: 1, value, after: { kept: true } }, "m");
    log.info({ before: 1, after: { kept: true } }, "%s %j %d", value, value, value);
    log.info(value, "m", { before: 1, after: { kept: true } });
    log.with({ before: 1, after: { kept: true } }).info("m", value);
    log
      .with(value)
      .for(value)
      .info("m", { before: 1, after: { kept: true } });
    log
      .message()
      .add(value)
      .add({ before: 1, after: { kept: true } })
      .send();
    expect(sink.problems).toEqual([]);
    expect(sink.records).toHaveLength(6);
    for (const record of sink.records) {
      expect(record.fields).toMatchObject({ before: 1, after: { kept: true } });
      expect(record.message).toEqual(expect.any(String));
    }
  });

  it("says why it could not be read", () => {
    expect(
      copied({
        a: 1,
        get b() {
          return fail();
        },
        c: 3,
      }),
    ).toEqual({ a: 1, b: "[Unreadable: no]", c: 3 });
  });
});

describe("limits", () => {
  it("let through what people really log", () => {
    const large = { text: "x".repeat(1 << 20), rows: Array.from({ length: 5000 }, (_, id) => ({ id })) };
    expect(copied(large)).toEqual(large);
  });

  it("mark each cut", () => {
    expect(shown({ a: { b: { c: 1 } } }, { limits: { depth: 2 } })).toBe('{ a: { b: "[Cut: too deep]" } }');
    const items = { limits: { items: 1 } };
    expect(shown([1, 2, 3], items)).toBe('[1, "[Cut: 2 more items]"]');
    expect(
      shown(
        new Map([
          [1, 1],
          [2, 2],
          [3, 3],
        ]),
        items,
      ),
    ).toBe('Map { 1 => 1, "…" => "[Cut: 2 more items]" }');
    expect(shown({ a: 1, b: 2 }, items)).toBe('{ a: 1, "…": "[Cut: more keys]" }');
    expect(recordOf(() => log.info("n", 1, 2, 3), { limits: { arguments: 1 } }).message).toBe(
      "n 1 [Cut: 2 more arguments]",
    );
    const size = { limits: { size: 1000 } };
    expect(recordOf(() => log.info("x".repeat(5000)), size).message).toBe(
      `${"x".repeat(992)}[Cut: 4008 more characters]`,
    );
    expect(shown(Buffer.alloc(5000), size)).toMatch(/^\[<0{1900,2000}>, "\[Cut: \d+ more bytes\]"\]$/);
  });

  it("keep the count of a cut when a copy is read again", () => {
    const list = [1, 2, 3, 4, 5];
    const sink = start({ limits: { items: 2 }, redact: ["other"] });
    log.info(list);
    log.message().add(list).send();
    log.with({ list }).info("m");
    expect(sink.messages.slice(0, 2)).toEqual(Array(2).fill('[1, 2, "[Cut: 3 more items]"]'));
    expect(sink.records[2].fields.list).toEqual([1, 2, "[Cut: 3 more items]"]);
  });

  it("hold for errors that share their causes", () => {
    let error = new Error("first");
    for (let count = 0; count < 30; count++)
      error = Object.assign(new Error("retry", { cause: error }), { original: error });
    expect(JSON.stringify(copied(error, { limits: { size: 10_000 } })).length).toBeLessThan(20_000);
  });

  it("leave room for the message after a huge field", () => {
    const message = "m".repeat(300);
    const { records } = start({ limits: { size: 10_000 } });
    log.info({ big: "x".repeat(20_000) }, message);
    log.info({ big: "x".repeat(20_000) }, message, []);
    expect(records.map((record) => record.template)).toEqual([message, message]);
  });

  it("leave room for the fields after a huge one", () => {
    const error = new Error("kept");
    const record = recordOf(() =>
      log.error({ body: "x".repeat(1 << 23), id: "a1", user: { name: "ann" }, err: error }, "failed"),
    );
    expect(record.fields).toMatchObject({ id: "a1", user: { name: "ann" }, err: { stack: error.stack } });
    expect(record.fields.body.length).toBeLessThan((1 << 22) + 100);
    expect(record.message).toBe("failed");
  });
});

describe("redact", () => {
  const redact = ["password", "headers.Cookie", "cards.*.number", "secrets.*"];
  const R = "[Redacted]";

  it.each([
    [
      { PassWord: 1, a: [{ b: { password: { c: 1 } } }] },
      { PassWord: R, a: [{ b: { password: R } }] },
    ],
    [
      { req: { Headers: { cookie: 1 } }, cookie: 2 },
      { req: { Headers: { cookie: R } }, cookie: 2 },
    ],
    [
      { "headers.cookie": 1, headers: [{ cookie: 1 }] },
      { "headers.cookie": R, headers: [{ cookie: R }] },
    ],
    [
      { cards: [{ number: 1, name: 2 }], number: 3 },
      { cards: [{ number: R, name: 2 }], number: 3 },
    ],
    [
      { cards: { visa: { number: 1 } }, secrets: { a: 1, b: 2 } },
      { cards: { visa: { number: R } }, secrets: { a: R, b: R } },
    ],
    [{ secrets: ["a", "b"] }, { secrets: [R, R] }],
    [{ map: new Map([["password", 1]]) }, { map: new Map([["password", R]]) }],
    [{ headers: new Headers({ cookie: "a", host: "b" }) }, { headers: { cookie: R, host: "b" } }],
    [
      { a: { toJSON: () => ({ password: 1 }) }, b: lazy(() => ({ password: 1 })) },
      { a: { password: R }, b: { password: R } },
    ],
  ])("case %#", (fields, expected) => {
    expect(recordOf(() => log.info(fields), { redact }).fields).toEqual(expected);
  });

  it("covers arguments, errors, context and loggers that were bound earlier, and changes no original", () => {
    const secret = Object.freeze({ password: "hunter2" });
    const early = log.with({ ...secret, nested: secret });
    const sink = start({ redact, context: { global: secret } });
    withContext({ task: secret }, () =>
      early.error(Object.assign(new Error("m", { cause: secret }), secret), "%o %j", secret, secret),
    );
    log.info`tag ${secret}`;
    emit({ template: "%o", args: [secret], fields: secret });
    const everything = JSON.stringify(sink.records.map((record) => [record.message, record.fields]));
    expect(everything).not.toContain("hunter2");
    expect(everything.split(R)).toHaveLength(14);
    expect(recordOf(() => early.info("m")).fields.password).toBe("hunter2");
  });
});

it.each([
  (error) => log.message().add("%s", error).send(),
  (error) => log.message().add`${error}`.send(),
  (error) => emit({ template: "%o", args: [error] }),
  (error) => log.info(new Error("first"), "%o", error),
])("hides the paths under err in an error that is an argument: %s", (call) => {
  const record = recordOf(() => call(Object.assign(new Error("m"), { token: "secret" })), {
    redact: ["err.token"],
  });
  expect(record.args[0].token).toBe("[Redacted]");
});

it("keeps members of a set or a map whose copies are equal", () => {
  const [one, two] = [new URL("http://a/"), new URL("http://a/")];
  expect(copied(new Set([one, two]))).toEqual(new Set(["http://a/", "http://a/ #2"]));
  expect([
    ...copied(
      new Map([
        [one, 1],
        [two, 2],
      ]),
    ).values(),
  ]).toEqual([1, 2]);
});

it("reports a lazy value or a context that rejects", async () => {
  const { problems } = start({ context: () => Promise.reject(new Error("context")) });
  log.info(
    "%o",
    lazy(() => Promise.reject(new Error("lazy"))),
  );
  await expect.poll(() => problems.map(({ cause }) => cause.message).sort()).toEqual(["context", "lazy"]);
});

it("shows the text of an instance that has nothing else to show", () => {
  class Id {
    #hex = "abc";
    toString() {
      return this.#hex;
    }
  }
  expect(shown([new Id(), new (class Empty {})()])).toBe('["abc", Empty {}]');
});

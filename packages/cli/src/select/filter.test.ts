import { defineLevel } from "@logweave/core";
import { expect, test } from "vitest";
import { NOON, records } from "../../test/logs.ts";
import { compileFilter, type FilterOptions } from "./filter.ts";
import { StatementTable } from "./statements.ts";

const audit = { name: "audit", label: "AUDIT", severity: "debug" } as const;

const log = records(
  {
    level: "debug",
    path: "/db",
    template: "took %d ms",
    args: [12],
    fields: { ms: 12, user: { name: "Ann" } },
  },
  { level: defineLevel("hidden"), levelInfo: audit, path: "/db/pool", fields: { ms: 250, tags: ["a", "b"] } },
  { level: "info", path: "/dbx", className: "Cart", fields: { "user.name": "bob", id: 12n, ok: true } },
  { level: "error", path: "/net/a/retry", fields: { err: new RangeError("too far") }, origin: { pid: 1e7 } },
);

test.each<[FilterOptions, number[]]>([
  [{ level: "INFO" }, [2, 3]],
  [{ level: "debug" }, [0, 1, 2, 3]],
  [{ level: "warn,+audit" }, [1, 3]],
  [{ level: "+audit" }, [1]],
  [{ level: "-audit,-info" }, [0, 3]],
  [{ path: ["db/"] }, [0, 1]],
  [{ path: ["/net/*/retry", "Cart"] }, [2, 3]],
  [{ path: ["~x$"] }, [2]],
  [{ since: "2026-03-01T12:00:01Z", until: "2026-03-01 13:00:03+01:00" }, [1, 2]],
  [{ since: "12:00:02.000001", utc: true }, [3]],
  [{ since: "58s" }, [2, 3]],
  [{ until: "0m59s" }, [0]],
  [{ since: `${NOON / 1e6 + 3}` }, [3]],
  [{ grep: ["took 12 ms"] }, [0]],
  [{ grep: ["^12$"] }, [0, 2]],
  [{ grep: ["250"] }, [1]],
  [{ grep: ["ann"] }, []],
  [{ grep: ["ann|far", "db"], ignoreCase: true }, [0]],
  [{ where: ["ms=12"] }, [0]],
  [{ where: ["level>=warn"] }, [3]],
  [{ where: ["level<30"] }, [0, 1]],
  [{ where: ["level=50"] }, [3]],
  [{ where: ["level=ERR"] }, [3]],
  [{ where: ["level=audit"] }, [1]],
  [{ where: ["ms!=12"] }, [1, 2, 3]],
  [{ where: ["ms>12"] }, [1]],
  [{ where: ["ms<=250", "ms>=12"] }, [0, 1]],
  [{ where: ["id=12", "ok=true", "user.name=bob"] }, [2]],
  [{ where: ["user.name~ann"] }, [0]],
  [{ where: ["tags=b"] }, [1]],
  [{ where: ["err.type=RangeError", "pid=10000000"] }, [3]],
  [{ where: ["user.constructor~"] }, []],
])("%j selects %j", (options, expected) => {
  const passes = compileFilter(options, NOON / 1000 + 60_000);
  expect(log.flatMap((record, index) => (passes(record) ? index : []))).toEqual(expected);
});

test.each<[FilterOptions, string]>([
  [{ since: "2026-02-30" }, "expected a time"],
  [{ since: "01/02/2026" }, "expected a time"],
  [{ until: "15" }, "expected a time"],
  [{ since: "1m", until: "1h" }, "is later than"],
  [{ where: ["user"] }, "expected key=value"],
  [{ grep: ["("] }, '--grep "(": Invalid regular expression'],
])("%j is refused", (options, cause) => {
  expect(() => compileFilter(options)).toThrow(cause);
});

test("the table of statements stops growing", () => {
  const table = new StatementTable();
  for (let index = 0; index < 110_000; index++) table.of(log[0].with({ path: `/job/${index}` }));
  expect(table.all).toHaveLength(100_001);
  expect(table.all.at(-1)?.path).toBe("/(other paths)");
});

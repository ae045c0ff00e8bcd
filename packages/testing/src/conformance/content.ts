import { Level, type LogRecord, renderValue, type Value } from "@logweave/core";
import { SEVERITIES } from "@logweave/levels";
import { shorten } from "../describe.ts";
import { awkwardProbes } from "./awkward.ts";
import { type Arrived, marksIn, type Probe, probe } from "./output.ts";
import { Breach, type Rule } from "./rule.ts";

export interface Carrier {
  /** Writes the probes, finishes the output and returns it, having checked that each arrived once. */
  carry(sent: readonly Probe[]): Promise<Arrived>;
}

/** The rules that sinks and encoders share. */
export const CONTENT_RULES: readonly Rule<Carrier>[] = [
  {
    name: "order",
    demand: "records arrive once each, in the order in which they were written",
    async check(carrier) {
      const now = Date.now() * 1000;
      // Levels, paths and times vary, to catch an output that sorts by one or lets errors jump the queue.
      const sent = Array.from({ length: 120 }, (_, index) =>
        probe(`record ${index + 1}`, {
          level: index % 7 === 6 ? "error" : "info",
          path: `/conformance/${index % 3}`,
          time: now - (index % 5) * 1000,
        }),
      );
      const marks = marksIn(await carrier.carry(sent));
      const inOrder = marks.flatMap((mark) => sent.find((each) => each.mark === mark) ?? []);
      const place = inOrder.findIndex((each, index) => each !== sent[index]);
      if (place >= 0) throw new Breach(`Found ${inOrder[place]?.label} in the place of record ${place + 1}.`);
    },
  },
  {
    name: "every level",
    demand: "a record of any level is taken, custom levels and flags included",
    async check(carrier) {
      const levelInfo = { name: "sql", label: "SQL", severity: "debug" } as const;
      await carrier.carry([
        ...SEVERITIES.map((level) => probe(`the ${level} record`, { level })),
        probe("the record with a custom level", { level: 1 << 29, levelInfo }),
        probe("the record with a flag", { level: Level.notice | Level.always }),
        probe("the record with two severities", { level: Level.info | Level.error }),
      ]);
    },
  },
  {
    name: "awkward values",
    demand: "no value that a record can hold costs that record or its neighbours",
    check: async (carrier) => void (await carrier.carry(awkwardProbes())),
  },
  {
    name: "values changed after the call",
    demand: "each record shows its values as they were when it was logged",
    async check(carrier) {
      const cart = { state: "" };
      const states = ["stateOne", "stateTwo", "stateThree"];
      const sent = states.map((state) => {
        cart.state = state;
        return probe(`the record of ${state}`, { template: "has %o", args: [cart], fields: { cart } });
      });
      cart.state = "stateLater";
      const { items } = await carrier.carry(sent);
      const shown = items.flatMap((item) => [...new Set(item.match(/state(One|Two|Three|Later)/g))]);
      if (shown.toSorted().join() === states.toSorted().join()) return;
      throw new Breach(
        `One object was logged as ${states.join(", ")}, and shown as ${shown.join(", ") || "nothing"}.`,
      );
    },
  },
  {
    name: "record left unchanged",
    demand: "a record is shared with other sinks, so nothing in it may be changed",
    async check(carrier) {
      const fields = { list: [3, 1, 2], user: { name: "ann", password: "x" }, err: new Error("failed") };
      const sent = probe("the record", { level: "error", template: "%o", args: [fields.list], fields });
      const before = snapshot(sent.record);
      // The origin is the running thread's own, which a careless subject must not get to spoil.
      const record = sent.record.with({ origin: { ...sent.record.origin } });
      await carrier.carry([{ ...sent, record }]);
      const after = snapshot(record);
      const key = Object.keys({ ...before, ...after }).find((each) => before[each] !== after[each]);
      if (key === undefined) return;
      throw new Breach(
        `record.${key} was ${shorten(String(before[key]))}, and is ${shorten(String(after[key]))}.`,
      );
    },
  },
  {
    name: "text stays text",
    demand: "in an output made of lines, what is logged cannot start a line or drive a terminal",
    async check(carrier) {
      const text = "a\nFORGED\rFORGED\x1b[2JFORGED";
      const arrived = await carrier.carry([
        probe("the template", { template: text }),
        probe("an argument", { template: "%s", args: [text] }),
        probe("a field's value", { fields: { text } }),
        probe("a field's key", { fields: { [text]: 1 } }),
        probe("an error", { fields: { err: new Error(text) } }),
        probe("the path", { path: `/${text}` }),
      ]);
      if (!arrived.areLines) return;
      const forged = arrived.items.find((line) => /(^|\r)FORGED/.test(line) || line.includes("\x1b[2J"));
      if (forged !== undefined)
        throw new Breach(`The output has the line ${shorten(JSON.stringify(forged))}`);
    },
  },
];

/** Calls `write`, and says which record it was if that throws. */
export function writing<T>({ label, record }: Probe, write: (record: LogRecord) => T): T {
  try {
    return write(record);
  } catch (cause) {
    throw new Breach(`Given ${label}, write() threw ${String(cause)}`, { cause });
  }
}

function snapshot(record: LogRecord): Record<string, string> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, renderValue(value as Value)]));
}

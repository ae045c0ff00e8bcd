import type { AnyLogger, Dialect, Session } from "../entrants.ts";
import { type Call, createMix } from "./mix.ts";
import { pool, VALUES } from "./values.ts";

/** Makes the nth record. */
export type Step = (index: number) => void;

export interface Scenario {
  readonly title: string;
  /** Counts towards the headline figure. */
  readonly headline?: boolean;
  /** The keys that the logger is told to hide. */
  readonly redact?: readonly string[];
  prepare(session: Session): Step;
}

const PATH = "/shop/orders";

/** Each library gets the call in its own idiom. */
function withFields(session: Session, message: string, fields: (index: number) => object): Step {
  const log = session.logger(PATH);
  if (session.dialect === "pino") return (index) => log.info(fields(index), message);
  return (index) => log.info(message, fields(index));
}

function withArguments(session: Session, template: string, text: (index: number) => string): Step {
  const log = session.logger(PATH);
  const duration = pool(VALUES.duration);
  if (session.dialect !== "logtape")
    return (index) => log.info(template, index, text(index), duration(index));
  const named = namePlaceholders(template);
  return (index) => log.info(named, { a0: index, a1: text(index), a2: duration(index) });
}

function namePlaceholders(template: string): string {
  let count = 0;
  return template.replace(/%[sd]/g, () => `{a${count++}}`);
}

function spell({ statement, args, fields }: Call, dialect: Dialect): unknown[] {
  if (dialect === "logtape") {
    const named = Object.fromEntries(args.map((arg, index) => [`a${index}`, arg]));
    return [namePlaceholders(statement.template), { ...named, ...fields }];
  }
  if (!fields) return [statement.template, ...args];
  return dialect === "pino" ? [fields, statement.template, ...args] : [statement.template, ...args, fields];
}

function requestFields(): (index: number) => object {
  const [requestId, user] = [pool(VALUES.uuid), pool(VALUES.user)];
  return (index) => ({ requestId: requestId(index), user: user(index), method: "POST" });
}

export const SCENARIOS: Readonly<Record<string, Scenario>> = {
  plain: {
    title: "plain text",
    headline: true,
    prepare(session) {
      const log = session.logger(PATH);
      const messages = [
        "order was accepted",
        "cart is empty",
        "connection was closed by the peer",
        "cache is warm",
      ];
      return (index) => log.info(messages[index & 3]);
    },
  },
  arguments: {
    title: "three arguments",
    headline: true,
    prepare: (session) => withArguments(session, "order %d was placed by %s in %d ms", pool(VALUES.user)),
  },
  fields: {
    title: "five fields",
    headline: true,
    prepare(session) {
      const [user, total, status] = [pool(VALUES.user), pool(VALUES.duration), pool(VALUES.status)];
      return withFields(session, "checked out", (index) => ({
        order: index,
        user: user(index),
        total: total(index),
        status: status(index),
        express: (index & 1) === 0,
      }));
    },
  },
  mix: {
    title: "realistic mix",
    headline: true,
    prepare(session) {
      const loggers = new Map<string, AnyLogger>();
      const next = createMix();
      const calls = pool(() => {
        const call = next();
        const { path, level } = call.statement;
        const log = loggers.get(path) ?? session.logger(path);
        loggers.set(path, log);
        return { log, warns: level === "warn", args: spell(call, session.dialect) };
      });
      return (index) => {
        const { log, warns, args } = calls(index);
        if (warns) log.warn(...args);
        // A program's calls have a fixed number of arguments, and spreading them would be timed too.
        else if (args.length === 1) log.info(args[0]);
        else if (args.length === 2) log.info(args[0], args[1]);
        else if (args.length === 3) log.info(args[0], args[1], args[2]);
        else if (args.length === 4) log.info(args[0], args[1], args[2], args[3]);
        else log.info(...args);
      };
    },
  },
  child: {
    title: "child with bound fields",
    prepare(session) {
      const log = session.bind(session.logger(PATH), requestFields()(0));
      return withFields({ ...session, logger: () => log }, "step done", (index) => ({ step: index }));
    },
  },
  newChild: {
    title: "new child for each record",
    prepare(session) {
      const [log, fields] = [session.logger(PATH), requestFields()];
      return (index) => session.bind(log, fields(index)).info("request received");
    },
  },
  nested: {
    title: "nested object",
    prepare(session) {
      const [user, id, address] = [pool(VALUES.user), pool(VALUES.id), pool(VALUES.address)];
      return withFields(session, "order stored", (index) => ({
        order: {
          id: index,
          customer: { name: user(index), peer: address(index) },
          lines: [
            { sku: id(index), quantity: index & 7 },
            { sku: id(index + 4099), quantity: 1 },
          ],
        },
      }));
    },
  },
  error: {
    title: "error",
    prepare(session) {
      const error = pool(
        () => Object.assign(new Error(`no such file ${VALUES.file()}`), { code: "ENOENT" }),
        1 << 13,
      );
      return withFields(session, "upload failed", (index) => ({ err: error(index) }));
    },
  },
  large: {
    title: "2 KB message",
    prepare(session) {
      const log = session.logger(PATH);
      const message = pool(() => Array.from({ length: 56 }, VALUES.uuid).join(" ").slice(0, 2048), 1 << 11);
      return (index) => log.info(message(index));
    },
  },
  unicode: {
    title: "non-ASCII text",
    prepare(session) {
      const names = ["Zoë Müller", "Дмитрий", "山田太郎", "José 🛒"];
      const name = pool(() => [names[VALUES.count() & 3], VALUES.count()].join(" "));
      return withArguments(session, "注文 %d wurde von %s aufgegeben, durée %d ms", name);
    },
  },
  built: {
    title: "a new string each time",
    prepare(session) {
      const [log, user] = [session.logger(PATH), pool(VALUES.user)];
      return (index) => log.info(`order ${index} was placed by ${user(index)}`);
    },
  },
  redaction: {
    title: "redaction on",
    redact: ["password", "headers.authorization"],
    prepare(session) {
      const [user, token] = [pool(VALUES.user), pool(VALUES.id)];
      return withFields(session, "signed in", (index) => ({
        user: user(index),
        password: token(index),
        headers: { host: "shop.example", authorization: token(index + 1) },
      }));
    },
  },
};

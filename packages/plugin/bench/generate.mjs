import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** The log calls in each generated file. */
export const CALLS = { debug: 4, other: 4 };

/** Writes a project in which every file logs, which is the plugin's worst case. Returns its number of lines. */
export function generate(root, count) {
  const numbers = Array.from({ length: count }, (_, number) => number);
  const files = {
    "log.ts": 'import { getLogger } from "logweave";\nexport const appLog = getLogger("/app");\n',
    "main.ts": numbers.map((number) => `export * from "./service-${number}.ts";\n`).join(""),
    ...Object.fromEntries(numbers.map((number) => [`service-${number}.ts`, service(number)])),
  };
  mkdirSync(join(root, "src"));
  for (const [name, code] of Object.entries(files)) writeFileSync(join(root, "src", name), code);
  return Object.values(files).join("").split("\n").length - 1;
}

/** Half of the files get their logger from the library, and half from another module. */
function service(number) {
  const logger =
    number % 2
      ? `import { getLogger, Level } from "logweave";\n\nconst log = getLogger("/app/${number}");`
      : `import { Level } from "logweave";\nimport { appLog } from "./log.ts";\n\nconst log = appLog.child("${number}");`;
  return `${logger}

interface Order {
  id: string;
  lines: { sku: string; count: number; price: number }[];
}

export class Service${number} {
  private readonly log = log.for(this);
  private readonly orders = new Map<string, Order>();

  add(order: Order): void {
    this.log.debug("debug text: adding %j", order);
    if (this.orders.has(order.id)) {
      this.log.warn({ id: order.id }, "the order is there already");
      return;
    }
    this.orders.set(order.id, order);
    this.log.info\`added \${order.id}\`;
  }

  total(id: string): number {
    const lines = this.orders.get(id)?.lines ?? [];
    if (log.enabled(Level.debug)) {
      for (const line of lines) log.debug("debug text: %s", JSON.stringify(line));
    }
    return lines.reduce((sum, { count, price }) => sum + count * price, 0);
  }

  async pay(id: string, charge: (total: number) => Promise<string>): Promise<string | undefined> {
    const paying = this.log.with({ id });
    try {
      paying.debug("debug text: charging");
      const receipt = await charge(this.total(id));
      paying.info("paid", { receipt });
      return receipt;
    } catch (error) {
      paying.error(error, "payment failed");
      return undefined;
    } finally {
      this.orders.delete(id);
      log.child("store").trace("debug text: %d left", this.orders.size);
    }
  }
}
`;
}

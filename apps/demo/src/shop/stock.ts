import { setTimeout as sleep } from "node:timers/promises";
import { getLogger } from "@logweave/core";

const log = getLogger("/shop/stock");

const PRICES: Readonly<Record<string, number>> = { tea: 450, kettle: 3900, mug: 800 };

/** Returns the price in cents. */
export async function reserve(sku: string, quantity: number): Promise<number> {
  log.debug("looking for %d of %s on the shelves", quantity, sku);
  await sleep(1);
  const price = Object.hasOwn(PRICES, sku) ? PRICES[sku] : undefined;
  if (price === undefined) throw new RangeError(`we do not sell "${sku}"`);
  log.debug({ shelf: sku.length }, "set aside at %.2P each", price);
  return price * quantity;
}

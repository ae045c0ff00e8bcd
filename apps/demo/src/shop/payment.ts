import { setTimeout as sleep } from "node:timers/promises";
import { getLogger } from "@logweave/core";

const log = getLogger("/shop/payment");

const CARD_LIMIT = 50_000;

export class PaymentError extends Error {}

export async function charge(card: string, cents: number): Promise<void> {
  log.debug("asking the bank for %.2P", cents);
  await sleep(1);
  if (cents > CARD_LIMIT) {
    const cause = Object.assign(new Error("over the card's limit"), { code: "E_LIMIT" });
    throw new PaymentError("the bank declined", { cause });
  }
  // The card is logged by mistake, and `redact` hides it.
  log.info({ card }, "charged %.2P", cents);
}

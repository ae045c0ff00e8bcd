import { Level } from "@logweave/core";
import { log } from "app-log";
import { dump } from "./dump.js";

interface Item {
  sku: string;
}

export class Cart {
  private readonly log = log.child("cart").for(this);

  add(item: Item, describe: (item: Item) => string): void {
    this.log.debug("debug text: %s", dump(item));
    this.log.info("added %s", describe(item));
    if (this.log.enabled(Level.debug)) this.log.warn("debug text in a block");
    log.to("audit").debug`audited ${item.sku}`;
  }

  pay(): never {
    throw this.log.warn("paying") ?? new Error("declined");
  }
}

import { configure, setLevel } from "@logweave/core";
import { Cart } from "./cart.ts";

const sinks = [{ write: ({ source, message }) => console.log(source, message) }];
configure({ level: "all", sinks, channels: { audit: { level: "all", sinks } } });

function describe(item) {
  console.log("describing", item.sku);
  return item.sku;
}

const cart = new Cart();
cart.add({ sku: "tea" }, describe);
setLevel("/shop/cart", "warn");
cart.add({ sku: "jam" }, describe);
try {
  cart.pay();
} catch (error) {
  console.log(error.stack.split("\n")[1].match(/src[\\/]\w+\.\w+:\d+:\d+/)?.[0]);
}

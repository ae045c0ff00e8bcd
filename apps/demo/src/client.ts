import type { Order } from "./shop/server.ts";

const USERS = ["ann", "bob", "cho", "dev"];
const SKUS = ["tea", "mug", "kettle"];

export interface Client {
  /** Places the next order, and resolves to the status of the answer. */
  order(changes?: Partial<Order>, headers?: Record<string, string>): Promise<number>;
}

export function createClient(url: string): Client {
  let count = 0;
  return {
    async order(changes, headers) {
      count++;
      const order = {
        user: USERS[count % 4],
        sku: SKUS[count % 3],
        quantity: 1 + (count % 5),
        card: "0000-1111-2222",
      };
      const response = await fetch(url, {
        method: "POST",
        headers,
        body: JSON.stringify({ ...order, ...changes }),
      });
      await response.arrayBuffer();
      return response.status;
    },
  };
}

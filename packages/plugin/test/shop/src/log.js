import { getLogger } from "@logweave/core";

export const log = getLogger("/shop");

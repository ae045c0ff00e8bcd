import { captureConsole, captureDebug } from "@logweave/adapter-console";
import createDebug from "debug";

export const restorers: (() => void)[] = [captureConsole({ path: "/vendor" }), captureDebug(createDebug)];

// @ts-expect-error it takes the package, and not one of its instances
captureDebug(createDebug("app"));

import type { Sink } from "@logweave/core";
import { isUrgent } from "../../urgency.ts";
import { messageMaker } from "./message.ts";
import { parseOptions, type SyslogOptions } from "./options.ts";
import { Sender } from "./sender.ts";

export type { SyslogOptions };

/**
 * Sends RFC 5424 messages over UDP, TCP or TLS, and takes the copies that `Level.syslog` asks for.
 * While the receiver is away, records wait in a bounded queue. Bad options throw a `TypeError`.
 */
export function syslogSink(options: SyslogOptions): Sink {
  const settings = parseOptions(options);
  const messageOf = messageMaker(settings);
  const sender = new Sender(settings);
  return {
    role: "syslog",
    wantsSource: settings.encoder?.wantsSource,
    write: (record) => sender.add(messageOf(record), isUrgent(record)),
    flush: () => sender.flush(),
    close: () => sender.close(),
  };
}

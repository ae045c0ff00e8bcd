import { createRecord, type LogRecord, type RecordChannel } from "@logweave/core";

/** The record that stands in the output where others are missing. */
export function lossNotice(lost: number, channel: RecordChannel | undefined): LogRecord {
  const message = lost === 1 ? "1 record was lost" : `${lost} records were lost`;
  const notice = createRecord({ level: "warn", path: "/logweave", message, fields: { lost } });
  return channel ? notice.with({ channel }) : notice;
}

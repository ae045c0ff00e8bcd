import type { ByteBuffer, Statement } from "@logweave/core";
import { SEVERITIES } from "@logweave/levels";
import { Entry, Has } from "../format.ts";
import type { ValueWriter } from "./values.ts";
import { putVarint } from "./varint.ts";

/** Defines a statement in the stream. Its records then need only its number, their time and their values. */
export function putStatement(out: ByteBuffer, values: ValueWriter, statement: Statement): void {
  const { template, levelInfo, source, className, keys } = statement;
  out.byte(Entry.statement);
  out.byte(
    (source === undefined ? 0 : Has.source) |
      (className === undefined ? 0 : Has.className) |
      (statement.hasObjectId ? Has.objectId : 0) |
      (template === undefined ? Has.ownTemplate : 0),
  );
  putVarint(out, statement.level);
  out.byte(SEVERITIES.indexOf(levelInfo.severity));
  for (const name of [levelInfo.name, levelInfo.label, statement.path, template, source, className]) {
    if (name !== undefined) values.name(name);
  }
  putVarint(out, statement.depth);
  putVarint(out, statement.argumentCount);
  putVarint(out, keys.length);
  for (const key of keys) values.name(key);
}

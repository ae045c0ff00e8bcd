import type { ByteBuffer, LevelInfo, LogRecord } from "@logweave/core";
import { SEVERITIES } from "@logweave/levels";
import { Entry, Has } from "../format.ts";
import { LONGEST_NAME, type ValueWriter } from "./values.ts";
import { putVarint } from "./varint.ts";

/** All that the records of one log call have in common. */
interface Statement {
  readonly number: number;
  /** Undefined when each record has its own. */
  readonly template: string | undefined;
  readonly level: number;
  readonly levelInfo: LevelInfo;
  readonly path: string;
  readonly source: string | undefined;
  readonly className: string | undefined;
  readonly hasObjectId: boolean;
  readonly depth: number;
  readonly argumentCount: number;
  readonly keys: readonly string[];
}

const MOST_STATEMENTS = 8192;
const MOST_WITH_TEMPLATE = 4;
const MOST_WITH_PATH = 32;

export function hasOwnTemplate(record: LogRecord): boolean {
  return record.template.length > LONGEST_NAME;
}

/** Finds the number of a record's statement, and defines it in the stream if it is new. */
export class StatementTable {
  private readonly byTemplate = new Map<string | undefined, Statement[]>();
  /** Where statements go once their template has several, as a message that every module logs has. */
  private readonly byPath = new Map<string, Statement[]>();
  private count = 0;

  constructor(
    private readonly out: ByteBuffer,
    private readonly values: ValueWriter,
  ) {}

  get full(): boolean {
    return this.count >= MOST_STATEMENTS;
  }

  forget(): void {
    this.byTemplate.clear();
    this.byPath.clear();
    this.count = 0;
  }

  numberOf(record: LogRecord): number {
    const template = hasOwnTemplate(record) ? undefined : record.template;
    const candidates = this.byTemplate.get(template);
    if (candidates !== undefined) {
      for (let index = 0; index < candidates.length; index++) {
        const candidate = candidates[index] as Statement;
        if (fits(candidate, record)) return candidate.number;
      }
    }
    return this.findElsewhere(record, template, candidates).number;
  }

  private findElsewhere(
    record: LogRecord,
    template: string | undefined,
    known: Statement[] | undefined,
  ): Statement {
    if (known === undefined || known.length < MOST_WITH_TEMPLATE) {
      const statement = this.define(record, template);
      this.byTemplate.set(template, known ? [...known, statement] : [statement]);
      return statement;
    }
    const others = this.byPath.get(record.path) ?? [];
    let statement = others.find((other) => other.template === template && fits(other, record));
    if (statement === undefined) {
      statement = this.define(record, template);
      // One that falls off the end is defined again when it is next needed.
      this.byPath.set(record.path, [statement, ...others.slice(0, MOST_WITH_PATH - 1)]);
    }
    return statement;
  }

  private define(record: LogRecord, template: string | undefined): Statement {
    const { out, values } = this;
    const { level, levelInfo, path, source, className, depth, entries } = record;
    const hasObjectId = record.objectId !== undefined;
    const argumentCount = record.args.length;
    const keys: string[] = [];
    for (let index = 0; index < entries.length; index += 2) keys.push(entries[index] as string);

    out.byte(Entry.statement);
    out.byte(
      (source === undefined ? 0 : Has.source) |
        (className === undefined ? 0 : Has.className) |
        (hasObjectId ? Has.objectId : 0) |
        (template === undefined ? Has.ownTemplate : 0),
    );
    putVarint(out, level);
    out.byte(SEVERITIES.indexOf(levelInfo.severity));
    values.name(levelInfo.name);
    values.name(levelInfo.label);
    values.name(path);
    if (template !== undefined) values.name(template);
    if (source !== undefined) values.name(source);
    if (className !== undefined) values.name(className);
    putVarint(out, depth);
    putVarint(out, argumentCount);
    putVarint(out, keys.length);
    for (const key of keys) values.name(key);

    const number = this.count++;
    return {
      number,
      template,
      level,
      levelInfo,
      path,
      source,
      className,
      hasObjectId,
      depth,
      argumentCount,
      keys,
    };
  }
}

function fits(statement: Statement, record: LogRecord): boolean {
  const { keys } = statement;
  const { entries } = record;
  if (
    statement.path !== record.path ||
    statement.level !== record.level ||
    statement.levelInfo !== record.levelInfo ||
    statement.argumentCount !== record.args.length ||
    keys.length * 2 !== entries.length ||
    statement.source !== record.source ||
    statement.className !== record.className ||
    statement.depth !== record.depth ||
    statement.hasObjectId !== (record.objectId !== undefined)
  ) {
    return false;
  }
  for (let index = 0; index < keys.length; index++) if (keys[index] !== entries[index * 2]) return false;
  return true;
}

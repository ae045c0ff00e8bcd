// biome-ignore-all lint/suspicious/noArrayIndexKey: a record's lists never change, and may repeat a name
import { useState } from "react";
import { addSearchTerm, changeFilter, NO_FILTER } from "../data/address.ts";
import { type Detail, type ErrorLink, type Field, useAnswer } from "../data/api.ts";
import { clockText, dayText } from "../text.ts";
import { Pane } from "./pane.tsx";

interface DetailPaneProps {
  id: number;
  files: readonly string[];
  filtered: boolean;
  onClose(): void;
}

export function DetailPane({ id, files, filtered, onClose }: DetailPaneProps) {
  const { answer: detail, error } = useAnswer<Detail>(`record?id=${id}`);
  const heading = detail && (
    <>
      <span className="badge" data-severity={detail.level?.severity}>
        {detail.level?.label ?? "TEXT"}
      </span>
      {detail.time !== 0 && (
        <time>
          {dayText(detail.time)} {clockText(detail.time, 6)}
        </time>
      )}
    </>
  );
  return (
    <Pane name="Record" heading={heading} onClose={onClose}>
      {error && (
        <p className="notice" data-severity="error">
          {error}
        </p>
      )}
      {detail && (
        <RecordDetail
          key={detail.id}
          detail={detail}
          file={files.length > 1 ? files[detail.file] : undefined}
          filtered={filtered}
        />
      )}
    </Pane>
  );
}

function RecordDetail({
  detail,
  file,
  filtered,
}: {
  detail: Detail;
  file: string | undefined;
  filtered: boolean;
}) {
  const { request, errors, fields } = detail;
  const [copied, setCopied] = useState<string>();
  const copy = () =>
    navigator.clipboard.writeText(detail.json).then(
      () => setCopied("Copied"),
      () => setCopied("Not allowed"),
    );
  const origin = Object.entries({
    path: detail.path,
    source: detail.source,
    statement: detail.template,
    file,
  }).flatMap(([key, text]) => (text ? { key, text, search: undefined } : []));
  return (
    <>
      <p className="whole-message">{detail.message}</p>
      <div className="actions">
        {request && (
          <button
            type="button"
            className="button"
            title="Everything with this request id (r)"
            onClick={() => changeFilter({ ...NO_FILTER, q: request.search })}
          >
            Same request
          </button>
        )}
        <button
          type="button"
          className="button"
          onClick={() => changeFilter({ ...NO_FILTER, statement: `${detail.statement}` })}
        >
          Same statement
        </button>
        {filtered && (
          <button
            type="button"
            className="button"
            title="Clear the filters, and stay at this record (c)"
            onClick={() => changeFilter(NO_FILTER)}
          >
            In context
          </button>
        )}
        <button type="button" className="button" onClick={copy}>
          {copied ?? "Copy JSON"}
        </button>
      </div>
      {errors.length > 0 && <h3>Error</h3>}
      {errors.map((link, index) => (
        <ErrorCard key={index} link={link} />
      ))}
      {fields.length > 0 && <h3>Fields</h3>}
      <FieldList fields={fields} />
      <h3>Origin</h3>
      <FieldList fields={[...origin, ...detail.about]} />
    </>
  );
}

function ErrorCard({ link: { relation, depth, summary, frames, fields } }: { link: ErrorLink }) {
  return (
    <section className="error-link" style={{ marginLeft: depth * 14 }}>
      <h4>
        <small>{relation}</small> {summary}
      </h4>
      <FieldList fields={fields} />
      <ol>
        {frames.map((frame, index) => (
          <li key={index} className={/node_modules|[( ]node:/.test(frame) ? "library" : undefined}>
            {frame}
          </li>
        ))}
      </ol>
    </section>
  );
}

function FieldList({ fields }: { fields: readonly Field[] }) {
  return (
    <dl className="fields">
      {fields.map(({ key, text, search }, index) => (
        <div key={index}>
          <dt>{key}</dt>
          <dd>{text}</dd>
          {search && (
            <dd className="narrow">
              <button
                type="button"
                title={`Only ${search}`}
                aria-label={`Only ${search}`}
                onClick={() => addSearchTerm(search)}
              >
                =
              </button>
              <button
                type="button"
                title={`Not ${search}`}
                aria-label={`Not ${search}`}
                onClick={() => addSearchTerm(`-${search}`)}
              >
                ≠
              </button>
            </dd>
          )}
        </div>
      ))}
    </dl>
  );
}

import { type SubmitEvent, useState } from "react";
import { ask, type RuleChange, type Rules, useAnswer } from "../data/api.ts";
import { baseName } from "../text.ts";
import { Pane } from "./pane.tsx";

const LEVELS = ["all", "trace", "debug", "info", "notice", "warn", "error", "fatal", "off"];

type Save = (pattern: string, expression: string | null) => Promise<boolean>;

interface Outcome {
  readonly severity: "info" | "warn" | "error";
  readonly text: string;
}

export function RulesPane({ onClose }: { onClose(): void }) {
  const [channel, setChannel] = useState("main");
  const question = `rules?channel=${encodeURIComponent(channel)}`;
  const { answer: rules, error, replace } = useAnswer<Rules>(question, 750);
  const [outcome, setOutcome] = useState<Outcome>();
  /** The version that this page has last shown or written. Any other is somebody else's. */
  const [known, setKnown] = useState<string>();
  const [saving, setSaving] = useState(false);
  if (rules && rules.version !== known && !saving) {
    setKnown(rules.version);
    // A save that was refused for this reason has said so, and more.
    const said = outcome?.text.includes("edited elsewhere");
    if (known && !said)
      setOutcome({ severity: "warn", text: "The file was edited elsewhere. This is how it stands now." });
  }

  const save: Save = async (pattern, expression) => {
    // A second change would carry the version that the first is replacing, and be taken for a conflict.
    if (saving) return false;
    setSaving(true);
    try {
      const change: RuleChange = { version: rules?.version ?? "", channel, pattern, expression };
      const saved = await ask<Rules>(question, change);
      setKnown(saved.version);
      replace(saved);
      setOutcome({
        severity: "info",
        text: expression ? `Saved ${pattern} ${expression}` : `Removed the rule for ${pattern}`,
      });
      return true;
    } catch (failure) {
      setOutcome({ severity: "error", text: `Not saved: ${(failure as Error).message}` });
      replace();
      return false;
    } finally {
      setSaving(false);
    }
  };

  return (
    <Pane
      name="Rules"
      heading={<>Rules {rules && <code title={rules.file}>{baseName(rules.file)}</code>}</>}
      onClose={onClose}
    >
      <p className="rule-status notice" role="status" data-severity={error ? "error" : outcome?.severity}>
        {error ?? outcome?.text ?? "A change is saved at once, and running programs follow it."}
      </p>
      {rules && rules.channels.length > 1 && (
        <div className="segments">
          {rules.channels.map((name) => (
            <button key={name} type="button" aria-pressed={name === channel} onClick={() => setChannel(name)}>
              {name}
            </button>
          ))}
        </div>
      )}
      {rules && <RuleLists rules={rules} save={save} />}
    </Pane>
  );
}

function RuleLists({ rules: { rules, paths, diagnostics }, save }: { rules: Rules; save: Save }) {
  const add = async (event: SubmitEvent<HTMLFormElement>) => {
    event.preventDefault();
    const form = event.currentTarget;
    const typed = (name: string) => `${new FormData(form).get(name)}`.trim();
    if (await save(typed("pattern"), typed("expression"))) form.reset();
  };
  // One list with steady keys, so that a control keeps the focus when its path gains or loses a rule.
  const repeats = (pattern: string, index: number) =>
    rules.findIndex((rule) => rule.pattern === pattern) !== index;
  const entries = [
    ...rules.map(({ pattern, expression, line }, index) => ({
      key: repeats(pattern, index) ? `${line}` : ` ${pattern}`,
      pattern,
      expression,
      line,
      inherited: "",
    })),
    ...paths.map(({ path, inherited }) => ({
      key: ` ${path}`,
      pattern: path,
      expression: "",
      line: 0,
      inherited,
    })),
  ].sort((left, right) => left.pattern.localeCompare(right.pattern, "en", { numeric: true }));

  return (
    <>
      {diagnostics.map(({ severity, line, message }) => (
        <p
          key={`${line} ${message}`}
          className="notice"
          data-severity={severity === "error" ? "error" : "warn"}
        >
          {line > 0 && `Line ${line}: `}
          {message}
        </p>
      ))}
      <ul className="rules">
        {entries.map(({ key, pattern, expression, line, inherited }) => (
          <li key={key} className={expression ? "own" : undefined}>
            <code title={pattern}>{pattern}</code>
            {line > 0 && <small>line {line}</small>}
            <select
              aria-label={`Level of ${pattern}`}
              value={expression}
              onChange={({ target }) => save(pattern, target.value || null)}
            >
              <option value="">{expression ? "remove the rule" : `(${inherited})`}</option>
              {[...new Set([...LEVELS, expression])].filter(Boolean).map((level) => (
                <option key={level}>{level}</option>
              ))}
            </select>
          </li>
        ))}
      </ul>
      <h3>Any other rule</h3>
      <form className="new-rule" onSubmit={add}>
        <input
          name="pattern"
          aria-label="Pattern"
          placeholder="/net/*/retry"
          required
          spellCheck={false}
          autoComplete="off"
        />
        <input
          name="expression"
          aria-label="Expression"
          placeholder="warn,+sql"
          required
          spellCheck={false}
          autoComplete="off"
        />
        <button type="submit" className="button">
          Set
        </button>
      </form>
    </>
  );
}

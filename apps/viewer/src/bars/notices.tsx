export function Notices({ error, problems }: { error: string | undefined; problems: readonly string[] }) {
  return (
    <>
      {error && (
        <p className="notice" data-severity="error" role="alert">
          {error}
        </p>
      )}
      {problems.length > 0 && (
        <details className="notice" data-severity="warn">
          <summary>
            Some of the input could not be read.{" "}
            {problems.length === 1 ? problems[0] : "Open this for the list."}
          </summary>
          <pre>{problems.join("\n")}</pre>
        </details>
      )}
    </>
  );
}

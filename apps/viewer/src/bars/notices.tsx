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
            {problems[0]}
            {problems.length > 1 && " (and more)"}
          </summary>
          <pre>{problems.join("\n")}</pre>
        </details>
      )}
    </>
  );
}

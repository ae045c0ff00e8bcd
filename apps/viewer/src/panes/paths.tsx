import { useMemo, useState } from "react";
import { changeFilter } from "../data/address.ts";
import type { Summary } from "../data/api.ts";
import { countText, shortCountText } from "../text.ts";

interface PathNode {
  readonly path: string;
  readonly name: string;
  readonly children: Map<string, PathNode>;
  /** With all that is below it. */
  count: number;
}

/** A branch with more children than this, such as one for each job, starts closed. */
const MOST_OPEN = 12;

export function PathTree({ paths, chosen }: { paths: Summary["paths"]; chosen: string }) {
  const root = useMemo(() => buildTree(paths), [paths]);
  return (
    <nav className="paths" aria-label="Paths">
      <ul>
        <Branch node={root} depth={0} chosen={chosen} />
      </ul>
    </nav>
  );
}

function Branch({
  node: { path, name, children, count },
  depth,
  chosen,
}: {
  node: PathNode;
  depth: number;
  chosen: string;
}) {
  const [toggled, setToggled] = useState<boolean>();
  const open = toggled ?? (depth === 0 || children.size <= MOST_OPEN || chosen.startsWith(`${path}/`));
  const ordered = open
    ? [...children.values()].sort((left, right) =>
        left.name.localeCompare(right.name, "en", { numeric: true }),
      )
    : [];
  return (
    <li>
      <div
        className={count === 0 ? "branch silent" : "branch"}
        style={{ paddingLeft: Math.max(0, depth - 1) * 14 }}
      >
        {depth > 0 && children.size > 0 && (
          <button
            type="button"
            className="twisty"
            aria-expanded={open}
            aria-label={`Below ${path}`}
            onClick={() => setToggled(!open)}
          />
        )}
        <button
          type="button"
          className="name"
          aria-current={path === chosen}
          title={`${path}: ${countText(count)}`}
          onClick={() => changeFilter({ path: path === chosen || depth === 0 ? undefined : path })}
        >
          <span>{name}</span> <span className="count">{shortCountText(count)}</span>
        </button>
      </div>
      {ordered.length > 0 && (
        <ul>
          {ordered.map((child) => (
            <Branch key={child.path} node={child} depth={depth + 1} chosen={chosen} />
          ))}
        </ul>
      )}
    </li>
  );
}

function buildTree(paths: Summary["paths"]): PathNode {
  const root: PathNode = { path: "", name: "All paths", children: new Map(), count: 0 };
  for (const [path, count] of paths) {
    let node = root;
    node.count += count;
    for (const name of path.split("/").filter(Boolean)) {
      const child = node.children.get(name) ?? {
        path: `${node.path}/${name}`,
        name,
        children: new Map(),
        count: 0,
      };
      node.children.set(name, child);
      node = child;
      node.count += count;
    }
  }
  return { ...root, path: "/" };
}

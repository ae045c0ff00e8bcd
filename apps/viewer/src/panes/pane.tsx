import type { ReactNode } from "react";

interface PaneProps {
  name: string;
  heading: ReactNode;
  children: ReactNode;
  onClose(): void;
}

export function Pane({ name, heading, children, onClose }: PaneProps) {
  return (
    <aside className="pane" aria-label={name}>
      <header>
        <h2>{heading}</h2>
        <button type="button" className="icon" aria-label="Close" title="Close (Esc)" onClick={onClose}>
          ✕
        </button>
      </header>
      <div className="pane-body">{children}</div>
    </aside>
  );
}

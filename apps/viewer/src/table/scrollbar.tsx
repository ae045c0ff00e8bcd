import { type PointerEvent, useRef } from "react";

interface ScrollbarProps {
  controls: string;
  top: number;
  lastTop: number;
  visible: number;
  onScroll(top: number): void;
}

/** Stands for all rows. The browser's own bar would stand only for the window of them that is laid out. */
export function Scrollbar({ controls, top, lastTop, visible, onScroll }: ScrollbarProps) {
  const thumb = useRef<HTMLDivElement>(null);
  /** How far down the thumb it is held. */
  const grip = useRef(0);
  const fraction = lastTop > 0 ? Math.min(1, top / lastTop) : 0;

  const drag = ({ currentTarget, clientY, pointerId }: PointerEvent<HTMLDivElement>) => {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const track = currentTarget.getBoundingClientRect();
    onScroll(
      (lastTop * (clientY - grip.current - track.top)) / (track.height - (thumb.current?.offsetHeight ?? 0)),
    );
  };
  const take = (event: PointerEvent<HTMLDivElement>) => {
    const box = (thumb.current as HTMLDivElement).getBoundingClientRect();
    const onThumb = event.clientY >= box.top && event.clientY <= box.bottom;
    grip.current = onThumb ? event.clientY - box.top : box.height / 2;
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    if (!onThumb) drag(event);
  };

  return (
    <div
      className="scrollbar"
      role="scrollbar"
      tabIndex={-1}
      hidden={lastTop === 0}
      aria-controls={controls}
      aria-valuenow={Math.round(fraction * 100)}
      onPointerDown={take}
      onPointerMove={drag}
      onWheel={({ deltaY }) => document.getElementById(controls)?.scrollBy(0, deltaY)}
    >
      <div
        ref={thumb}
        style={{
          height: `${(100 * visible) / (lastTop + visible)}%`,
          top: `${fraction * 100}%`,
          translate: `0 ${-fraction * 100}%`,
        }}
      />
    </div>
  );
}

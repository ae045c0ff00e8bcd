import { useVirtualizer } from "@tanstack/react-virtual";
import { useLayoutEffect, useRef, useState } from "react";

const ROW_HEIGHT = 24;

/**
 * Browsers cap an element's height at under a million rows. So the element that scrolls holds only a
 * window of this many, which is moved under the reader whenever they come near one of its ends.
 */
const WINDOW = 20_000;
const MARGIN = 1000;

const rowHeight = () => ROW_HEIGHT;

/** Native scrolling over any number of rows. Positions are in rows, and may have a fraction. */
export function useScroller(count: number, onUserScroll: (direction: number, atEnd: boolean) => void) {
  const element = useRef<HTMLDivElement>(null);
  /** The window's first row, and the position that was last asked for. */
  const [place, setPlace] = useState({ base: 0, top: 0 });
  const lastOffset = useRef(0);
  const base = Math.min(place.base, Math.max(0, count - 1));
  const virtualizer = useVirtualizer({
    count: Math.min(WINDOW, count - base),
    getScrollElement: () => element.current,
    estimateSize: rowHeight,
    overscan: 16,
    useFlushSync: false,
  });
  const visible = (virtualizer.scrollRect?.height ?? 0) / ROW_HEIGHT;
  const lastTop = Math.max(0, count - visible);
  const isNearEdge = (top: number) =>
    (base > 0 && top < base + MARGIN) || (base + WINDOW < count && top + visible > base + WINDOW - MARGIN);

  const scrollTo = (wanted: number) => {
    const top = Math.max(0, Math.min(wanted, lastTop));
    setPlace({ top, base: isNearEdge(top) ? Math.max(0, Math.floor(top) - WINDOW / 2) : base });
  };

  useLayoutEffect(() => {
    const scroller = element.current as HTMLDivElement;
    scroller.scrollTop = (place.top - place.base) * ROW_HEIGHT;
    lastOffset.current = scroller.scrollTop;
    // The browser's own event comes a frame later, and until then the wrong rows would be drawn.
    scroller.dispatchEvent(new Event("scroll"));
  }, [place]);

  const onScroll = () => {
    const { scrollTop, scrollHeight, clientHeight } = element.current as HTMLDivElement;
    const moved = scrollTop - lastOffset.current;
    if (moved === 0) return;
    lastOffset.current = scrollTop;
    const atEnd = base + WINDOW >= count && scrollTop + clientHeight >= scrollHeight - 2;
    // A table that gets shorter, or a taller box, also moves it up, and leaves it at the end.
    if (moved > 0 || !atEnd) onUserScroll(Math.sign(moved), atEnd);
    if (isNearEdge(base + scrollTop / ROW_HEIGHT)) scrollTo(base + scrollTop / ROW_HEIGHT);
  };

  return {
    element,
    onScroll,
    scrollTo,
    visible,
    lastTop,
    top: base + (virtualizer.scrollOffset ?? 0) / ROW_HEIGHT,
    height: virtualizer.getTotalSize(),
    items: virtualizer.getVirtualItems().map(({ index, start }) => ({ index: base + index, offset: start })),
  };
}

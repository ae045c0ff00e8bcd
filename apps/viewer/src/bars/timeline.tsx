import { useEffect, useEffectEvent, useRef, useState } from "react";
import uPlot from "uplot";
import { changeFilter } from "../data/address.ts";
import type { Timeline } from "../data/api.ts";
import { clockText, countText, dayText } from "../text.ts";
import type { Theme } from "../theme.ts";

const SEVERITIES = ["trace", "debug", "info", "notice", "warn", "error", "fatal"];
const HEIGHT = 84;
/** One error among thousands of records must still show, so no part of a bar is thinner than this share. */
const THINNEST = 0.045;

/** Records over time, stacked by level. Dragging picks a range, and a double click gives it up. */
export function TimelineChart({ timeline, theme }: { timeline: Timeline | undefined; theme: Theme }) {
  const box = useRef<HTMLDivElement>(null);
  const [plot, setPlot] = useState<uPlot>();
  const [hovered, setHovered] = useState<{ index: number; left: number }>();

  const pick = useEffectEvent((chart: uPlot) => {
    const { left, width } = chart.select;
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (!timeline || width < 3) return;
    const steps = (position: number) => (chart.posToVal(position, "x") * 1000) / timeline.step;
    changeFilter({
      since: `${Math.floor(steps(left)) * timeline.step}`,
      until: `${Math.ceil(steps(left + width)) * timeline.step}`,
    });
  });

  // A canvas has to be given the new theme's colours.
  useEffect(() => {
    const element = box.current as HTMLDivElement;
    const hooks: uPlot.Hooks.Arrays = {
      setSelect: [(chart) => pick(chart)],
      setCursor: [
        ({ cursor: { idx, left = -1 } }) =>
          setHovered(idx == null || left < 0 ? undefined : { index: idx, left }),
      ],
    };
    const chart = new uPlot({ ...chartOptions(element), hooks }, stack(undefined), element);
    const observer = new ResizeObserver(() => chart.setSize({ width: element.clientWidth, height: HEIGHT }));
    observer.observe(element);
    setPlot(chart);
    return () => {
      observer.disconnect();
      chart.destroy();
    };
  }, [theme]);

  useEffect(() => {
    if (!plot) return;
    plot.setData(stack(timeline), false);
    const { start = 0, step = 1, counts = [] } = timeline ?? {};
    plot.setScale("x", { min: start / 1000, max: (start + step * (counts[0]?.length ?? 1)) / 1000 });
  }, [plot, timeline]);

  return (
    <figure className="timeline" aria-label="Records over time; drag to pick a range">
      <div ref={box} />
      {hovered && timeline && <Tip timeline={timeline} {...hovered} />}
    </figure>
  );
}

function Tip({
  timeline: { start, step, counts },
  index,
  left,
}: {
  timeline: Timeline;
  index: number;
  left: number;
}) {
  const time = start + index * step;
  return (
    <figcaption style={left < innerWidth / 2 ? { left: left + 28 } : { right: innerWidth - left }}>
      {dayText(time)} {clockText(time, step < 1000 ? 6 : step < 1e6 ? 3 : 0)}
      {SEVERITIES.map((severity, level) => {
        const count = counts[level]?.[index];
        return count ? (
          <span key={severity} data-severity={severity}>
            {countText(count)} {severity}
          </span>
        ) : null;
      })}
    </figcaption>
  );
}

function chartOptions(element: HTMLElement): uPlot.Options {
  const style = getComputedStyle(element);
  const color = (name: string) => style.getPropertyValue(`--${name}`);
  const paths = uPlot.paths.bars?.({ size: [0.86, 48] });
  const clearRange = () => {
    changeFilter({ since: undefined, until: undefined });
    return null;
  };
  return {
    width: element.clientWidth,
    height: HEIGHT,
    ms: 1,
    padding: [6, 14, 0, 14],
    legend: { show: false },
    cursor: {
      y: false,
      points: { show: false },
      drag: { x: true, y: false, setScale: false },
      bind: { dblclick: () => clearRange },
    },
    scales: { x: { time: true, auto: false }, y: { range: (_chart, _min, max) => [0, max || 1] } },
    axes: [
      {
        stroke: color("faint"),
        font: `11px ${style.fontFamily}`,
        size: 22,
        gap: 1,
        space: 100,
        grid: { stroke: color("grid"), width: 1 },
        ticks: { stroke: color("line"), width: 1, size: 4 },
        values: (chart, ticks, _axis, _space, step) =>
          ticks.map((tick) => (hasRoom(chart, tick) ? tickText(Math.round(tick * 1000), step) : null)),
      },
      { show: false },
    ],
    series: [
      {},
      ...SEVERITIES.map((name) => ({ fill: color(`bar-${name}`), width: 0, paths, points: { show: false } })),
    ],
  };
}

/** A label at the very edge would be cut in half. */
function hasRoom({ scales: { x }, width }: uPlot, tick: number): boolean {
  const [min, max] = [x?.min ?? 0, x?.max ?? 0];
  return (width * Math.min(tick - min, max - tick)) / (max - min) > 24;
}

function tickText(time: number, stepMilliseconds: number): string {
  const clock = clockText(time, stepMilliseconds < 1000 ? 3 : 0);
  if (clock === "00:00:00") return dayText(time);
  return stepMilliseconds < 60_000 ? clock : clock.slice(0, 5);
}

/** Each series is the top of its part of the bar, and is drawn over the one before. The severe end up lowest. */
function stack(timeline: Timeline | undefined): uPlot.AlignedData {
  if (!timeline) return [[], ...SEVERITIES.map(() => [])];
  const { start, step, counts } = timeline;
  const totals = (counts[0] ?? []).map((_, index) =>
    counts.reduce((sum, each) => sum + (each[index] ?? 0), 0),
  );
  const thinnest = Math.max(...totals) * THINNEST;
  const tops = totals.map(() => 0);
  const series = counts.toReversed().map((each) =>
    each.map((count, index) => {
      if (count === 0) return null;
      tops[index] = (tops[index] ?? 0) + Math.max(count, thinnest);
      return tops[index];
    }),
  );
  return [totals.map((_, index) => (start + (index + 0.5) * step) / 1000), ...series.reverse()];
}

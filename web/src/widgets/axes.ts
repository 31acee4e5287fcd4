import { svg } from "../ui/dom";
import { label } from "./figure";
import type { Point, Run, View } from "./protocol";

/** A view of the plane on a screen of some size. */
export class Frame {
  constructor(
    readonly view: View,
    readonly width: number,
    readonly height: number,
  ) {}

  pixel([x, y]: Point): Point {
    const [cx, cy, rx, ry] = this.view;
    return [(this.width / 2) * (1 + (x - cx) / rx), (this.height / 2) * (1 - (y - cy) / ry)];
  }

  holds([x, y]: Point): boolean {
    return x >= 0 && x <= this.width && y >= 0 && y <= this.height;
  }
}

/** Round numbers within `radius` of `centre`, at least `least` apart, each with its text. */
function ticks(centre: number, radius: number, least: number): [number, string][] {
  const power = 10 ** Math.floor(Math.log10(least));
  const step = ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power;
  const first = Math.ceil((centre - radius) / step);
  return Array.from({ length: Math.floor((centre + radius) / step) - first + 1 }, (_, i) => {
    const value = Number(((first + i) * step).toPrecision(15));
    const text = Math.abs(value) >= 1e7 ? value.toExponential() : String(value);
    return [value, text.replace("e+", "e").replaceAll("-", "−")];
  });
}

/** The grid and the axes. Numbers and names stand at the edges, so that they stay in sight. */
export function drawAxes(frame: Frame, names: [Run[], Run[]]): { lines: SVGElement[]; labels: SVGElement[] } {
  const { width, height } = frame;
  const [cx, cy, rx, ry] = frame.view;
  const lines: SVGElement[] = [];
  const labels = [
    label("label halo end", [width - 8, height - 32], names[0]),
    label("label halo start", [8, 14], names[1]),
  ];
  const digits = Math.max(0, Math.log10(Math.abs(cx) / rx));
  const rule = (value: number, d: string) =>
    lines.push(svg("path", { class: value === 0 ? "axis" : "grid", d }));
  for (const [value, text] of ticks(cx, rx, ((56 + 8 * digits) * 2 * rx) / width)) {
    const [x] = frame.pixel([value, cy]);
    rule(value, `M${x} 0V${height}`);
    const margin = 8 + 3.5 * text.length;
    if (x > margin && x < width - margin)
      labels.push(label("faint halo", [x, height - 7], [{ text, size: 13 }]));
  }
  for (const [value, text] of ticks(cy, ry, (56 * 2 * ry) / height)) {
    const [, y] = frame.pixel([cx, value]);
    rule(value, `M0 ${y}H${width}`);
    if (y > 36 && y < height - 28) labels.push(label("faint halo start", [6, y + 4], [{ text, size: 13 }]));
  }
  return { lines, labels };
}

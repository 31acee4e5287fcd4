import { inline } from "../output/math";
import { type Attributes, h, svg } from "../ui/dom";
import type { Figure, Key, Life, Point, Run, Shape } from "./protocol";

export function isAlive({ from = 0, until = Number.POSITIVE_INFINITY }: Life, step: number): boolean {
  return from <= step && step < until;
}

export function label(style: string, [x, y]: Point, runs: Run[]): SVGTextElement {
  const spans = runs.map(({ text, size, italic, dx, dy }) =>
    svg("tspan", { "font-size": size, class: italic && "italic", dx, dy }, text),
  );
  return svg("text", { class: style, x, y }, ...spans);
}

function draw({ style, path, at, runs, radius, spot }: Shape): SVGElement {
  const attributes = { class: style, "data-spot": spot };
  if (!at) return svg("path", { ...attributes, d: path });
  return runs ? label(style, at, runs) : svg("circle", { ...attributes, cx: at[0], cy: at[1], r: radius });
}

/** A figure that can show any step. A shape that stays from one step to the next keeps its element. */
export class FigureView {
  readonly element: SVGSVGElement;
  private readonly drawn = new Map<Shape, SVGElement>();

  constructor(
    private readonly figure: Figure,
    attributes: Attributes,
  ) {
    const { width, height } = figure;
    const viewBox = `0 0 ${width} ${height}`;
    this.element = svg("svg", { class: "figure", width, height, viewBox, ...attributes });
    this.show(0);
  }

  show(step: number): void {
    let above: SVGElement | null = null;
    for (const shape of this.figure.shapes.toReversed()) {
      const element = this.drawn.get(shape);
      if (isAlive(shape, step)) {
        above = element ?? this.element.insertBefore(draw(shape), above);
        this.drawn.set(shape, above);
      } else if (element) {
        element.remove();
        this.drawn.delete(shape);
      }
    }
  }
}

function swatch(style: string): SVGSVGElement {
  const isRound = /^(solution|value|term)/.test(style);
  const path = style.startsWith("curve") ? "M1 7H13" : "M1 1H13V13H1Z";
  const sample = draw(isRound ? { style, at: [7, 7], radius: 4 } : { style, path });
  return svg("svg", { class: "figure", width: 14, height: 14, "aria-hidden": "true" }, sample);
}

export function legend(keys: Key[]): HTMLElement {
  const entries = keys.map(({ style, means }) =>
    h("li", {}, swatch(style), h("span", {}, ...means.map(inline))),
  );
  return h("ul", { class: "legend" }, ...entries);
}

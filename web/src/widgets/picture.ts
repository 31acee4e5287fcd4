import type { BlockOf } from "../output/context";
import { h } from "../ui/dom";
import { FigureView, legend } from "./figure";
import type { Point } from "./protocol";
import { arrowKeys, handleKey, Readout } from "./readout";

/** Figures whose spots tell about themselves, to the pointer, a finger or the arrow keys. */
export function renderPicture(block: BlockOf<"picture">): HTMLElement {
  const readout = new Readout(block.hint);
  const figures = block.figures.map((figure) => new FigureView(figure, { "aria-hidden": "true" }).element);
  const [main, ...others] = figures;
  const canvas = h(
    "div",
    {
      class: "figures",
      tabindex: 0,
      role: "application",
      "aria-label": `${block.description}. ${block.hint}`,
    },
    main,
    others.length > 0 && h("div", { class: "layers" }, ...others),
  );
  const targets = [...canvas.querySelectorAll<SVGElement>("[data-spot]")];
  // A spot may be drawn several times. The keys move among the last drawings, which have all spots.
  const places = new Map(targets.map((target) => [target.dataset.spot, target]));

  let current: string | undefined;
  const select = (spot: string | undefined) => {
    if (spot === undefined || spot === current) return;
    current = spot;
    for (const target of targets) target.classList.toggle("selected", target.dataset.spot === spot);
    readout.show(block.readouts[Number(spot) - 1]);
  };
  const move = (direction: Point) => {
    const from = places.get(current);
    select(from ? neighbour(from, direction, places.values())?.dataset.spot : "1");
  };

  const point = ({ target }: PointerEvent) => select((target as SVGElement).dataset.spot);
  canvas.addEventListener("pointermove", point);
  canvas.addEventListener("pointerdown", point);
  canvas.addEventListener("keydown", (event) => {
    const direction = arrowKeys[event.key];
    handleKey(event, direction && (() => move(direction)));
  });
  return h("figure", { class: "picture" }, canvas, legend(block.legend), readout.element);
}

function middle(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x + width / 2, y + height / 2];
}

/** The nearest element in a direction, preferring those straight ahead. */
function neighbour(
  from: SVGElement,
  [dx, dy]: Point,
  candidates: Iterable<SVGElement>,
): SVGElement | undefined {
  const [x0, y0] = middle(from);
  let nearest: SVGElement | undefined;
  let least = Number.POSITIVE_INFINITY;
  for (const candidate of candidates) {
    const [x, y] = middle(candidate);
    const ahead = (x - x0) * dx + (y - y0) * dy;
    const cost = ahead + 20 * Math.abs((x - x0) * dy - (y - y0) * dx);
    if (ahead > 1 && cost < least) [nearest, least] = [candidate, cost];
  }
  return nearest;
}

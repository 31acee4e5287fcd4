import { inline, typeset } from "../output/math";
import { renderTerms } from "../output/polys";
import { h, setChildren } from "../ui/dom";
import { isAlive } from "./figure";
import type { Line, List } from "./protocol";

/** A label, terms that may wrap, and a note; or a note alone. */
export function renderLine({ label, terms = [], mark, note }: Line): HTMLElement {
  const words = note?.map(inline) ?? [];
  if (label === undefined && terms.length === 0) return h("li", { class: "remark" }, h("p", {}, ...words));
  const row = renderTerms({ terms, column: 0, termCount: terms.length });
  if (mark) row[mark - 1]?.classList.add("lead");
  return h(
    "li",
    {},
    h("span", { class: "poly-label" }, label && typeset(label)),
    h("div", { class: "terms" }, ...row, note && " ", note && h("span", { class: "why" }, ...words)),
  );
}

/** Returns a function that makes the element for a key only once, since typesetting is slow. */
export function once<Key>(make: (key: Key) => HTMLElement): (key: Key) => HTMLElement {
  const made = new Map<Key, HTMLElement>();
  return (key) => {
    const element = made.get(key) ?? make(key);
    made.set(key, element);
    return element;
  };
}

/** The most items of a list that are shown, besides those that the step points out. */
const longestList = 24;

/** A list beside the worksheet. */
export class ListView {
  readonly element: HTMLElement;
  private readonly items: HTMLElement;
  private readonly line = once(renderLine);

  constructor(private readonly list: List) {
    this.items = h("ul", { class: list.brief ? "chips" : "polys", "aria-label": list.title });
    this.element = h(
      "div",
      { class: "step-list" },
      h("p", { class: "step-heading" }, list.title),
      this.items,
    );
  }

  show(step: number): void {
    const alive = this.list.items.filter((item) => isAlive(item, step));
    const shown = alive.filter((item, i) => i < longestList || item.used?.includes(step));
    for (const item of shown) this.line(item).classList.toggle("used", item.used?.includes(step) ?? false);
    const rest =
      alive.length === 0 ? "none" : alive.length > shown.length && `and ${alive.length - shown.length} more`;
    setChildren(this.items, ...shown.map(this.line), rest && h("li", { class: "remark aside" }, rest));
  }
}

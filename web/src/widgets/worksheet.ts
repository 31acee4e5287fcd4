import { inline, typeset } from "../output/math";
import { renderTerms } from "../output/polys";
import { h, setChildren } from "../ui/dom";
import { isAlive } from "./figure";
import type { Line, List } from "./protocol";

/** A label, terms that may wrap, and a note; or a note alone. */
function fill(element: HTMLElement, { label, terms = [], mark, note }: Line): void {
  const words = note?.map(inline) ?? [];
  if (label === undefined && terms.length === 0) {
    element.classList.add("remark");
    element.append(h("p", {}, ...words));
    return;
  }
  const row = renderTerms({ terms, column: 0, termCount: terms.length });
  if (mark) row[mark - 1]?.classList.add("lead");
  element.append(
    h("span", { class: "poly-label" }, label && typeset(label)),
    h("div", { class: "terms" }, ...row, note && " ", note && h("span", { class: "why" }, ...words)),
  );
}

/** The element of each line. Typesetting is slow, so it is done once, and only on demand or on coming into sight. */
export class Lines {
  private readonly elements = new Map<Line, HTMLElement>();
  private readonly blank = new Map<Element, Line>();
  private readonly observer = new IntersectionObserver((entries) => {
    for (const { target, isIntersecting } of entries) {
      const line = this.blank.get(target);
      if (line && isIntersecting) this.typeset(line);
    }
  });

  element(line: Line): HTMLElement {
    let element = this.elements.get(line);
    if (!element) {
      element = h("li");
      this.elements.set(line, element);
      this.blank.set(element, line);
      this.observer.observe(element);
    }
    return element;
  }

  typeset(line: Line): HTMLElement {
    const element = this.element(line);
    if (this.blank.delete(element)) {
      this.observer.unobserve(element);
      fill(element, line);
    }
    return element;
  }
}

/** The most items of a list that are shown, besides those that the step points out. */
const longestList = 24;

/** A list beside the worksheet. */
export class ListView {
  readonly element: HTMLElement;
  private readonly items: HTMLElement;
  private readonly lines = new Lines();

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
    for (const item of shown)
      this.lines.typeset(item).classList.toggle("used", item.used?.includes(step) ?? false);
    const rest =
      alive.length === 0 ? "none" : alive.length > shown.length && `and ${alive.length - shown.length} more`;
    setChildren(
      this.items,
      ...shown.map((item) => this.lines.element(item)),
      rest && h("li", { class: "remark aside" }, rest),
    );
  }
}

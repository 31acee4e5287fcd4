import { h } from "./dom";

/** Only what really overflows becomes a stop for the Tab key, so that it can be scrolled by keyboard. */
const observer = new ResizeObserver((entries) => {
  for (const { target } of entries) {
    if (!target.isConnected) observer.unobserve(target);
    else if (target.scrollWidth > target.clientWidth + 2) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});

/** Wraps content that may be wider than the page. */
export function scroller(content: Node): HTMLElement {
  const element = h("div", { class: "scroller" }, content);
  // An element is observed from the next frame on, by when it is in the document.
  requestAnimationFrame(() => observer.observe(element));
  return element;
}

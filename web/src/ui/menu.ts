import { type Action, shortcutLabel } from "./button";
import { h } from "./dom";

const margin = 8;

/** Opens a menu under a button. The browser closes it on Escape or a click elsewhere. */
export function openMenu(anchor: HTMLElement, groups: Action[][]): void {
  const menu = h("div", {
    class: "menu",
    role: "menu",
    popover: "auto",
    "aria-label": anchor.ariaLabel ?? "",
  });
  for (const group of groups) {
    menu.append(h("div", { role: "group" }, ...group.map((action) => menuItem(menu, action))));
  }
  menu.addEventListener("keydown", (event) => navigate(menu, event));
  menu.addEventListener("toggle", () => {
    const open = menu.matches(":popover-open");
    anchor.ariaExpanded = String(open);
    if (!open) menu.remove();
  });
  anchor.after(menu);
  anchor.focus();
  menu.showPopover();
  place(menu, anchor.getBoundingClientRect());
  menu.querySelector("button")?.focus({ preventScroll: true });
}

function menuItem(menu: HTMLElement, action: Action): HTMLElement {
  const choose = () => {
    menu.hidePopover();
    action.run();
  };
  const shortcut = action.shortcut && h("kbd", { "aria-hidden": "true" }, shortcutLabel(action.shortcut));
  return h(
    "button",
    { type: "button", role: "menuitem", tabindex: -1, onclick: choose },
    action.label,
    shortcut,
  );
}

function place(menu: HTMLElement, anchor: DOMRect): void {
  const { width, height } = menu.getBoundingClientRect();
  const fitsBelow = anchor.bottom + height + margin < innerHeight;
  menu.style.left = `${Math.max(margin, anchor.right - width)}px`;
  menu.style.top = `${fitsBelow ? anchor.bottom + margin / 2 : Math.max(margin, anchor.top - height)}px`;
}

function navigate(menu: HTMLElement, event: KeyboardEvent): void {
  if (event.key === "Tab") menu.hidePopover();
  const items = [...menu.querySelectorAll("button")];
  const current = items.indexOf(event.target as HTMLButtonElement);
  const target = { ArrowDown: current + 1, ArrowUp: current - 1, Home: 0, End: -1 }[event.key];
  if (target === undefined) return;
  event.preventDefault();
  items.at(target % items.length)?.focus();
}

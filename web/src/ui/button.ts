import { type Attributes, h } from "./dom";
import { type IconName, icon } from "./icons";

/** Something the user can ask for. */
export interface Action {
  label: string;
  run: () => unknown;
  shortcut?: string;
}

const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Spells a shortcut such as "Mod+S" for this platform. */
export function shortcutLabel(shortcut: string): string {
  return shortcut.replaceAll("Mod", isMac ? "⌘" : "Ctrl");
}

function tooltip({ label, shortcut }: Action): string {
  return shortcut ? `${label} (${shortcutLabel(shortcut)})` : label;
}

export function button(action: Action, attributes: Attributes = {}): HTMLButtonElement {
  return h(
    "button",
    { type: "button", class: "button", onclick: () => action.run(), ...attributes },
    action.label,
  );
}

/** A button that shows only its icon. */
export function iconButton(name: IconName, action: Action, attributes: Attributes = {}): HTMLButtonElement {
  const labels = { class: "tool", "aria-label": action.label, title: tooltip(action) };
  const element = button(action, { ...labels, ...attributes });
  element.replaceChildren(icon(name));
  return element;
}

/** A button that shows its icon and, where there is room, its label. */
export function labelledButton(
  name: IconName,
  action: Action,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = iconButton(name, action, attributes);
  element.append(h("span", { class: "tool-label" }, action.label));
  return element;
}

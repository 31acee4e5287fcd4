import { inline } from "../output/math";
import type { Inline } from "../protocol";
import { h } from "../ui/dom";

/** The line under a picture that tells about the spot being pointed at, and else how to point. */
export class Readout {
  readonly element = h("p", { class: "readout", "aria-live": "polite" });

  constructor(private readonly hint: string) {
    this.show(undefined);
  }

  show(parts: Inline[] | undefined): void {
    this.element.replaceChildren(...(parts?.map(inline) ?? [h("span", { class: "aside hint" }, this.hint)]));
  }
}

/** The directions of the arrow keys on the screen. */
export const arrowKeys: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Runs what a key stands for, if anything, and then keeps the key from the rest of the page. */
export function handleKey(event: KeyboardEvent, action: (() => void) | undefined): void {
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

import { iconButton } from "../ui/button";
import { h } from "../ui/dom";
import { attempt } from "../ui/toast";

/** The part of a long sequence that is on show. */
export interface Window {
  start: number;
  length: number;
  total: number;
}

/** Controls that move through a long sequence. The engine chooses how much a window holds. */
export class Pager {
  readonly element: HTMLElement;
  private readonly position: HTMLInputElement;
  private readonly extent = h("span");
  private readonly previous: HTMLButtonElement;
  private readonly next: HTMLButtonElement;
  private window: Window = { start: 0, length: 0, total: 0 };
  /** The starts of the windows that Next has left, since windows differ in length. */
  private trail: number[] = [];

  constructor(
    noun: string,
    private readonly go: (start: number) => Promise<void>,
  ) {
    this.previous = iconButton("previous", { label: `Previous ${noun}`, run: () => this.back() });
    this.next = iconButton("next", { label: `Next ${noun}`, run: () => this.forward() });
    const label = `First of the ${noun} shown`;
    this.position = h("input", { type: "number", min: 1, "aria-label": label, onchange: () => this.jump() });
    this.element = h("div", { class: "pager" }, this.previous, noun, this.position, this.extent, this.next);
  }

  show(window: Window): void {
    const { start, length, total } = window;
    this.window = window;
    this.element.hidden = length >= total;
    this.position.value = String(start + 1);
    this.position.max = String(total);
    this.extent.textContent = `to ${(start + length).toLocaleString("en")} of ${total.toLocaleString("en")}`;
    this.previous.ariaDisabled = String(start === 0);
    this.next.ariaDisabled = String(start + length >= total);
  }

  private forward(): void {
    const { start, length, total } = this.window;
    if (start + length >= total) return;
    if (this.trail.at(-1) !== start) this.trail.push(start);
    this.move(start + length);
  }

  private back(): void {
    this.move(this.trail.pop() ?? this.window.start - this.window.length);
  }

  private jump(): void {
    this.trail = [];
    this.move(Math.floor(Number(this.position.value)) - 1);
  }

  private move(start: number): void {
    const within = Math.max(0, Math.min(start, this.window.total - 1));
    void attempt("The page could not be shown", () => this.go(within));
  }
}

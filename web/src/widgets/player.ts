import type { BlockOf } from "../output/context";
import { inline } from "../output/math";
import { button, iconButton } from "../ui/button";
import { h } from "../ui/dom";
import type { IconName } from "../ui/icons";
import { FigureView, legend } from "./figure";
import type { Line } from "./protocol";
import { handleKey } from "./readout";
import { Lines, ListView } from "./worksheet";

type Steps = BlockOf<"steps">;

/** About as many terms as can be typeset between two steps without a noticeable wait. */
const termsAtOnce = 200;

/** A printed page cannot be stepped through, so it gets all steps. */
for (const type of ["beforeprint", "afterprint"]) {
  addEventListener(type, () => {
    for (const player of document.querySelectorAll(".player")) player.dispatchEvent(new Event(type));
  });
}

export function renderSteps(block: Steps): HTMLElement {
  return new Player(block).element;
}

/** Steps through a working. The controls stand on top, so that they never move under the pointer. */
class Player {
  readonly element: HTMLElement;
  private step = 0;
  private showsAll = false;
  private readonly last: number;
  private readonly slider: HTMLInputElement;
  private readonly backwards: HTMLButtonElement[];
  private readonly forwards: HTMLButtonElement[];
  private readonly toggle = button({ label: "All steps", run: () => this.showAll(!this.showsAll) });
  private readonly position = h("span", { class: "step-position" });
  private readonly narration = h("p", { class: "narration", "aria-live": "polite" });
  private readonly sheet = h("div", {
    class: "worksheet",
    tabindex: 0,
    role: "group",
    "aria-label": "Worksheet",
  });
  private readonly lines = new Lines();
  private readonly titles: HTMLElement[] = [];
  private readonly views: (FigureView | ListView)[];

  constructor(private readonly block: Steps) {
    this.last = block.steps.length - 1;
    const keys: Record<string, () => void> = {
      ArrowLeft: () => this.go(this.step - 1),
      ArrowRight: () => this.go(this.step + 1),
      PageUp: () => this.go(this.ends().findLast((end) => end < this.step) ?? 0),
      PageDown: () => this.go(this.ends().find((end) => end > this.step) ?? this.last),
      Home: () => this.go(0),
      End: () => this.go(this.last),
    };
    const control = (icon: IconName, label: string, shortcut: string) =>
      iconButton(icon, { label, shortcut: shortcut.replace("Arrow", ""), run: () => keys[shortcut]?.() });
    this.backwards = [
      control("rewind", "Previous part", "PageUp"),
      control("previous", "Previous step", "ArrowLeft"),
    ];
    this.forwards = [control("next", "Next step", "ArrowRight"), control("forward", "Next part", "PageDown")];
    const oninput = () => this.go(this.slider.valueAsNumber - 1);
    this.slider = h("input", { type: "range", min: 1, max: this.last + 1, "aria-label": "Step", oninput });

    const figure =
      block.figure && new FigureView(block.figure, { role: "img", "aria-label": "The staircase so far" });
    const lists = block.lists.map((list) => new ListView(list));
    this.views = figure ? [figure, ...lists] : lists;
    this.element = h(
      "div",
      {
        class: "player",
        role: "group",
        "aria-label": "Worked steps",
        onkeydown: (event: KeyboardEvent) => handleKey(event, keys[event.key]),
        onbeforeprint: () => this.show(this.last, true, Number.POSITIVE_INFINITY),
        onafterprint: () => this.go(this.step),
      },
      h(
        "div",
        { class: "step-controls" },
        ...this.backwards,
        ...this.forwards,
        this.slider,
        this.position,
        this.toggle,
      ),
      h(
        "div",
        { class: "step-body" },
        h("div", { class: "step-work" }, this.narration, this.sheet),
        figure && h("div", { class: "step-figure" }, figure.element, legend(block.legend ?? [])),
      ),
      h("div", { class: "step-lists" }, ...lists.map((list) => list.element)),
    );
    this.showAll(false);
  }

  /** The last step of each chapter. */
  private ends(): number[] {
    return [...this.block.chapters.slice(1).map(({ from }) => from - 1), this.last];
  }

  private showAll(all: boolean): void {
    this.showsAll = all;
    this.toggle.ariaPressed = String(all);
    this.go(this.step);
  }

  private go(step: number): void {
    this.step = Math.max(0, Math.min(step, this.last));
    const position = `${this.step + 1} of ${this.last + 1}`;
    this.slider.valueAsNumber = this.step + 1;
    this.slider.ariaValueText = position;
    this.position.textContent = position;
    for (const control of this.backwards) control.ariaDisabled = String(this.step === 0);
    for (const control of this.forwards) control.ariaDisabled = String(this.step === this.last);
    this.show(this.step, this.showsAll);
  }

  private show(step: number, all: boolean, budget = termsAtOnce): void {
    const { chapters, steps } = this.block;
    const ends = this.ends();
    const current = ends.findIndex((end) => end >= step);
    const shown: { line: Line; distance: number }[] = [];
    const place = (line: Line, at: number) => {
      const element = this.lines.element(line);
      element.classList.toggle("used", at === step && at > 0 && at < this.last);
      element.onclick = () => all && this.go(at);
      shown.push({ line, distance: Math.abs(at - step) });
      return element;
    };
    const parts = chapters.flatMap(({ title, from }, i) => {
      if (!all && i !== current) return [];
      const told = steps.slice(from, (all ? (ends[i] ?? step) : step) + 1);
      const lines = told.flatMap(({ lines }, k) => lines.map((line) => place(line, from + k)));
      this.titles[i] ??= h("p", { class: "step-title" }, ...title.map(inline));
      return h("div", {}, this.titles[i], h("ul", { class: "polys" }, ...lines));
    });
    for (const { line, distance } of shown.sort((a, b) => a.distance - b.distance)) {
      if (budget < 0 && distance > 0) break;
      budget -= 2 + (line.terms?.length ?? 0);
      this.lines.typeset(line);
    }
    const { scrollTop } = this.sheet;
    this.sheet.replaceChildren(...parts);
    this.sheet.classList.toggle("all", all);
    this.sheet.scrollTop = scrollTop;
    this.narration.replaceChildren(...(steps[step]?.says.map(inline) ?? []));
    for (const view of this.views) view.show(step);
    this.reveal(steps[step]?.lines.map((line) => this.lines.element(line)) ?? []);
  }

  /** Scrolls the worksheet, and nothing around it, to the lines of the step. */
  private reveal(lines: HTMLElement[]): void {
    const [first, last] = [lines[0], lines.at(-1)];
    if (!first || !last || !this.sheet.isConnected) return;
    const roomForTitle = 48;
    const least = last.offsetTop + last.offsetHeight + 8 - this.sheet.clientHeight;
    this.sheet.scrollTop = Math.min(Math.max(this.sheet.scrollTop, least), first.offsetTop - roomForTitle);
  }
}

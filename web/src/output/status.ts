import { engine } from "../engine/engine";
import type { CellResult } from "../engine/result";
import { button } from "../ui/button";
import { h } from "../ui/dom";
import { duration } from "../ui/quantities";

const tick = 200;

/** A run that took longer than this shows its time, in milliseconds. */
const notableTime = 1000;

interface Status {
  text: string;
  state?: "running" | "stale" | "error";
}

function describe({ activity, ending, message, outdated, elapsed }: CellResult): Status | undefined {
  if (activity !== "idle") {
    const doing = activity === "queued" ? "Waiting…" : message || "Computing…";
    return { state: "running", text: engine.ready ? doing : "Loading the engine…" };
  }
  switch (ending) {
    case "deferred":
      return { state: "stale", text: "This takes longer, so it waits for you." };
    case "stopped":
      return { state: "stale", text: `Stopped after ${duration(elapsed)}.` };
    case "failed":
      return { state: "error", text: `${message} Your text and finished results are kept.` };
    default:
      return !outdated && elapsed > notableTime ? { text: duration(elapsed) } : undefined;
  }
}

/** The line under a cell that shows progress and Stop, or why the cell has not finished. */
export class StatusLine {
  readonly element: HTMLElement;
  private readonly text = h("span", { class: "status-text" });
  private readonly clock = h("span", { class: "status-clock" });
  private readonly action: HTMLButtonElement;
  private timer: number | undefined;

  constructor(
    private readonly result: CellResult,
    actions: { run(): void; stop(): void },
  ) {
    const run = () => (result.activity === "idle" ? actions.run() : actions.stop());
    this.action = button({ label: "Run", run });
    this.element = h("div", { class: "status" }, this.text, this.clock, this.action);
    result.changed.listen(() => this.update());
    this.update();
  }

  private update(): void {
    const { activity, startedAt } = this.result;
    const status = describe(this.result);
    this.element.hidden = !status;
    if (status?.state) this.element.dataset.state = status.state;
    else delete this.element.dataset.state;
    this.text.textContent = status?.text ?? "";
    this.clock.textContent = activity === "running" ? duration(performance.now() - startedAt) : "";
    this.action.hidden = !status?.state || activity === "queued";
    const label = activity === "idle" ? "Run" : "Stop";
    // Replacing the label under a pressed pointer can swallow the click.
    if (this.action.textContent !== label) this.action.textContent = label;
    clearTimeout(this.timer);
    if (activity === "running") this.timer = window.setTimeout(() => this.update(), tick);
  }
}

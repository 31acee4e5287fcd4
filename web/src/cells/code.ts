import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { bracketMatching } from "@codemirror/language";
import { EditorView, keymap, type ViewUpdate } from "@codemirror/view";
import { createEditor, focusEditor } from "../editor/base";
import { assistance } from "../editor/completion";
import { cellLanguage } from "../editor/language";
import { marks, showMarks } from "../editor/marks";
import { convertPastes } from "../editor/paste";
import type { CellResult } from "../engine/result";
import type { Cell } from "../notebook/format";
import { OutputList } from "../output/list";
import { StatusLine } from "../output/status";
import type { Fix } from "../protocol";
import { iconButton } from "../ui/button";
import { h } from "../ui/dom";
import { afterClick } from "../ui/pointer";
import type { CellBody, CellHost } from "./body";
import { Preview } from "./preview";

/** How long the typing must rest before cheap cells follow it, in milliseconds. */
const typingPause = 600;

const hint = "Type equations, or a command such as groebner(I)";

export class CodeBody implements CellBody {
  readonly element: HTMLElement;
  private readonly editor: EditorView;
  private readonly preview: Preview;
  private readonly result: CellResult;
  /** Editors draw only what is on screen, so paper gets a plain copy. */
  private readonly printed: HTMLElement;
  private pauseTimer: number | undefined;

  constructor(
    private readonly cell: Cell,
    private readonly host: CellHost,
  ) {
    const { runner, notebook } = host;
    this.result = runner.result(cell);
    this.preview = new Preview(notebook, cell);
    this.printed = h("pre", { class: "printed-source" }, cell.source);
    this.editor = this.createEditor();
    const owner = { recompute: () => runner.run(cell), applyFix: (fix: Fix) => this.applyFix(fix) };
    const runButton = iconButton("run", {
      label: "Run cell",
      shortcut: "Shift+Enter",
      run: () => this.run(),
    });
    this.element = h(
      "div",
      {},
      h("div", { class: "source" }, this.editor.dom, this.printed, runButton, this.preview.element),
      new OutputList(this.result, owner).element,
      new StatusLine(runner, cell).element,
    );
    // An editor cannot be changed while it is reporting a change.
    this.result.changed.listen(() => queueMicrotask(() => this.markSource()));
    this.markSource();
  }

  edit(at?: "start" | "end"): void {
    focusEditor(this.editor, at);
  }

  run(): void {
    this.preview.hide();
    void this.host.runner.run(this.cell);
  }

  destroy(): void {
    clearTimeout(this.pauseTimer);
    this.editor.destroy();
  }

  private createEditor(): EditorView {
    const editorHost = { edited: (source: string) => this.onEdit(source), leave: this.host.leave };
    return createEditor(editorHost, { source: this.cell.source, label: "Code", hint }, [
      cellLanguage,
      bracketMatching(),
      closeBrackets(),
      keymap.of(closeBracketsKeymap),
      assistance(() => this.preview.names),
      marks,
      convertPastes(() => this.run()),
      EditorView.updateListener.of((update) => this.onUpdate(update)),
    ]);
  }

  private onEdit(source: string): void {
    const { runner, notebook } = this.host;
    runner.pause();
    notebook.edit(this.cell, source);
    this.printed.textContent = source;
    if (this.editor.hasFocus) this.preview.show();
    const read = this.preview.read().then(() => this.preview.follow(this.editor.state));
    const catchUp = async () => {
      await read;
      // A half-written statement would only fill the notebook with errors.
      const waiting = source !== this.cell.source || (this.editor.hasFocus && !this.preview.wellFormed);
      if (!waiting) void runner.resume();
    };
    clearTimeout(this.pauseTimer);
    this.pauseTimer = window.setTimeout(catchUp, typingPause);
  }

  private onUpdate({ state, view, selectionSet, docChanged, focusChanged }: ViewUpdate): void {
    if (selectionSet && !docChanged && !this.preview.element.hidden) void this.preview.follow(state);
    if (!focusChanged || view.hasFocus) return;
    afterClick(() => {
      if (view.hasFocus) return;
      this.preview.hide();
      void this.host.runner.resume();
    });
  }

  private markSource(): void {
    const { outputs, statement, source } = this.result;
    if (source !== this.cell.source) return;
    const problems = outputs.flatMap((output) => output.error ?? []);
    showMarks(this.editor, problems, statement);
  }

  private applyFix({ span, insert }: Fix): void {
    // The places in a fix hold only for the text that was run.
    if (this.result.source === this.cell.source) this.editor.dispatch({ changes: { ...span, insert } });
    this.editor.focus();
    this.run();
  }
}

import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import type { Extension } from "@codemirror/state";
import { type Command, EditorView, keymap, placeholder } from "@codemirror/view";

/** What an editor reports to its cell. */
export interface EditorHost {
  edited(source: string): void;
  /** The cursor tries to leave through the top (-1) or the bottom (1). */
  leave(direction: -1 | 1): void;
}

function leaveAtEdge(host: EditorHost, direction: -1 | 1): Command {
  return (view) => {
    const { main } = view.state.selection;
    const forward = direction === 1;
    const edge = forward ? view.state.doc.length : 0;
    if (!main.empty || view.moveToLineBoundary(main, forward).head !== edge) return false;
    host.leave(direction);
    return true;
  };
}

/** These belong to the notebook, which hears them as they bubble up. */
const notebookKeys = ["Shift-Enter", "Mod-Enter", "Alt-Enter", "Mod-Shift-Enter"];

/** The part that code and prose editors share. */
export function createEditor(
  host: EditorHost,
  { source, label, hint }: { source: string; label: string; hint: string },
  extensions: Extension,
): EditorView {
  return new EditorView({
    doc: source,
    extensions: [
      keymap.of(notebookKeys.map((key) => ({ key, run: () => true }))),
      extensions,
      history(),
      placeholder(hint),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.scrollMargins.of(() => ({ top: 64, bottom: 48 })),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) host.edited(update.state.doc.toString());
      }),
      keymap.of([
        { key: "ArrowUp", run: leaveAtEdge(host, -1) },
        { key: "ArrowDown", run: leaveAtEdge(host, 1) },
        ...defaultKeymap,
        ...historyKeymap,
      ]),
    ],
  });
}

export function focusEditor(view: EditorView, at: "start" | "end" | undefined): void {
  const selection = at && { anchor: at === "start" ? 0 : view.state.doc.length };
  view.focus();
  view.dispatch({ selection, scrollIntoView: true });
}

import { StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView } from "@codemirror/view";
import type { Problem, Span } from "../protocol";

const setMarks = StateEffect.define<DecorationSet>();

/** Underlines for errors and a tint for the statement being computed. Any edit clears them. */
export const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(current, { docChanged, effects }) {
    return effects.find((effect) => effect.is(setMarks))?.value ?? (docChanged ? Decoration.none : current);
  },
  provide: (field) => EditorView.decorations.from(field),
});

export function showMarks(view: EditorView, problems: Problem[], computing: Span | undefined): void {
  const { doc } = view.state;
  const mark = (span: Span, attributes: Record<string, string>) => {
    const to = Math.min(span.to, doc.length);
    // An empty place, such as a missing bracket's, is shown on the character before it.
    const from = Math.max(0, Math.min(span.from, to - 1));
    return from < to ? [Decoration.mark({ attributes }).range(from, to)] : [];
  };
  const ranges = [
    ...problems.flatMap(({ span, message }) => mark(span, { class: "error-mark", title: message })),
    ...(computing ? mark(computing, { class: "computing-mark" }) : []),
  ];
  if (ranges.length > 0 || view.state.field(marks).size > 0) {
    view.dispatch({ effects: setMarks.of(Decoration.set(ranges, true)) });
  }
}

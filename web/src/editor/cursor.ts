import type { EditorState } from "@codemirror/state";
import { namePattern } from "./language";

/** How far back to look for the bracket that opens a call. */
const reach = 2000;

const nameAtEnd = new RegExp(`${namePattern.source}$`, "u");

/** The name before the innermost open bracket that follows a name. */
export function enclosingCall(state: EditorState, position: number): string | undefined {
  const text = state.sliceDoc(Math.max(0, position - reach), position);
  let depth = 0;
  for (let i = text.length - 1; i >= 0; i--) {
    if (text[i] === ")") depth++;
    if (text[i] !== "(") continue;
    const name = depth === 0 && nameAtEnd.exec(text.slice(Math.max(0, i - 64), i))?.[0];
    if (name) return name;
    depth = Math.max(0, depth - 1);
  }
  return undefined;
}

export function wordAt(state: EditorState, position: number): string | undefined {
  const range = state.wordAt(position);
  return range ? state.sliceDoc(range.from, range.to) : undefined;
}

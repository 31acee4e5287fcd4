import {
  acceptCompletion,
  autocompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
  closeCompletion,
  completionKeymap,
  selectedCompletion,
  snippet,
} from "@codemirror/autocomplete";
import { type EditorState, type Extension, Prec } from "@codemirror/state";
import { type EditorView, hoverTooltip, keymap, type Tooltip } from "@codemirror/view";
import { catalogue, usesOf } from "../engine/catalogue";
import { describeUse } from "../panels/function-help";
import type { Catalogue } from "../protocol";
import { h } from "../ui/dom";
import { enclosingCall, wordAt } from "./cursor";
import { namePattern } from "./language";

/** Shorter words are mostly variables and their products, which a list of functions would only interrupt. */
const shortestPrefix = 3;

function functionCompletions({ functions }: Catalogue, bracketFollows: boolean): Completion[] {
  const names = new Set(functions.map((use) => use.name));
  return [...names].map((name) => {
    const uses = functions.filter((use) => use.name === name);
    return {
      label: name,
      detail: uses[0]?.signature.slice(name.length),
      info: () => h("div", {}, ...uses.map(describeUse)),
      apply: bracketFollows ? name : snippet(`${name}(#{})`),
    };
  });
}

function optionCompletions({ functions }: Catalogue, call: string | undefined): Completion[] {
  const options = functions.filter((use) => use.name === call).flatMap((use) => use.options);
  const distinct = options.filter(({ name }, i) => options.findIndex((other) => other.name === name) === i);
  return distinct.map(({ name, help }) => ({ label: `${name}:`, apply: `${name}: `, info: help, boost: 2 }));
}

async function complete(context: CompletionContext, names: () => string[]): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  const word = context.matchBefore(namePattern);
  if (context.matchBefore(/#.*/) || (!explicit && (word?.text.length ?? 0) < shortestPrefix)) return null;
  const table = await catalogue().catch(() => ({ functions: [], keywords: [] }));
  const options = [
    ...names().map((label) => ({ label, boost: 1 })),
    ...table.keywords.map((label) => ({ label })),
    ...optionCompletions(table, enclosingCall(state, pos)),
    ...functionCompletions(table, state.sliceDoc(pos, pos + 1) === "("),
  ];
  // Loose matches would offer `syzygies` for the product `xyz`.
  const typed = word?.text ?? "";
  const matching = options.filter(({ label }) => label.startsWith(typed) || label.includes(`_${typed}`));
  return { from: word?.from ?? pos, options: matching };
}

/** Whether a completion is on offer for a word that is not yet finished. */
export function isCompleting(state: EditorState): boolean {
  const chosen = selectedCompletion(state);
  return chosen !== null && chosen.label !== wordAt(state, state.selection.main.head);
}

/** Enter at the end of a finished word, as in `ring Q[x] lex`, starts a new line. */
function acceptUnlessComplete(view: EditorView): boolean {
  return isCompleting(view.state) && acceptCompletion(view);
}

/** Escape belongs to the cell unless a list is really on screen. */
function closeIfShown(view: EditorView): boolean {
  const shown = selectedCompletion(view.state) !== null;
  return closeCompletion(view) && shown;
}

async function helpTooltip({ state }: EditorView, position: number): Promise<Tooltip | null> {
  const range = state.wordAt(position);
  const uses = await usesOf(wordAt(state, position));
  if (!range || uses.length === 0) return null;
  const create = () => ({ dom: h("div", { class: "hover-help" }, ...uses.map(describeUse)) });
  return { pos: range.from, end: range.to, above: true, create };
}

/** Completion and help on hover. `names` gives the names that the notebook has bound. */
export function assistance(names: () => string[]): Extension {
  const keys = [
    ...completionKeymap.filter(({ key }) => key !== "Enter" && key !== "Escape"),
    { key: "Escape", run: closeIfShown },
    { key: "Enter", run: acceptUnlessComplete },
    { key: "Tab", run: acceptCompletion },
  ];
  return [
    autocompletion({ override: [(context) => complete(context, names)], icons: false, defaultKeymap: false }),
    Prec.high(keymap.of(keys)),
    hoverTooltip(helpTooltip, { hoverTime: 600, hideOnChange: true }),
  ];
}

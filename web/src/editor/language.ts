// Colours for the cell language. The engine does the real parsing; this only tells words apart.

import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

export const namePattern = /[\p{L}_][\p{L}\p{N}_]*/u;

const nameAtStart = new RegExp(`^${namePattern.source}`, "u");
const ringWords = /^(with|mod|lex|grlex|grevlex|neggrlex|neggrevlex|weights|block|matrix|Q|Z|GF)$/;

interface State {
  inRing: boolean;
}

function classifyName(stream: StringStream, state: State): string | null {
  const word = stream.current();
  state.inRing ||= word === "ring";
  if (/^(ring|true|false)$/.test(word) || (state.inRing && ringWords.test(word))) return "keyword";
  if (stream.match(/^\s*:=/, false)) return "variableName.definition";
  if (stream.match(/^\s*:/, false)) return "propertyName";
  // A short name before a bracket, as in x(y + 1), is a factor.
  return word.length > 2 && stream.peek() === "(" ? "variableName.function" : null;
}

function token(stream: StringStream, state: State): string | null {
  if (stream.sol()) state.inRing = false;
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^\d+(\.\d+)?(e[+-]?\d+)?/)) return "number";
  if (stream.match(nameAtStart)) return classifyName(stream, state);
  stream.next();
  return null;
}

const language = StreamLanguage.define<State>({
  startState: () => ({ inRing: false }),
  token,
  languageData: { commentTokens: { line: "#" }, closeBrackets: { brackets: ["(", "["] } },
});

const colours = HighlightStyle.define([
  { tag: tags.comment, class: "syntax-comment" },
  { tag: tags.keyword, class: "syntax-keyword" },
  { tag: tags.number, class: "syntax-number" },
  { tag: tags.propertyName, class: "syntax-option" },
  { tag: tags.function(tags.variableName), class: "syntax-function" },
  { tag: tags.definition(tags.variableName), class: "syntax-binding" },
]);

export const cellLanguage = [language, syntaxHighlighting(colours)];

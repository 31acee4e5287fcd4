// Teaches markdown-it `$…$` and `$$…$$`. Formulas become placeholders that hold their LaTeX as text.

import type { MarkdownIt, StateBlock, StateInline } from "markdown-it";

/** As in Pandoc, a single `$` must hug its formula and no digit may follow, so that prices stay prose. */
const inlineFormula = /\$\$((?:\\.|[^\\$])+)\$\$|\$(?!\s)((?:\\.|[^\\$])+)(?<!\s)\$(?!\d)/sy;

function inlineRule(state: StateInline, silent: boolean): boolean {
  inlineFormula.lastIndex = state.pos;
  const match = inlineFormula.exec(state.src);
  if (!match || inlineFormula.lastIndex > state.posMax) return false;
  if (!silent) {
    const token = state.push(match[1] ? "display_math" : "inline_math", "", 0);
    token.content = match[1] ?? match[2] ?? "";
  }
  state.pos += match[0].length;
  return true;
}

/** Claims the lines of a displayed formula before one that begins with `+` or `-` is taken for a list. */
function blockRule(state: StateBlock, start: number, end: number, silent: boolean): boolean {
  const line = (n: number) => state.getLines(n, n + 1, state.blkIndent, false).trim();
  if (!line(start).startsWith("$$")) return false;
  const lines = [line(start).slice(2)];
  let last = start;
  while (!lines.at(-1)?.includes("$$") && ++last < end && !state.isEmpty(last)) lines.push(line(last));
  const text = lines.join("\n");
  if (!text.endsWith("$$") || text.indexOf("$$") !== text.length - 2) return false;
  if (!silent) {
    state.push("display_math", "", 0).content = text.slice(0, -2);
    state.line = last + 1;
  }
  return true;
}

export function mathSyntax(markdown: MarkdownIt): void {
  markdown.inline.ruler.after("escape", "math", inlineRule);
  markdown.block.ruler.before("fence", "math", blockRule, { alt: ["paragraph"] });
  for (const kind of ["inline_math", "display_math"]) {
    markdown.renderer.rules[kind] = (tokens, index) =>
      `<span data-math="${kind}">${markdown.utils.escapeHtml(tokens[index]?.content ?? "")}</span>`;
  }
}

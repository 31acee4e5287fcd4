import type { FunctionHelp } from "../protocol";
import { h } from "../ui/dom";

/** Sets the engine's help text, in which backquotes mark code. */
export function helpText(text: string): (Node | string)[] {
  return text.split("`").map((piece, i) => (i % 2 === 1 ? h("code", {}, piece) : piece));
}

export function describeUse({ signature, help }: FunctionHelp): HTMLElement {
  return h(
    "div",
    { class: "use" },
    h("code", { class: "signature" }, signature),
    h("p", {}, ...helpText(help)),
  );
}

import { confirmAction } from "../ui/dialog";
import { type Child, h } from "../ui/dom";

/**
 * A link in a notebook. One that leaves the page has no `href`, because browsers contact a link's host
 * on a mere hover; it shows its address and asks first.
 */
export function guardedLink(address: string, content: Child[]): HTMLElement {
  if (/^#example=[\w-]+$/.test(address)) return h("a", { href: address }, ...content);
  if (!/^(https?:\/\/|mailto:)/i.test(address)) return h("span", { title: address }, ...content);
  const follow = async (event: Event) => {
    event.stopPropagation();
    event.preventDefault();
    const question = [h("p", {}, "This link leaves Staircase for"), h("p", { class: "address" }, address)];
    if (await confirmAction("Open this link?", "Open", ...question))
      open(address, "_blank", "noopener,noreferrer");
  };
  const onkeydown = (event: KeyboardEvent) => event.key === "Enter" && follow(event);
  return h(
    "span",
    { class: "link", role: "link", tabindex: 0, title: address, onclick: follow, onkeydown },
    ...content,
  );
}

import { button, iconButton } from "./button";
import { type Child, h } from "./dom";

/** Opens a modal dialog, which is removed when it closes. */
export function openDialog(title: string, className: string, ...content: Child[]): HTMLDialogElement {
  const close = (): void => dialog.close();
  const dialog = h(
    "dialog",
    { class: `dialog ${className}`, "aria-label": title },
    h(
      "div",
      { class: "dialog-head" },
      h("h2", {}, title),
      iconButton("close", { label: "Close", run: close }),
    ),
    h("div", { class: "dialog-body" }, ...content),
  );
  dialog.addEventListener("close", () => dialog.remove());
  dialog.addEventListener("click", (event) => {
    const onBackdrop = event.target === dialog;
    if (onBackdrop) close();
  });
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

/** Asks a question whose answer is `yes` or Cancel. */
export function confirmAction(title: string, yes: string, ...content: Child[]): Promise<boolean> {
  const choices = h(
    "div",
    { class: "dialog-choices" },
    button({ label: "Cancel", run: () => dialog.close() }, { autofocus: true }),
    button({ label: yes, run: () => dialog.close("yes") }, { class: "button primary" }),
  );
  const dialog = openDialog(title, "question", ...content, choices);
  return new Promise((resolve) =>
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes")),
  );
}

import { openDialog } from "../ui/dialog";
import { h } from "../ui/dom";
import { toast } from "../ui/toast";

/** Copies text. Where the browser refuses, it shows the text for the user to copy. */
export async function copyText(text: string, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(confirmation);
  } catch {
    const field = h(
      "textarea",
      { class: "field", readonly: true, rows: 8, "aria-label": "Text to copy" },
      text,
    );
    openDialog("Copy this text", "question", field);
    field.focus();
    field.select();
  }
}

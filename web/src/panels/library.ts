import { fileName } from "../notebook/draft";
import { eraseNotebook, listNotebooks, markDeleted, type StoredNotebook } from "../storage/database";
import { download } from "../storage/disk";
import { button, iconButton } from "../ui/button";
import { confirmAction, openDialog } from "../ui/dialog";
import { type Child, h, setChildren } from "../ui/dom";
import { errorMessage } from "../ui/toast";

interface LibraryHost {
  go(fragment: string): void;
  /** Lets go of a notebook that has been deleted, if it is the open one. */
  release(id: string): void;
}

const dates = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

/** The list of the notebooks in this browser, with the deleted ones below. */
export class Library {
  private readonly content = h("div", { tabindex: -1 });
  private readonly dialog = openDialog("Your notebooks", "library", this.content);

  constructor(private readonly host: LibraryHost) {
    void this.refresh();
  }

  /** Makes a change, if any, and shows the list as it then is. */
  private async refresh(change?: () => Promise<unknown>): Promise<void> {
    try {
      await change?.();
      setChildren(this.content, ...this.lists(await listNotebooks()));
      if (change) this.content.focus();
    } catch (error) {
      const message = `This browser’s storage cannot be used: ${errorMessage(error)}`;
      setChildren(this.content, h("p", { class: "problem" }, message));
    }
  }

  private lists(all: StoredNotebook[]): Child[] {
    const kept = all.filter((stored) => !stored.deleted).map((stored) => this.keptRow(stored));
    const deleted = all.filter((stored) => stored.deleted).map((stored) => this.deletedRow(stored));
    const advice =
      "These are kept in this browser only. Save to a file what you would not want to lose with it.";
    return [
      h(
        "p",
        { class: "aside" },
        kept.length > 0 ? advice : "A notebook appears here as soon as you change it.",
      ),
      h("ul", { class: "rows" }, ...kept),
      deleted.length > 0 && h("h3", {}, "Deleted"),
      h("ul", { class: "rows" }, ...deleted),
    ];
  }

  private keptRow({ id, name, source, modified }: StoredNotebook): HTMLElement {
    const open = () => {
      this.dialog.close();
      this.host.go(`notebook=${id}`);
    };
    const remove = async () => {
      await markDeleted(id, true);
      this.host.release(id);
    };
    return h(
      "li",
      {},
      button({ label: name, run: open }, { class: "row-name" }),
      h("span", { class: "aside" }, dates.format(modified)),
      iconButton("download", {
        label: `Download ${name}`,
        run: () => download(fileName(name, "md"), source),
      }),
      iconButton("remove", { label: `Delete ${name}`, run: () => this.refresh(remove) }),
    );
  }

  private deletedRow({ id, name }: StoredNotebook): HTMLElement {
    const erase = async () => {
      const warning = h("p", {}, `“${name}” cannot be brought back afterwards.`);
      if (await confirmAction("Erase for good?", "Erase", warning)) await eraseNotebook(id);
    };
    return h(
      "li",
      {},
      h("span", { class: "row-name" }, name),
      button({ label: "Restore", run: () => this.refresh(() => markDeleted(id, false)) }),
      button({ label: "Erase…", run: () => this.refresh(erase) }),
    );
  }
}

import { readExamples } from "../scripts/examples.mjs";
import { expect, repository, test } from "./fixtures";

test("every example opens from the gallery, runs and is typeset", async ({ notebook, page }) => {
  await notebook.visit("new");
  for (const { title } of readExamples(`${repository}notebook/examples`)) {
    await test.step(title, async () => {
      await notebook.button("Examples").click();
      await page.getByRole("dialog").getByRole("link", { name: title, exact: true }).click();
      await expect(page).toHaveTitle(`${title} · Staircase`);
      await notebook.settled();
      await expect(notebook.outputs.first()).toBeVisible();
      const faulty = page.locator("[data-state]:not([data-state=done]), .untypeset");
      expect(await faulty.allTextContents()).toEqual([]);
    });
  }
  await notebook.button("Examples").click();
  await notebook.expectAccessible();
});

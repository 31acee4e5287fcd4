import { expect, notebookOf, test } from "./fixtures";

test("code is highlighted, completed with signatures and previewed", async ({ notebook, page }) => {
  await notebook.visit("new");
  await page.keyboard.type("ring Q[x, y]\nsquares := [x^2, y^2]\n");
  await expect(page.locator(".syntax-keyword").first()).toHaveText("ring");
  await page.keyboard.type("standard_m");
  await expect(page.getByRole("option")).toHaveText(/^standard_monomials\(I/);
  await page.getByRole("option").click();
  await page.keyboard.type("squ");
  await page.getByRole("option", { name: "squares" }).click();
  await expect(page.locator(".preview-signature")).toContainText("standard_monomials(I");
  await expect(page.locator(".preview-formula math")).toContainText("squares");
  await notebook.expectTexts("[1, y, x, x*y]");
});

test("F1 opens the help at the cursor, with an example that runs and can be added", async ({
  notebook,
  page,
}) => {
  await notebook.visit("new");
  await page.keyboard.type("spoly(");
  await page.keyboard.press("F1");
  const entry = page.getByRole("dialog").locator(".entry[open]");
  await expect(entry.locator("summary")).toContainText("spoly(");
  await entry.getByRole("button", { name: "Run example" }).click();
  await expect(entry.locator(".output").last()).toHaveAttribute("data-state", "done");
  await notebook.expectAccessible();
  await entry.getByRole("button", { name: "Add to notebook" }).click();
  await expect(notebook.cells.nth(1).locator(".output").last()).toHaveAttribute("data-state", "done");
});

test("cells are added, moved, deleted and restored by keyboard", async ({ notebook, page }) => {
  await notebook.run("1", "2");
  await notebook.editors.first().focus();
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await press("Escape", "b", "3", "Escape");
  await notebook.expectTexts("1", "3", "2");
  await press("Shift+ArrowDown");
  await notebook.expectTexts("1", "2", "3");
  await press("ArrowUp", "Delete");
  await notebook.expectTexts("1", "3");
  await press("z");
  await notebook.expectTexts("1", "2", "3");
  await press("t");
  await page.keyboard.type("## On $x^2$");
  await press("Shift+Enter");
  await expect(page.getByRole("heading", { level: 2 }).locator("msup")).toHaveText("x2");
  await expect(page.getByRole("textbox", { name: "Text" })).toBeHidden();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 375, height: 667 }, hasTouch: true, isMobile: true });

  test("cells are added, run, moved and deleted by touch", async ({ notebook, page }) => {
    await notebook.open(notebookOf("1"));
    const tap = (cell: number, name: string) => notebook.cells.nth(cell).getByRole("button", { name }).tap();
    await tap(0, "Add code");
    await page.keyboard.type("2");
    await tap(1, "Run cell");
    await notebook.expectTexts("1", "2");
    await tap(1, "Move up");
    await notebook.expectTexts("2", "1");
    await tap(0, "Delete cell");
    await notebook.expectTexts("1");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
  });
});

test("the first visit is a welcome that computes, accessible in light and dark", async ({
  notebook,
  page,
}) => {
  await notebook.visit();
  await notebook.settled();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("Welcome to Staircase");
  await expect(notebook.outputs.first()).toHaveAttribute("data-state", "done");
  await expect(notebook.outputs.first().locator("math").first()).toBeAttached();
  await notebook.expectAccessible();

  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  await notebook.expectAccessible();
  await notebook.choose("File", "Switch light and dark");
  await page.reload();
  await expect(page.locator("html")).toHaveCSS("color-scheme", "light");
});

import { expect, test } from "./fixtures";

test("a result of 40 MB shows a window, pages through the rest and is copied to a file", async ({
  notebook,
  page,
}) => {
  const row = `[${Array.from({ length: 40 }, (_, i) => `f + ${i}`).join(", ")}]`;
  await notebook.run(`ring Q[x, y, z]\nf := 10^4000 * (x + y + z + 1)^10\n${row}`);
  const output = notebook.outputs;
  await expect(output).toHaveAttribute("data-state", "done");
  await expect(output).not.toHaveAttribute("data-text");
  const terms = output.getByRole("listitem").first().locator(".term");
  const shown = await terms.count();
  expect(await output.locator(".term").count()).toBeLessThan(1000);

  await output.getByRole("button", { name: "more terms" }).first().click();
  await expect.poll(() => terms.count()).toBeGreaterThan(shown);
  const position = output.getByRole("spinbutton");
  await position.fill("40");
  await position.press("Enter");
  await expect(output.getByRole("listitem")).toHaveCount(1);
  await expect(output).toContainText("to 40 of 40");
  await expect(output.locator(".poly-label")).toContainText("[40]");

  const { text } = await notebook.downloadBy(() => notebook.choose("Copy result", "Copy as text"));
  expect(text.length).toBeGreaterThan(40e6);
  await expect(page.getByText("saved as a file")).toBeVisible();
});

test("a large table pages by rows and columns, also after the worker was replaced", async ({
  notebook,
  page,
}) => {
  await notebook.run("ring Q[x]\nmultiplication_table([x^100 - 1])");
  await notebook.crashEngine();
  for (const noun of ["rows", "columns"]) {
    const position = page.getByLabel(`First of the ${noun} shown`);
    await position.fill("100");
    await position.press("Enter");
    await expect(page.locator(".pager", { hasText: noun })).toContainText("to 100 of 100");
  }
  await expect(page.locator("tbody td msup")).toHaveText("x98");
});

test("long polynomials wrap and wide tables scroll, so the page never does", async ({ notebook, page }) => {
  await page.setViewportSize({ width: 360, height: 700 });
  await notebook.run("ring Q[x, y]\n(x + 10^30 y + 1)^5\nmultiplication_table([x^3 - y - 1, y^3 - x - 7])");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360);
  await expect(page.locator(".scroller:has(table)")).toHaveAttribute("tabindex", "0");
});

test("a notebook of 500 cells runs, and follows an edit at its top", async ({ notebook }) => {
  await notebook.run("n := 0", ...Array(499).fill("n := n + 1\nn"));
  await expect(notebook.outputs.nth(498)).toHaveAttribute("data-text", "499");
  await notebook.write(0, "n := 1000");
  await expect(notebook.outputs.nth(498)).toHaveAttribute("data-text", "1499");
});

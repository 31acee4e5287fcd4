import { launchOptions } from "../scripts/chromium.mjs";
import { expect, test } from "./fixtures";

// 40 MB in place of 4 GB, so that the engine really runs out, and soon.
const options = launchOptions();
test.use({ launchOptions: { ...options, args: [...options.args, "--js-flags=--wasm-max-mem-pages=640"] } });

test("past the browser's memory the cell gives the command, and the next cell runs", async ({
  notebook,
  page,
}) => {
  const huge = "ring GF(32003)[a, b, c, d]\nlen(standard_monomials([a^29, b^29, c^29, d^29]))";
  await notebook.run("6 * 7", huge, "1 + 1");
  const status = page.locator("[data-state=error]");
  await expect(status).toContainText("more memory than the browser allows");
  await expect(status).toContainText("staircase run Untitled.md");
  await notebook.expectTexts("42", "2");
  const file = await notebook.downloadBy(() => status.getByRole("button", { name: "Download" }).click());
  expect(file).toEqual({ name: "Untitled.md", text: expect.stringContaining(huge) });
});

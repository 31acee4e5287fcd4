import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFile, mkdir, readFile, writeFile } from "node:fs/promises";
import { unzipSync } from "fflate";
import { serve } from "../scripts/server.mjs";
import { expect, NotebookPage, repository, test } from "./fixtures";

test("the zip unpacks to a site that runs", async ({ page }, info) => {
  await mkdir(info.outputPath("staircase"));
  const files = unzipSync(await readFile(`${repository}dist/staircase-site.zip`));
  for (const [name, bytes] of Object.entries(files)) {
    if (!name.endsWith("/")) await writeFile(info.outputPath(name), bytes);
  }
  const site = await serve(info.outputPath("staircase"));
  const notebook = new NotebookPage(page, site.url);
  await notebook.run("6 * 7");
  await notebook.expectTexts("42");
  site.stop();

  await page.goto(`file://${info.outputPath("staircase/index.html")}#src=1`);
  await expect(page.locator("[data-state=error]")).toContainText("needs a web server");
});

test("the program serves the notebook wherever it is copied", async ({ page }, info) => {
  const program = info.outputPath("staircase");
  await copyFile(`${repository}dist/staircase`, program);
  const server = spawn(program, ["serve", "--port", "0"], { cwd: info.outputDir });
  try {
    const [greeting] = await Promise.race([once(server.stdout, "data"), once(server.stderr, "data")]);
    const notebook = new NotebookPage(page, /http:\S+/.exec(String(greeting))?.[0] ?? "");
    await notebook.run("6 * 7");
    await notebook.expectTexts("42");
  } finally {
    server.kill();
  }
});

// A notebook that tries to run a script and to reach another server, which the test starts and watches.

import { writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { deflateSync } from "node:zlib";
import type { Page } from "@playwright/test";
import { serve } from "../scripts/server.mjs";
import { test as base, expect, NotebookPage, notebookOf, type Site } from "./fixtures";

const test = base.extend<{ elsewhere: Site }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  elsewhere: async ({}, use, info) => {
    const elsewhere = await serve(info.outputDir);
    await use(elsewhere);
    elsewhere.stop();
  },
});

function hostileLink(url: string): string {
  const markup = `</script><script>ran=1</script><img src="${url}a" onerror="ran=1"><!--`;
  const prose = [
    `# ${markup}`,
    markup,
    `<style>@import "${url}b";</style><iframe src="${url}c"></iframe><meta http-equiv="refresh" content="0;${url}d">`,
    `![picture](${url}e) [outside](${url}f) [script](javascript:ran=1) <${url}g>`,
    `$\\href{javascript:ran=1}{x}$ $\\includegraphics{${url}h}$ $\\htmlStyle{background:url(${url}i)}{x}$`,
    "$\\def\\a{\\a\\a}\\a$ $\\input{other}$ \\input{other} {{notebook}} {{text:index.html}}",
  ];
  const source = `${prose.join("\n\n")}\n\n${notebookOf(`# ${markup} \\end{verbatim}\\input{other}\n6 * 7`, markup)}`;
  return `v1=${deflateSync(JSON.stringify({ name: markup, source })).toString("base64url")}`;
}

async function expectInert(page: Page, elsewhere: Site): Promise<void> {
  await expect(page.locator("[data-text='42']")).toBeVisible();
  await expect(page.getByRole("heading")).toContainText("<script>ran=1</script>");
  await page.getByRole("link", { name: "outside" }).hover();
  await expect(page.locator("main").locator("script, style, iframe, meta, img, [href], [src]")).toHaveCount(
    0,
  );
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  expect(elsewhere.requests).toEqual([]);
}

test("a stranger's notebook stays text, in the page and in every export", async ({
  notebook,
  page,
  elsewhere,
}, info) => {
  await notebook.visit(hostileLink(elsewhere.url));
  await notebook.settled();
  await expectInert(page, elsewhere);

  const exported = (item: string) => notebook.downloadBy(() => notebook.choose("Share", item));
  expect((await exported("LaTeX")).text).not.toMatch(/\\(input|def|href|includegraphics)\b/);
  const markdown = (await exported("Markdown")).text.replace(/^(`{3,}).*?^\1$/gms, "");
  expect(markdown).not.toMatch(/(?<!\\)(<(script|img|style|iframe|meta)|!\[picture\]\(http)/);

  const path = info.outputPath("stranger.html");
  await writeFile(path, (await exported("one file")).text);
  await page.goto(pathToFileURL(path).href);
  await expectInert(page, elsewhere);
});

test("a link that leaves the site shows its address and asks first", async ({
  notebook,
  page,
  elsewhere,
}) => {
  await notebook.open(`[outside](${elsewhere.url}page)\n\n${notebookOf("1")}`);
  await page.getByRole("link", { name: "outside" }).click();
  await expect(page.getByRole("dialog")).toContainText(elsewhere.url);
  expect(elsewhere.requests).toEqual([]);
  await notebook.button("Open").click();
  await expect.poll(() => elsewhere.requests).toContain("/some/folder/page");
});

test("the policy stops scripts and requests, in the page and in the engine's worker", async ({
  page,
  site,
  elsewhere,
}) => {
  // The breaches are meant here, so this does without the fixture that fails on them.
  const notebook = new NotebookPage(page, site.url);
  await notebook.run("1");
  await page.addScriptTag({ content: "ran = 1" }).catch(() => {});
  expect(await page.evaluate(() => "ran" in window)).toBe(false);
  const reach = (url: string) =>
    fetch(url, { mode: "no-cors" }).then(
      () => "reached",
      () => "refused",
    );
  expect(await page.evaluate(reach, elsewhere.url)).toBe("refused");
  expect(await (await notebook.engine()).evaluate(reach, elsewhere.url)).toBe("refused");
  expect(elsewhere.requests).toEqual([]);
});

// Times one cell, from the request to run it until its result is drawn.

import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * Runs in the page: opens a cell by its link, and returns the seconds from the run request until it is drawn.
 * @param {string} source
 * @returns {Promise<number>}
 */
function openAndTime(source) {
  let start = 0;
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (/** @type {unknown[]} */ ...args) {
    if (!start && typeof args[0] === "string" && args[0].includes('"type":"run"')) start = performance.now();
    Reflect.apply(postMessage, this, args);
  };
  const main = /** @type {HTMLElement} */ (document.querySelector("main"));
  return new Promise((resolve) => {
    const afterPaint = () => setTimeout(() => resolve((performance.now() - start) / 1000));
    const check = () => start && main.ariaBusy === "false" && requestAnimationFrame(afterPaint);
    new MutationObserver(check).observe(main, { attributeFilter: ["aria-busy"] });
    location.hash = `src=${encodeURIComponent(source)}`;
  });
}

/**
 * The last output as "Copy as text" gives it: on the clipboard or, if it is large, in a file.
 * @param {Page} page
 */
async function copyResult(page) {
  const saved = page.waitForEvent("download").then(async (file) => readFile(await file.path(), "utf8"));
  const copied = page
    .getByText("Copied as text.")
    .waitFor()
    .then(() => page.evaluate(() => navigator.clipboard.readText()));
  const either = Promise.any([saved, copied]);
  await page.getByRole("button", { name: "Copy result" }).last().click();
  await page.getByRole("menuitem", { name: "Copy as text" }).click();
  return either;
}

/**
 * The WebAssembly memory of all workers. It never shrinks, so this is its peak.
 * @param {Page} page
 */
async function memoryMB(page) {
  const read = () => Reflect.get(self, "engineMemory")?.buffer.byteLength ?? 0;
  const sizes = await Promise.all(page.workers().map((worker) => worker.evaluate(read)));
  return Math.round(sizes.reduce((sum, size) => sum + size, 0) / 1e6);
}

/**
 * @param {Page} page
 * @param {string} source
 */
export async function timeJob(page, source) {
  const seconds = await page.evaluate(openAndTime, source);
  const [error] = await page.locator("[data-state=error]").allInnerTexts();
  if (error) return { error };
  if ((await page.locator(".output").count()) === 0) return { error: "the cell shows no result" };
  const memory = await memoryMB(page);
  const text = (await copyResult(page)).replace(/\s+/g, "");
  return {
    seconds: Number(seconds.toFixed(4)),
    sha256: createHash("sha256").update(text).digest("hex"),
    memoryMB: memory,
  };
}

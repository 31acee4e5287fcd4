// Times the built site in Chromium, and prints one line of JSON for each measurement.
//
//   node run.mjs SITE_FOLDER JOBS.json    JOBS.json holds [{"name", "source"}], each source one cell
//   node run.mjs SITE_FOLDER --latency    a textbook cell, from key press to typeset result

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { launchOptions } from "../scripts/chromium.mjs";
import { serve } from "../scripts/server.mjs";
import { timeJob } from "./job.mjs";
import { timeLatency } from "./latency.mjs";

/**
 * Gives `measure` a blank notebook in a browser of its own, with the engine loaded.
 * @param {string} url
 * @param {(page: import("@playwright/test").Page) => Promise<object>} measure
 */
async function inFreshBrowser(url, measure) {
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({
      serviceWorkers: "block",
      permissions: ["clipboard-read", "clipboard-write"],
    });
    page.setDefaultTimeout(120_000);
    await page.goto(`${url}#src=1`);
    await page.locator("[aria-busy=false] [data-state=done]").waitFor();
    return await measure(page);
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  } finally {
    await browser.close();
  }
}

const args = process.argv.slice(2);
const [folder, jobsFile] = args.filter((arg) => arg !== "--latency");
const latency = args.includes("--latency");
if (!folder || (!jobsFile && !latency)) {
  console.error("usage: node run.mjs SITE_FOLDER (JOBS.json | --latency)");
  process.exit(2);
}

const site = await serve(folder);
/** @type {{name: string, source: string}[]} */
const jobs = jobsFile ? JSON.parse(readFileSync(jobsFile, "utf8")) : [];
for (const { name, source } of jobs) {
  console.log(JSON.stringify({ name, ...(await inFreshBrowser(site.url, (page) => timeJob(page, source))) }));
}
if (latency)
  console.log(JSON.stringify({ name: "latency", ...(await inFreshBrowser(site.url, timeLatency)) }));
site.stop();

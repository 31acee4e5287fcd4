// Remakes docs/screenshot.png from the built site, and the installed application's icons from icon.svg.

import { fileURLToPath } from "node:url";
import { chromium } from "@playwright/test";
import { launchOptions } from "./chromium.mjs";
import { serve } from "./server.mjs";

/** @param {string} path */
const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

const notebook = `# Two curves

Where do they meet, and what is left of $\\mathbb{Q}[x, y]$ there?

\`\`\`staircase
ring Q[x, y] grevlex
I := ideal(x^3 y - y^2 = 1, x y^2 + x^2 = 2y)
groebner(I)
staircase(I)
\`\`\`
`;

const site = await serve(inRepository("dist/site"));
const browser = await chromium.launch(launchOptions());

const page = await browser.newPage({ viewport: { width: 960, height: 980 }, deviceScaleFactor: 1.5 });
await page.goto(`${site.url}#src=${encodeURIComponent(notebook)}`);
await page.locator("main[aria-busy=false]").waitFor();
await page.screenshot({ path: inRepository("docs/screenshot.png"), animations: "disabled" });

for (const size of [192, 512]) {
  const icon = await browser.newPage({ viewport: { width: size, height: size } });
  await icon.goto(`${site.url}icon.svg`);
  await icon.screenshot({ path: inRepository(`web/public/icon-${size}.png`), omitBackground: true });
}

await browser.close();
site.stop();

// Writes the two forms of the page: index.html, and the template of the single HTML file.

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** @typedef {Map<string, Buffer>} Site */
/** @typedef {{script: string, style: string, engine: string}} Names */

const shell = readFileSync(new URL("../public/index.html", import.meta.url), "utf8");

/**
 * @param {Record<string, string>} sources
 */
function policy(sources) {
  const common = { "default-src": "'none'", "base-uri": "'none'", "form-action": "'none'" };
  return Object.entries({ ...common, ...sources })
    .map(([directive, value]) => `${directive} ${value}`)
    .join("; ");
}

/** @param {Record<string, string>} parts */
function fill(parts) {
  return shell.replace(/\{\{(\w+)\}\}/g, (_, name) => parts[name] ?? "");
}

/** @param {string} text */
function hashSource(text) {
  return `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
}

/** @param {Names} names */
export function indexPage({ script, style, engine }) {
  return fill({
    policy: policy({
      "script-src": "'self' 'wasm-unsafe-eval'",
      "worker-src": "'self' blob:",
      "style-src": "'self'",
      "font-src": "'self'",
      "img-src": "'self' data:",
      "connect-src": "'self'",
      "manifest-src": "'self'",
    }),
    head: [
      '<link rel="icon" href="icon.svg">',
      '<link rel="apple-touch-icon" href="icon-192.png">',
      '<link rel="manifest" href="manifest.webmanifest">',
      `<link rel="stylesheet" href="${style}">`,
      `<meta name="engine" content="${engine}">`,
    ].join("\n"),
    scripts: `<script src="${script}"></script>`,
  });
}

/**
 * The template that the page and `staircase export` fill in; docs/formats.md describes its markers.
 * @param {Site} site
 * @param {Names} names
 */
export function portableTemplate(site, { script, style, engine }) {
  const code = String(site.get(script));
  if (/<\/?script|\r|\0/i.test(code)) {
    throw new Error(`${script} holds text that would not survive inside a script element`);
  }
  /** @param {(font: string) => string | undefined} encode */
  const css = (encode) =>
    String(site.get(style)).replace(
      /url\("?\.\/([^")]+)"?\)/g,
      (_, font) => `url(data:font/woff2;base64,${encode(font)})`,
    );
  return fill({
    policy: policy({
      "script-src": `${hashSource(code)} 'wasm-unsafe-eval'`,
      "worker-src": "blob:",
      "style-src": hashSource(css((font) => site.get(font)?.toString("base64"))),
      "font-src": "data:",
      "img-src": "data:",
    }),
    head: [
      '<link rel="icon" href="data:image/svg+xml;base64,{{base64:icon.svg}}">',
      `<style>${css((font) => `{{base64:${font}}}`)}</style>`,
    ].join("\n"),
    scripts: [
      '<script type="application/json" id="embedded-notebook">{{notebook}}</script>',
      `<script type="text/plain" id="embedded-engine">{{base64:${engine}}}</script>`,
      '<script type="text/plain" id="embedded-licences">{{base64:licences.txt}}</script>',
      `<script>{{text:${script}}}</script>`,
    ].join("\n"),
  });
}

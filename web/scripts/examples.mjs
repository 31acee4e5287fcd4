// Reads the example notebooks for the gallery.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

/** These open the gallery; the others follow by name. */
const opening = ["welcome", "thesis", "geometry", "colouring"];

/** @param {string} name */
function rank(name) {
  return opening.includes(name) ? opening.indexOf(name) : opening.length;
}

/** @param {string} path */
function readExample(path) {
  const source = readFileSync(path, "utf8");
  const [, title, summary] = /^# (.+)\n+((?:[^`#\n].*\n)(?:.+\n)*)/.exec(source) ?? [];
  if (!title || !summary) {
    throw new Error(`${path} must begin with a "# Title" and a paragraph`);
  }
  return { name: basename(path, ".md"), title, summary: summary.trim(), source };
}

/** @param {string} folder */
export function readExamples(folder) {
  return readdirSync(folder)
    .filter((file) => file.endsWith(".md"))
    .map((file) => readExample(join(folder, file)))
    .sort((a, b) => rank(a.name) - rank(b.name) || a.name.localeCompare(b.name));
}

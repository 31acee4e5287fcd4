// Collects the licences of what the site redistributes.

import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * What a package without a licence file says of itself.
 * @param {string} folder
 */
function statedLicence(folder) {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return "See the project for its licence.";
  const { license, author, homepage } = JSON.parse(readFileSync(manifest, "utf8"));
  return `${license} licence. By ${author}, ${homepage}`;
}

/**
 * @param {string} title
 * @param {string} folder
 */
function notice(title, folder) {
  const file = existsSync(folder) && readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  const text = file ? readFileSync(join(folder, file), "utf8") : statedLicence(folder);
  return `${title}\n${"=".repeat(title.length)}\n\n${text.trim()}\n`;
}

/**
 * @param {string[]} inputs the files that went into the bundles, relative to `root`
 * @param {string} root
 * @param {string} goRoot
 */
export function licences(inputs, root, goRoot) {
  const packages = new Set(inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []));
  const notices = [...packages]
    .sort()
    .map((path) => notice(path.replace(/.*node_modules\//, ""), join(root, path)));
  return [notice("Go", goRoot), ...notices].join("\n\n");
}

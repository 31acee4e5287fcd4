// Finds the system's Chromium. Run as a program, it prints the path or says how to get one.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

const names = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe"];

const macApplications = [
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
];

const advice = `The browser tests need Chromium or Chrome. Install it with one of
  sudo apt-get install chromium      (Debian)
  sudo snap install chromium         (Ubuntu)
  sudo dnf install chromium          (Fedora)
  brew install --cask google-chrome  (macOS)
or set CHROMIUM to the path of its executable.`;

function findChromium() {
  const setting = process.env.CHROMIUM;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = (setting ? [setting] : [...onPath, ...macApplications]).find(existsSync);
  if (!found) {
    console.error(setting ? `CHROMIUM is set to ${setting}, which does not exist.\n${advice}` : advice);
    process.exit(1);
  }
  return found;
}

/** Playwright's options for launching the system's Chromium. */
export function launchOptions() {
  return { executablePath: findChromium(), args: ["--disable-gpu", "--disable-quic"] };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  console.log(findChromium());
}

// The single HTML file: the whole application with one notebook and its outputs inside.

import { type Draft, nameFromFile } from "../notebook/draft";
import type { Snapshot } from "../protocol";
import { fetchBytes, toBase64 } from "./bytes";

const embedded = document.getElementById("embedded-notebook");
const marker = /\{\{(?:notebook|(text|base64):([^}]+))\}\}/g;

/** Whether this page is itself such a file. */
export const isPortable = embedded !== null;

/** This page before the application has touched it, from which a single file writes its successors. */
const pristine = isPortable ? (document.documentElement.cloneNode(true) as HTMLElement) : undefined;

export function embeddedNotebook(): Draft {
  const { name, source, outputs }: Snapshot = JSON.parse(embedded?.textContent ?? "");
  return { name: nameFromFile(name), source, outputs };
}

export async function portableFile(snapshot: Snapshot): Promise<string> {
  const json = JSON.stringify(snapshot).replaceAll("<", "\\u003c");
  if (!pristine) return fillTemplate(json);
  pristine.querySelector("#embedded-notebook")?.replaceChildren(json);
  return `<!doctype html>\n${pristine.outerHTML}\n`;
}

/** Markers are replaced in one pass, so that none is looked for in a notebook or in the script. */
async function fillTemplate(json: string): Promise<string> {
  const decoder = new TextDecoder();
  const template = decoder.decode(await fetchBytes("portable.txt", { cache: "no-cache" }));
  const fillings = await Promise.all(
    [...template.matchAll(marker)].map(async ([, encoding, name]) => {
      if (!name) return json;
      const bytes = await fetchBytes(name);
      return encoding === "text" ? decoder.decode(bytes) : toBase64(bytes);
    }),
  );
  return template.replace(marker, () => fillings.shift() ?? "");
}

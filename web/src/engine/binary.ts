import { fetchBytes, fromBase64, transform } from "../share/bytes";

/** The engine's file name, which holds its hash. A single HTML file has none. */
export const engineFile = document.querySelector<HTMLMetaElement>("meta[name=engine]")?.content;

let compiled: Promise<WebAssembly.Module> | undefined;

async function compile(): Promise<WebAssembly.Module> {
  if (engineFile && location.protocol === "file:") {
    throw new Error("this folder needs a web server, such as “staircase serve”");
  }
  const bytes = engineFile
    ? await fetchBytes(engineFile)
    : fromBase64(document.getElementById("embedded-engine")?.textContent ?? "");
  // Some hosts label a .gz file so that the browser has unpacked it already.
  const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
  return WebAssembly.compile(gzipped ? await transform(bytes, new DecompressionStream("gzip")) : bytes);
}

/** Compiles the engine once, so that replacing a worker is quick and needs no network. */
export function compiledEngine(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

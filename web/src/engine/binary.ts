import { type Bytes, fetchBytes, fromBase64 } from "../share/bytes";

/** The build fills this in with the bundled unpacker.ts. */
declare const UNPACKER_SOURCE: string;

/** The engine's file name, which holds its hash. A single HTML file has none. */
export const engineFile = document.querySelector<HTMLMetaElement>("meta[name=engine]")?.content;

let compiled: Promise<WebAssembly.Module> | undefined;

/** A worker inherits the page's content security policy only if it is started from a blob. */
export function scriptAddress(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
}

function unpack(bytes: Bytes): Promise<WebAssembly.Module> {
  const worker = new Worker(scriptAddress(UNPACKER_SOURCE), { name: "unpacker" });
  worker.postMessage(bytes, [bytes.buffer]);
  return new Promise<WebAssembly.Module>((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message));
    };
  }).finally(() => worker.terminate());
}

async function compile(): Promise<WebAssembly.Module> {
  if (engineFile && location.protocol === "file:") {
    throw new Error("this folder needs a web server, such as “staircase serve”");
  }
  const bytes = engineFile
    ? await fetchBytes(engineFile)
    : fromBase64(document.getElementById("embedded-engine")?.textContent ?? "");
  return unpack(bytes);
}

/** Compiles the engine once, so that replacing a worker is quick and needs no network. */
export function compiledEngine(): Promise<WebAssembly.Module> {
  compiled ??= compile().catch((error: unknown) => {
    compiled = undefined;
    throw error;
  });
  return compiled;
}

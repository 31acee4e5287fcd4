// The engine's worker. Its first message is the compiled module; all later ones are requests, as JSON.
// It posts the engine's messages as strings, and a Crash when the Go program has ended.

import "go-runtime";

export interface Crash {
  outOfMemory: boolean;
}

interface Scope {
  Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
  fs: { writeSync(descriptor: number, bytes: Uint8Array): number };
  /** For the benchmark and the browser's console. */
  engineMemory: unknown;
  staircasePost(json: string): void;
  staircaseSend(json: string): void;
}

const scope = globalThis as unknown as Scope;

/** Go says why it dies only on standard error. */
let outOfMemory = false;

function watchStandardError(): void {
  const write = scope.fs.writeSync.bind(scope.fs);
  scope.fs.writeSync = (descriptor, bytes) => {
    outOfMemory ||= new TextDecoder().decode(bytes).includes("out of memory");
    return write(descriptor, bytes);
  };
}

async function run(module: WebAssembly.Module): Promise<void> {
  const go = new scope.Go();
  scope.staircasePost = (json) => postMessage(json);
  watchStandardError();
  try {
    const instance = await WebAssembly.instantiate(module, go.importObject);
    scope.engineMemory = instance.exports.mem;
    await go.run(instance);
  } finally {
    postMessage({ outOfMemory } satisfies Crash);
  }
}

self.onmessage = ({ data }: MessageEvent<string | WebAssembly.Module>) => {
  if (typeof data === "string") scope.staircaseSend(data);
  else void run(data);
};

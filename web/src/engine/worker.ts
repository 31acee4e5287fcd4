// The engine's worker. Its first message is the compiled module; all later ones are requests, as JSON.
// It posts the engine's messages as strings, and a Crash when the Go program has ended.
// The helpers of pool.ts are workers of this kind too.

import "go-runtime";
import { type ImageRequest, Pool } from "./pool";

export interface Crash {
  outOfMemory: boolean;
}

interface Scope {
  Go: new () => { importObject: WebAssembly.Imports; run(instance: WebAssembly.Instance): Promise<void> };
  fs: { writeSync(descriptor: number, bytes: Uint8Array): number };
  /** For the benchmark and the browser's console. */
  engineMemory: unknown;
  staircasePool: Pool;
  staircaseImage(prime: number, job?: Uint8Array): Uint8Array | null;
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

let announceStart: () => void;
const started = new Promise<void>((resolve) => {
  announceStart = resolve;
});

async function run(module: WebAssembly.Module): Promise<void> {
  const go = new scope.Go();
  scope.staircasePool = new Pool(module);
  scope.staircasePost = (json) => {
    announceStart();
    postMessage(json);
  };
  watchStandardError();
  try {
    const instance = await WebAssembly.instantiate(module, go.importObject);
    scope.engineMemory = instance.exports.mem;
    await go.run(instance);
  } finally {
    postMessage({ outOfMemory } satisfies Crash);
  }
}

async function answer({ prime, job }: ImageRequest): Promise<void> {
  await started;
  const result = scope.staircaseImage(prime, job);
  postMessage(result, { transfer: result ? [result.buffer] : [] });
}

self.onmessage = ({ data }: MessageEvent<string | WebAssembly.Module | ImageRequest>) => {
  if (typeof data === "string") scope.staircaseSend(data);
  else if (data instanceof WebAssembly.Module) void run(data);
  else void answer(data);
};

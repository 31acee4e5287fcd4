// Packs the engine, since many hosts do not compress WebAssembly. src/engine/unpacker.ts undoes it.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { brotliCompressSync, brotliDecompressSync, constants } from "node:zlib";

const params = { [constants.BROTLI_PARAM_QUALITY]: 10, [constants.BROTLI_PARAM_LGWIN]: 24 };

/**
 * Packing takes a quarter of a minute, so the result is kept in the file `kept` for the next build.
 * @param {Buffer} engine
 * @param {string} kept
 */
export function pack(engine, kept) {
  if (!existsSync(kept) || !unpacksTo(readFileSync(kept), engine)) {
    writeFileSync(kept, brotliCompressSync(engine, { params }));
  }
  return readFileSync(kept);
}

/**
 * @param {Buffer} packed
 * @param {Buffer} engine
 */
function unpacksTo(packed, engine) {
  return brotliDecompressSync(packed, { finishFlush: constants.BROTLI_OPERATION_FLUSH }).equals(engine);
}

/** Go's wasm_exec.js, which the build takes from the toolchain that compiled the engine. */
declare module "go-runtime";

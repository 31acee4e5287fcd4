#!/usr/bin/env bash
# Runs a Go test binary for WebAssembly under Node.js, rewritten like the shipped engine.
# usage: run-wasm.sh RELOOP GO_JS_WASM_EXEC BINARY [ARG...]
set -euo pipefail
"$1" "$3" "$3"
# Go passes the environment to a WebAssembly program in a few kilobytes, so most of it is dropped.
exec env -i "PATH=$PATH" "${@:2}"

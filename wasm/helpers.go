//go:build js && wasm

package main

import (
	"context"
	"syscall/js"

	"staircase/engine"
)

// workerPool is the Go side of web/src/engine/pool.ts.
type workerPool struct {
	pool js.Value
	loop *eventLoop
	job  []byte // the last one sent
}

func (w *workerPool) Count() int { return w.pool.Get("size").Int() }

func (w *workerPool) Request(job []byte, prime uint32) {
	if len(w.job) == 0 || &w.job[0] != &job[0] {
		w.job = job
		w.pool.Call("setJob", toJS(job))
	}
	w.pool.Call("request", prime)
}

func (w *workerPool) Results() [][]byte {
	w.loop.turn()
	arrived := w.pool.Call("takeResults")
	results := make([][]byte, arrived.Length())
	for i := range results {
		results[i] = fromJS(arrived.Index(i))
	}
	return results
}

// serveImages lets this copy of the engine be a helper of another: staircaseImage(prime, job?)
// returns the result for the job, or for the one before, or null.
func serveImages() {
	var job *engine.Job
	js.Global().Set("staircaseImage", js.FuncOf(func(_ js.Value, args []js.Value) any {
		if args[1].Truthy() {
			job, _ = engine.LoadJob(fromJS(args[1]))
		}
		if job != nil {
			if result, err := job.Image(context.Background(), uint32(args[0].Int())); err == nil {
				return toJS(result)
			}
		}
		return nil
	}))
}

func toJS(bytes []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(bytes))
	js.CopyBytesToJS(array, bytes)
	return array
}

func fromJS(array js.Value) []byte {
	bytes := make([]byte, array.Length())
	js.CopyBytesToGo(bytes, array)
	return bytes
}

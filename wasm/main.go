//go:build js && wasm

// The engine as a program for a Web Worker: messages in, messages out.
package main

import (
	"syscall/js"
	"time"

	"staircase/wasm/protocol"
)

func main() {
	post := func(json string) { js.Global().Call("staircasePost", json) }
	loop := newEventLoop()
	server := protocol.NewServer(post, loop.yield, &workerPool{pool: js.Global().Get("staircasePool"), loop: loop})
	serveImages()
	requested := make(chan struct{}, 1)
	js.Global().Set("staircaseSend", js.FuncOf(func(_ js.Value, args []js.Value) any {
		server.Handle(args[0].String())
		select {
		case requested <- struct{}{}:
		default:
		}
		return nil
	}))
	post(`{"type":"ready"}`)
	for range requested {
		loop.lastTurn = time.Now()
		server.Work()
	}
}

// An eventLoop lets the worker's events in during a computation, which nothing
// preempts. It waits for a message to itself, since timers are throttled.
type eventLoop struct {
	port     js.Value
	turned   chan struct{}
	lastTurn time.Time
}

func newEventLoop() *eventLoop {
	channel := js.Global().Get("MessageChannel").New()
	loop := &eventLoop{port: channel.Get("port2"), turned: make(chan struct{}, 1)}
	channel.Get("port1").Set("onmessage", js.FuncOf(func(js.Value, []js.Value) any {
		loop.turned <- struct{}{}
		return nil
	}))
	return loop
}

func (l *eventLoop) yield() {
	const longestTurn = 30 * time.Millisecond
	if time.Since(l.lastTurn) >= longestTurn {
		l.turn()
	}
}

func (l *eventLoop) turn() {
	l.port.Call("postMessage", nil)
	<-l.turned
	l.lastTurn = time.Now()
}

package render

import (
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// PolyList writes a list of polynomials. A long one that goes to a writer is shared among the threads.
func (p *Printer) PolyList(list *poly.List) {
	const perTurn = 16 // polynomials that a thread writes before the threads meet
	threads := p.task.Threads()
	if p.out == nil || threads == 1 || list.Len() <= perTurn {
		var terms []poly.Term
		p.List(list.Len(), func(i int) { p.Poly(list.Borrow(i, &terms)) })
		return
	}
	helpers, terms := make([]Printer, threads), make([][]poly.Term, threads)
	p.raw(listBrackets[p.Dialect][0])
	p.flush()
	for first := 0; first < list.Len() && p.err == nil; first += perTurn * threads {
		p.task.Parallel(threads, func(t *work.Task, k int) {
			h := &helpers[k]
			h.Dialect, h.task, h.buf = p.Dialect, t, h.buf[:0]
			for i := first + k*perTurn; i < min(first+(k+1)*perTurn, list.Len()); i++ {
				h.separate(i)
				h.Poly(list.Borrow(i, &terms[k]))
			}
		})
		for k := 0; k < threads && p.err == nil; k++ {
			_, p.err = p.out.Write(helpers[k].buf)
		}
	}
	p.raw(listBrackets[p.Dialect][1])
}

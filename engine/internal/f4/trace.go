package f4

import (
	"slices"
	"sync"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/modp"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// A Trace is the record of a run modulo a prime on generators over Q, from which the
// basis modulo other primes follows by linear algebra alone, without the rows that
// vanished (Traverso, Gröbner trace algorithms, 1988). It is safe for concurrent use.
//
// For all but finitely many primes the run is the image of the run over Q. A trace is
// learned on two primes in step, so that an unlucky one shows. A later prime is unlucky
// if its leads or its monomials differ from the recorded ones.
type Trace struct {
	*Shape
	gens  []poly.Poly // with integer coefficients
	steps []step
	spare sync.Pool // of *modularRun
}

type step struct {
	*matrix
	*layout
}

// An Image holds the coefficients of each tail of a basis, in [0, p).
type Image [][]uint32

// A modularRun is the numeric state of a run modulo one prime.
type modularRun struct {
	words *wordArithmetic
	store[int32]
}

// Learn computes the basis of a problem over Q modulo two primes, and records how.
// It returns no trace if their runs differ.
func Learn(t *work.Task, problem Problem, primes [2]uint32) (*Trace, [2]Image) {
	problem.Gens = poly.Each(poly.Nonzero(problem.Gens), func(g poly.Poly) poly.Poly {
		_, primitive := g.Primitive()
		return primitive
	})
	trace := &Trace{gens: problem.Gens}
	first, second := trace.start(primes[0]), trace.start(primes[1])
	trace.Shape = complete(t, problem, func(t *work.Task, m *matrix) *layout { return trace.learnStep(t, m, first, second) })
	if trace.Shape == nil {
		return nil, [2]Image{}
	}
	defer trace.spare.Put(first)
	defer trace.spare.Put(second)
	return trace, [2]Image{trace.image(first), trace.image(second)}
}

func (tr *Trace) learnStep(t *work.Task, m *matrix, first, second *modularRun) *layout {
	l := first.run(t, m)
	// From here on m is only read.
	m.fillsIn = first.words.useful == nil
	first.words.schedule(&m.upperPanels, m, m.upper, true)
	first.words.schedule(&m.lowerPanels, m, m.lower, false)
	var agrees bool
	jobs := []func(t *work.Task){
		func(t *work.Task) { agrees = second.keep(t, second.eliminate(t, m, second.tables), l) },
		func(t *work.Task) {
			if len(l.leads) > 0 {
				useful := m.only(first.words.usefulRows(t, m, first.tables, l.leads))
				first.words.schedule(&useful.upperPanels, useful, useful.upper, true)
				tr.steps = append(tr.steps, step{useful, l})
			}
		},
	}
	if len(m.lists) < worthAThread {
		jobs[0](t)
		jobs[1](t)
	} else {
		t.Parallel(len(jobs), func(t *work.Task, i int) { jobs[i](t) })
	}
	if !agrees {
		return nil
	}
	return l
}

func (tr *Trace) start(p uint32) *modularRun {
	run, ok := tr.spare.Get().(*modularRun)
	if !ok {
		run = &modularRun{words: new(wordArithmetic)}
		run.arithmetic = run.words
	}
	run.words.Field = modp.NewField(p)
	run.start(tr.gens, run.words.fromInteger)
	return run
}

// Replay returns the basis modulo p, or nil if p does not follow the trace.
func (tr *Trace) Replay(t *work.Task, p uint32) Image {
	run := tr.start(p)
	defer tr.spare.Put(run)
	for _, s := range tr.steps {
		if !run.keep(t, run.eliminate(t, s.matrix, run.tables), s.layout) {
			return nil
		}
	}
	return tr.image(run)
}

func (s *Shape) image(run *modularRun) Image {
	size := 0
	for _, tail := range s.Tails {
		size += len(tail)
	}
	image, residues, field := make(Image, len(s.Leads)), make([]uint32, size), *run.words.Field
	for i := range image {
		tail := run.tail(s, i)
		for k, c := range tail {
			residues[k] = field.Canonical(-c)
		}
		image[i], residues = residues[:len(tail):len(tail)], residues[len(tail):]
	}
	return image
}

// Polys returns an image as polynomials over GF(p).
func (s *Shape) Polys(p uint32, image Image) []poly.Poly {
	return s.List(s.Ring.WithCoeffs(coeff.WordField(p)), func(i, k int) coeff.Elem { return coeff.Int(int64(image[i][k])) }).All()
}

// usefulRows returns the first lower rows that span what all of them do, given the leads
// of that span. A combination of reduced rows is determined by its entries under those
// leads, so it is enough to compute these columns, 16 at a time, by applying the upper
// rows in reverse. The pivots of that transposed matrix are the rows sought.
func (a *wordArithmetic) usefulRows(t *work.Task, m *matrix, tables [][]int32, leads []uint32) []uint32 {
	switch {
	case len(leads) == len(m.lower):
		return modp.Iota(len(leads))
	case a.useful != nil:
		return a.useful
	}
	e := &a.echelon
	e.reset(a.Field, len(m.lower))
	vectors, reduced := a.batches[0].vectors, make([]modp.Vector, len(m.lower))
	apply := func(v *modp.Vector, r *row) {
		t.Spend(1 + r.len()/16)
		a.Combine(v, vectors, m.columnsOf(r.span), tables[r.family][r.start:][:r.len()])
	}
	for chunk := range slices.Chunk(leads, modp.Lanes) {
		clear(vectors)
		clear(reduced)
		for lane, lead := range chunk {
			vectors[m.pivots()+int(lead)][lane] = 1
		}
		for column := m.pivots() - 1; column >= 0; column-- {
			apply(&vectors[column], &m.upper[column])
		}
		for i := range m.lower {
			if r := &m.lower[i]; r.lead != noLead {
				a.Combine(&reduced[i], vectors, []uint32{r.lead}, []int32{-1})
			}
			apply(&reduced[i], &m.lower[i])
		}
		e.reduce(t, reduced, 0)
		e.insert(t, reduced)
	}
	var rows []uint32
	for _, layer := range e.layers {
		rows = append(rows, layer.Sources...)
	}
	slices.Sort(rows)
	return rows
}

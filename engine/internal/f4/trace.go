package f4

import (
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/modp"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// A Trace is the record of a run modulo one prime on generators over Q, from which the
// basis modulo other primes follows by linear algebra alone, without the rows that
// vanished (Traverso, Gröbner trace algorithms, 1988). It is safe for concurrent use.
//
// For all but finitely many primes the run is the image of the run over Q. If the first
// prime is one of the others, [Trace.Check] fails at the next; if a later prime is, its
// leads or its monomials differ from the recorded ones.
type Trace struct {
	*Shape
	gens  []poly.Poly // with integer coefficients
	steps []step
}

type step struct {
	whole, useful *matrix
	layout        *layout
}

// An Image holds the coefficients of each tail of a basis, in [0, p).
type Image [][]uint32

// Learn computes the basis of a problem over Q modulo p, and records how.
func Learn(t *work.Task, problem Problem, p uint32) (*Trace, Image) {
	problem.Gens = poly.Each(poly.Nonzero(problem.Gens), func(g poly.Poly) poly.Poly {
		_, primitive := g.Primitive()
		return primitive
	})
	trace := &Trace{gens: problem.Gens}
	words, values := trace.start(p)
	trace.Shape = complete(t, problem, func(t *work.Task, m *matrix) *layout {
		l := values.run(t, m)
		s := step{m, m, l}
		if !m.normalForms {
			s.useful = m.only(words.usefulRows(t, m, values.tables, l.leads))
		}
		s.whole.prepareForSharing()
		s.useful.prepareForSharing()
		trace.steps = append(trace.steps, s)
		return l
	})
	return trace, trace.image(words, values)
}

func (tr *Trace) start(p uint32) (*wordArithmetic, *store[int32]) {
	words := newWordArithmetic(p)
	words.exactBudget = 0
	return words, newStore(words, tr.gens, words.fromInteger)
}

// Replay returns the basis modulo p, or nil if p does not follow the trace.
func (tr *Trace) Replay(t *work.Task, p uint32) Image {
	return tr.follow(t, p, func(s step) *matrix { return s.useful })
}

// Check is Replay with all rows. Its success shows that a whole run modulo p would go as recorded.
func (tr *Trace) Check(t *work.Task, p uint32) Image {
	return tr.follow(t, p, func(s step) *matrix { return s.whole })
}

func (tr *Trace) follow(t *work.Task, p uint32, matrixOf func(step) *matrix) Image {
	words, values := tr.start(p)
	for _, s := range tr.steps {
		if m := matrixOf(s); len(m.lower) > 0 && !values.keep(t, words.eliminate(t, m, values.tables), s.layout) {
			return nil
		}
	}
	return tr.image(words, values)
}

func (tr *Trace) image(words *wordArithmetic, values *store[int32]) Image {
	image := make(Image, len(tr.Leads))
	for i := range image {
		tail := values.tail(tr.Shape, i)
		residues := make([]uint32, len(tail))
		for k, c := range tail {
			residues[k] = words.Canonical(-c)
		}
		image[i] = residues
	}
	return image
}

// Polys returns an image as polynomials over GF(p).
func (s *Shape) Polys(p uint32, image Image) []poly.Poly {
	return s.List(s.Ring.WithCoeffs(coeff.WordField(p)), func(i, k int) coeff.Elem { return coeff.Int(int64(image[i][k])) }).All()
}

// prepareForSharing makes the panels, which replays running at once must not do.
func (m *matrix) prepareForSharing() {
	if m.upperPanels == nil {
		m.schedule()
	}
	if m.lowerPanels == nil && !m.independent {
		m.lowerPanels = newPanels(byBlock(m.lower))
	}
}

// only returns m with the given lower rows, which are independent.
func (m *matrix) only(rows []uint32) *matrix {
	part := &matrix{columns: m.columns, upper: m.upper, upperPanels: m.upperPanels, independent: true}
	for _, i := range rows {
		part.lower = append(part.lower, m.lower[i])
	}
	return part
}

// usefulRows returns the first lower rows that span what all of them do, given the leads
// of that span. A combination of reduced rows is determined by its entries under those
// leads, so it is enough to compute these columns, 16 at a time, by applying the upper
// rows in reverse. The pivots of that transposed matrix are the rows sought.
func (a *wordArithmetic) usefulRows(t *work.Task, m *matrix, tables [][]int32, leads []uint32) []uint32 {
	switch {
	case len(leads) == len(m.lower):
		return modp.Iota(len(leads))
	case a.useful != nil || len(leads) == 0:
		return a.useful
	}
	e := newEchelon(a.Field, len(m.lower))
	vectors, reduced := a.batches[0].vectors, make([]modp.Vector, len(m.lower))
	apply := func(v *modp.Vector, r *row) {
		t.Spend(1 + len(r.columns)/16)
		a.Combine(v, vectors, r.columns, tables[r.family][r.start:][:len(r.columns)])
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

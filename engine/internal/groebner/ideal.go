package groebner

import (
	"slices"

	"staircase/engine/internal/mono"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// An Ideal is an ideal, or a submodule, over a field under a global order.
// It remembers the bases computed for it, each with the notes that qualify it.
type Ideal struct {
	Ring  *poly.Ring
	Gens  []poly.Poly
	known []*knownBasis
}

type knownBasis struct {
	ring    *poly.Ring
	polys   []poly.Poly
	notes   work.Notes
	proof   bool          // whether it was computed under a demand for proof
	reducer *poly.Reducer // made on demand
}

// NewIdeal returns the ideal that gens generate in r.
func NewIdeal(r *poly.Ring, gens []poly.Poly) *Ideal { return &Ideal{Ring: r, Gens: gens} }

// FromBasis returns the ideal whose reduced basis in r is known.
func FromBasis(r *poly.Ring, basis []poly.Poly) *Ideal {
	return &Ideal{r, basis, []*knownBasis{{ring: r, polys: basis}}}
}

// Basis returns the reduced basis in the order of the ideal's ring.
func (id *Ideal) Basis(t *work.Task) []poly.Poly { return id.BasisIn(t, id.Ring.Order) }

// BasisIn returns the reduced basis in the given order; its elements belong to the ring with that order.
func (id *Ideal) BasisIn(t *work.Task, order *mono.Order) []poly.Poly {
	return id.basisIn(t, order).polys
}

// GradedBasis returns the reduced basis in an order that compares degrees first: the
// ring's own if it does, else grevlex. It is the cheapest basis, and it determines the
// Hilbert function.
func (id *Ideal) GradedBasis(t *work.Task) []poly.Poly { return id.BasisIn(t, id.gradedOrder()) }

func (id *Ideal) gradedOrder() *mono.Order {
	if id.Ring.Order.Graded() {
		return id.Ring.Order
	}
	return mono.Grevlex(id.Ring.Vars())
}

// basisIn serves a basis proved on demand only to later demands for proof, so that
// what a statement reports does not depend on which others ran before it.
func (id *Ideal) basisIn(t *work.Task, order *mono.Order) *knownBasis {
	at := slices.IndexFunc(id.known, func(b *knownBasis) bool {
		return b.ring.Order.Equal(order) && (b.proof == t.Proof() || !b.proof && b.notes.Proved())
	})
	if at < 0 {
		b := &knownBasis{ring: id.Ring, proof: t.Proof()}
		if !order.Equal(id.Ring.Order) {
			b.ring = id.Ring.WithOrder(order)
		}
		b.notes = t.Collect(func() { b.polys = id.compute(t, b.ring) })
		at, id.known = len(id.known), append(id.known, b)
	}
	t.Adopt(id.known[at].notes)
	return id.known[at]
}

func (id *Ideal) compute(t *work.Task, r *poly.Ring) []poly.Poly {
	return Basis(t, r, poly.AllIn(r, id.Gens))
}

// IsUnit reports whether the ideal contains 1.
func (id *Ideal) IsUnit(t *work.Task) bool {
	basis := id.GradedBasis(t)
	return len(basis) == 1 && basis[0].IsOne()
}

// Reduce returns the normal form of f in the order of the ideal's ring.
func (id *Ideal) Reduce(t *work.Task, f poly.Poly) poly.Poly {
	return id.basisIn(t, id.Ring.Order).normalForm(t, f)
}

// Contains reports whether all the polynomials lie in the ideal.
func (id *Ideal) Contains(t *work.Task, polys ...poly.Poly) bool {
	b := id.basisIn(t, id.gradedOrder())
	return !slices.ContainsFunc(polys, func(f poly.Poly) bool { return !b.normalForm(t, f).IsZero() })
}

// Equal reports whether two ideals of one ring hold the same elements.
func (id *Ideal) Equal(t *work.Task, other *Ideal) bool {
	order := id.gradedOrder()
	return slices.EqualFunc(id.BasisIn(t, order), other.BasisIn(t, order), poly.Poly.Equal)
}

func (b *knownBasis) normalForm(t *work.Task, f poly.Poly) poly.Poly {
	if b.reducer == nil {
		b.reducer = poly.NewReducer(b.ring, b.polys)
	}
	return b.reducer.Remainder(t, f.In(b.ring))
}

// WithGenerators returns the same ideal with other generators; the known bases carry over.
func (id *Ideal) WithGenerators(gens []poly.Poly) *Ideal {
	return &Ideal{Ring: id.Ring, Gens: gens, known: slices.Clip(id.known)}
}

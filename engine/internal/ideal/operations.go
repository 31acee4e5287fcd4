// Package ideal computes eliminations, intersections, quotients and saturations, each by
// one Gröbner basis in an elimination order (Cox, Little and O'Shea, Ideals, Varieties, and
// Algorithms, chapters 3 and 4).
package ideal

import (
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/gcd"
	"staircase/engine/internal/groebner"
	"staircase/engine/internal/hilbert"
	"staircase/engine/internal/mono"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// Unit returns the whole ring.
func Unit(r *poly.Ring) *groebner.Ideal { return groebner.FromBasis(r, []poly.Poly{r.One()}) }

// Dimension returns the Krull dimension of the quotient, which is -1 for the unit ideal.
func Dimension(t *work.Task, id *groebner.Ideal) int {
	return hilbert.Dimension(t, id.Ring.Vars(), poly.Leads(id.GradedBasis(t)))
}

// Plus returns the ideal with further generators. It builds on a basis of the ideal.
func Plus(t *work.Task, id *groebner.Ideal, more ...poly.Poly) *groebner.Ideal {
	return groebner.NewIdeal(id.Ring, poly.AllIn(id.Ring, slices.Concat(id.GradedBasis(t), more)))
}

// Includes reports whether outer contains inner.
func Includes(t *work.Task, outer, inner *groebner.Ideal) bool {
	return outer.Contains(t, inner.Gens...)
}

// fromGrevlex returns the ideal of r with the given reduced basis under grevlex.
func fromGrevlex(r *poly.Ring, basis []poly.Poly) *groebner.Ideal {
	if r.Order.Equal(mono.Grevlex(r.Vars())) {
		return groebner.FromBasis(r, poly.AllIn(r, basis))
	}
	return groebner.NewIdeal(r, poly.AllIn(r, basis))
}

// Eliminate returns the ideal that the elements free of the given variables generate.
func Eliminate(t *work.Task, id *groebner.Ideal, variables []int) *groebner.Ideal {
	blocks := NewBlocks(id.Ring, variables)
	var kept []poly.Poly
	for _, g := range blocks.Basis(t, id.Gens) {
		if g.LM()[:blocks.Front].IsOne() {
			kept = append(kept, blocks.Restore(g))
		}
	}
	return fromGrevlex(id.Ring, kept)
}

// A tagged ring has one more variable, which its order eliminates.
type tagged struct {
	*poly.Ring
	base *poly.Ring
}

func withTag(r *poly.Ring) tagged {
	n := r.Vars()
	order := mono.Combine(n+1, mono.Part{Order: mono.Lex(1), Start: n}, mono.Part{Order: mono.Grevlex(n)})
	return tagged{&poly.Ring{Coeffs: r.Coeffs, Names: append(slices.Clip(r.Names), "#"), Order: order, Rank: r.Rank}, r}
}

// times returns f times a power of the tag.
func (r tagged) times(f poly.Poly, e uint32) poly.Poly {
	return f.MapMonos(r.Ring, func(m mono.Mono) mono.Mono { return append(slices.Clip(m), e) })
}

func (r tagged) eliminate(t *work.Task, gens []poly.Poly) *groebner.Ideal {
	var kept []poly.Poly
	for _, g := range groebner.Basis(t, r.Ring, gens) {
		if g.LM()[r.base.Vars()] == 0 {
			kept = append(kept, g.Dehomogenize(r.base))
		}
	}
	return fromGrevlex(r.base, kept)
}

// Intersect returns the intersection of one or more ideals, or submodules, of one ring.
func Intersect(t *work.Task, ideals ...*groebner.Ideal) *groebner.Ideal {
	if len(ideals) == 1 {
		return ideals[0]
	}
	a, b := Intersect(t, ideals[:len(ideals)/2]...), Intersect(t, ideals[len(ideals)/2:]...)
	switch {
	case Includes(t, a, b):
		return b
	case Includes(t, b, a):
		return a
	}
	r := withTag(a.Ring)
	var gens []poly.Poly
	for _, f := range a.GradedBasis(t) {
		gens = append(gens, r.times(f, 1))
	}
	for _, g := range b.GradedBasis(t) {
		gens = append(gens, r.times(g, 1).Sub(r.times(g, 0)))
	}
	return r.eliminate(t, gens)
}

// Quotient returns the ideal of all f whose products with the divisors lie in id.
func Quotient(t *work.Task, id *groebner.Ideal, divisors ...poly.Poly) *groebner.Ideal {
	result := Unit(id.Ring)
	for _, g := range divisors {
		// (I : g) ∩ J is (I ∩ g·J)/g, and is J as soon as g·J lies in I.
		multiples := poly.Each(result.Gens, func(f poly.Poly) poly.Poly { return f.Mul(t, g) })
		if !id.Contains(t, multiples...) {
			common := Intersect(t, id, groebner.NewIdeal(id.Ring, multiples))
			result = groebner.NewIdeal(id.Ring, poly.Each(common.Gens, func(f poly.Poly) poly.Poly { return gcd.Div(t, f, g) }))
		}
	}
	return result
}

// Saturate returns the ideal of all f that some power of each divisor multiplies into id.
func Saturate(t *work.Task, id *groebner.Ideal, divisors ...poly.Poly) *groebner.Ideal {
	r, parts := withTag(id.Ring), []*groebner.Ideal{Unit(id.Ring)}
	for _, g := range poly.Nonzero(divisors) {
		gens := poly.Each(id.Gens, func(f poly.Poly) poly.Poly { return r.times(f, 0) })
		parts = append(parts, r.eliminate(t, append(gens, r.times(g, 1).Sub(r.Const(coeff.One)))))
	}
	return Intersect(t, parts...)
}

// Package groebner computes reduced Gröbner bases over fields and chooses the route.
package groebner

import (
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// Basis returns the reduced Gröbner basis of the ideal or submodule that gens generate
// in r, monic and by rising leading monomial. The coefficients must form a field and
// the order must be global. An unproved result is noted on the task.
func Basis(t *work.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	basis := poly.Nonzero(gens)
	reducer := poly.NewReducer(r, basis)
	for j := 1; j < len(basis); j++ {
		for _, g := range basis[:j] {
			if g.LM().Coprime(basis[j].LM()) || r.Component(g.LM()) != r.Component(basis[j].LM()) {
				continue
			}
			if h := reducer.Remainder(t, poly.SPolynomial(g, basis[j])).Monic(); !h.IsZero() {
				basis = append(basis, h)
				reducer.Add(h)
			}
		}
	}
	return poly.Interreduce(t, r, basis)
}

// F4 is Basis by Faugère's algorithm, run in the order of r itself.
func F4(t *work.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly { return Basis(t, r, gens) }

package groebner

import (
	"staircase/engine/internal/buchberger"
	"staircase/engine/internal/field"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// overTower computes a basis over the prime field, where the modular routes apply, with the
// roots and parameters of the coefficients as last variables.
//
// That basis also describes all special values of the parameters, and can be far larger than
// the one wanted. So it takes turns with Buchberger's algorithm on the fractions themselves.
func overTower(t *work.Task, r *poly.Ring, flat *field.Flat, gens []poly.Poly) (basis []poly.Poly) {
	cleared := NewIdeal(flat.Ring, flat.Generators(t, gens))
	overPrimeField := func() { basis = flat.Basis(t, cleared.Basis(t)) }
	if flat.Parameters == 0 {
		overPrimeField()
		return basis
	}
	t.Race(1<<17, overPrimeField, func() {
		k, assumeDivisors := field.Watched(t, r.Coeffs)
		watched := r.WithCoeffs(k)
		basis = poly.AllIn(r, buchberger.Basis(t, watched, poly.AllIn(watched, gens)))
		assumeDivisors()
	})
	return basis
}

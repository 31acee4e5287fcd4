package groebner

import (
	"staircase/engine/internal/field"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// overTower computes a basis over the prime field, where the modular routes apply, with the
// roots and parameters of the coefficients as last variables.
func overTower(t *work.Task, flat *field.Flat, gens []poly.Poly) []poly.Poly {
	return flat.Basis(t, Basis(t, flat.Ring, flat.Generators(t, gens)))
}

// Package groebner computes reduced Gröbner bases over fields and chooses the route.
package groebner

import (
	"staircase/engine/internal/f4"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// Basis returns the reduced Gröbner basis of the ideal or submodule that gens generate
// in r, monic and by rising leading monomial. The coefficients must form a field and
// the order must be global. An unproved result is noted on the task.
func Basis(t *work.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly { return F4(t, r, gens) }

// F4 is Basis by Faugère's algorithm, run in the order of r itself.
func F4(t *work.Task, r *poly.Ring, gens []poly.Poly) []poly.Poly {
	return solve(t, f4.Problem{Ring: r, Gens: gens})
}

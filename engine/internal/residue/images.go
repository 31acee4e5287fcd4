package residue

import (
	"staircase/engine/internal/coeff"
	"staircase/engine/internal/linalg"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// Images returns a function that reduces an algebra over Q modulo one of package lift's
// primes, or gives nil if the prime divides a denominator. It is safe for concurrent use.
func (a *Algebra) Images(t *work.Task) func(t *work.Task, p uint32) *Algebra {
	coefs := make([]linalg.Vector, len(a.Basis))
	for k, g := range a.Basis {
		for _, term := range g.Terms {
			coefs[k] = append(coefs[k], term.Coef)
		}
	}
	table := linalg.NewTable(t, coefs)
	return func(t *work.Task, p uint32) *Algebra {
		if !table.Reduces(p) {
			return nil
		}
		r, basis := a.Ring.WithCoeffs(coeff.WordField(p)), make([]poly.Poly, len(a.Basis))
		for k, g := range a.Basis {
			basis[k] = poly.Poly{Ring: r, Terms: make([]poly.Term, 0, g.Len())}
			for j, c := range table.Row(t, k, p) {
				if !c.IsZero() {
					basis[k].Terms = append(basis[k].Terms, poly.Term{Coef: c, Mono: g.Terms[j].Mono})
				}
			}
		}
		return a.Staircase.Algebra(t, r, basis)
	}
}

package groebner

import (
	"staircase/engine/internal/coeff"
	"staircase/engine/internal/f4"
	"staircase/engine/internal/lift"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// lifted returns the basis over Q that agrees with its images modulo enough primes.
func (s *Images) lifted(t *work.Task) []poly.Poly {
	_, tails := lift.Recover(t, s.Primes(), "lifting", func(t *work.Task, p uint32) *lift.Image {
		if image := s.Image(t, p); image != nil {
			return &lift.Image{Groups: image}
		}
		return nil
	})
	basis := make([]poly.Poly, len(tails))
	for i, tail := range tails {
		basis[i] = s.Poly(s.Ring, i, func(k int) coeff.Elem { return tail[k] })
	}
	t.Probable("modular lifting")
	return basis
}

func solve(t *work.Task, problem f4.Problem) []poly.Poly {
	if coeff.IsQ(problem.Ring.Coeffs) {
		return learn(t, problem, lift.PrimesFor(problem.Gens...)).lifted(t)
	}
	return f4.Basis(t, problem)
}

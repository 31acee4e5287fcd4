package buchberger

import (
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/mono"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// A step is the summand coef·left·of·right.
type step struct {
	coef        coeff.Elem
	left, right mono.ID
	of          *element
}

func (c *Completion) scaledSteps(t *work.Task, unit coeff.Elem, steps []step) []step {
	steps = slices.Clone(steps)
	for i := range steps {
		t.Spend(8 * coeff.Cost(unit, steps[i].coef))
		steps[i].coef = c.domain.ring().Mul(unit, steps[i].coef)
	}
	return steps
}

// A Multiplier turns recorded derivations in a left ideal into polynomials.
type Multiplier struct {
	Ring  *poly.Ring
	Table *mono.Table
	// Mul is the product of the ring.
	Mul func(t *work.Task, f, g poly.Poly) poly.Poly
}

// Cofactors returns the remainder of f and one cofactor per generator, such that f is the
// remainder plus the sum of cofactor times generator. The completion must be recorded.
func (c *Completion) Cofactors(t *work.Task, m Multiplier, f poly.Poly) (cofactors []poly.Poly, remainder poly.Poly) {
	d := c.divisionOf(t, poly.Intern(m.Table, f))
	rest := d.finish(t)
	remainder = divided(t, m.Ring.Coeffs, rest, d.scale).Poly(m.Ring, m.Table)
	return c.expand(t, m, m.Ring.Int(-1), d.steps), remainder
}

// expand writes factor times a sum of steps in terms of the generators. It replaces the
// youngest element by its derivation until only generators are left, so elements that
// do not contribute cost nothing.
func (c *Completion) expand(t *work.Task, m Multiplier, factor poly.Poly, steps []step) []poly.Poly {
	cofactors := slices.Repeat([]poly.Poly{m.Ring.Zero()}, len(c.generators))
	elements, summands := make([]*element, c.made+1), make([][]poly.Poly, c.made+1)
	distribute := func(factor poly.Poly, steps []step) {
		quotients := map[int][]poly.Term{}
		var serials []int
		for _, s := range steps {
			if quotients[s.of.serial] == nil {
				serials, elements[s.of.serial] = append(serials, s.of.serial), s.of
			}
			quotients[s.of.serial] = append(quotients[s.of.serial], poly.Term{Coef: s.coef, Mono: m.Table.Mono(s.left)})
		}
		for _, serial := range serials {
			summands[serial] = append(summands[serial], m.Mul(t, factor, m.Ring.FromTerms(quotients[serial])))
		}
	}
	distribute(factor, steps)
	for serial, e := range slices.Backward(elements) {
		if e == nil {
			continue
		}
		if factor := m.Ring.Sum(summands[serial]...); e.steps == nil {
			cofactors[e.number] = factor
		} else {
			distribute(factor, e.steps)
		}
		summands[serial] = nil
	}
	return cofactors
}

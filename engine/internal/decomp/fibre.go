package decomp

import (
	"math/rand/v2"
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/field"
	"staircase/engine/internal/groebner"
	"staircase/engine/internal/hensel"
	"staircase/engine/internal/hilbert"
	"staircase/engine/internal/ideal"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// A fibre treats ideals that have finitely many zeros once some free variables, the back
// block, count as coefficients.
type fibre struct {
	*ideal.Blocks
	task        *work.Task
	ring        *poly.Ring
	bound, free []int
	random      *rand.Rand
}

func newFibre(t *work.Task, r *poly.Ring, free []int) *fibre {
	bound := ideal.Others(r, free)
	return &fibre{ideal.NewBlocks(r, bound), t, r, bound, free, rand.New(rand.NewPCG(3, 5))}
}

// chooseFibre returns the fibre of a largest independent set, and the basis in its blocks.
// The cost differs widely between the sets, so several are tried under a growing budget.
func chooseFibre(t *work.Task, id *groebner.Ideal) (f *fibre, basis []poly.Poly) {
	const mostSets = 4
	sets := hilbert.IndependentSets(t, id.Ring.Vars(), poly.Leads(id.Basis(t)))
	size := len(sets[0])
	sets = slices.DeleteFunc(sets, func(set []int) bool { return len(set) < size })
	slices.SortFunc(sets, func(a, b []int) int { return slices.Compare(b, a) })
	var ways []func()
	for _, set := range sets[:min(len(sets), mostSets)] {
		ways = append(ways, func() {
			f = newFibre(t, id.Ring, set)
			basis = f.basis(id)
		})
	}
	t.Race(1<<18, ways...)
	return f, basis
}

func (f *fibre) basis(id *groebner.Ideal) []poly.Poly {
	if len(f.free) == 0 {
		return id.Basis(f.task)
	}
	return f.Basis(f.task, id.Gens)
}

// primes returns the primes over id that contain no polynomial in the free variables alone.
// It is told the basis in the blocks, and whether id is its own contraction.
//
// The minimal polynomial of any element either factors, which splits the ideal, or bounds
// the degree of a residue field from below. If those of all variables are irreducible and
// separable, the ideal is radical (Seidenberg), so a random element will settle the matter.
func (f *fibre) primes(id *groebner.Ideal, basis []poly.Poly, contracted bool) []*groebner.Ideal {
	t := f.task
	essential := field.Essential(basis, f.Front)
	degree := f.Degree(t, essential)
	switch {
	case degree == 0:
		return nil
	case len(f.free) == 0:
		return points(t, id)
	}
	if degree > 1 && !f.specializesToField(essential, degree) {
		for _, g := range essential {
			if factors := f.factors(f.Restore(g)); len(factors) > 1 || f.Arrange(factors[0]).LM()[:f.Front].Degree() < g.LM()[:f.Front].Degree() {
				return f.split(id, factors)
			}
		}
		if !contracted {
			id, contracted = f.Contract(t, id, basis), true
		}
		if primes := f.byEliminants(id, degree); primes != nil {
			return primes
		}
	}
	if !contracted {
		id = f.Contract(t, id, basis)
	}
	return []*groebner.Ideal{id}
}

// factors returns the irreducible factors of g that are no units over the free variables.
func (f *fibre) factors(g poly.Poly) []poly.Poly {
	return slices.DeleteFunc(bases(hensel.Factor(f.task, g)), func(h poly.Poly) bool {
		return !slices.ContainsFunc(h.Variables(), func(v int) bool { return slices.Contains(f.bound, v) })
	})
}

func (f *fibre) split(id *groebner.Ideal, factors []poly.Poly) (primes []*groebner.Ideal) {
	for _, g := range factors {
		part := ideal.Plus(f.task, id, g)
		for _, p := range f.primes(part, f.basis(part), false) {
			primes = keepMinimal(f.task, primes, p)
		}
	}
	return primes
}

// byEliminants returns the primes of an ideal that is not prime, and nil for one that is.
func (f *fibre) byEliminants(id *groebner.Ideal, degree int) []*groebner.Ideal {
	separable := true
	for n := 0; ; n++ {
		if n == len(f.bound) && !separable {
			return f.byRoots(id)
		}
		element := f.element(n)
		factors, irreducible := f.minimalPolynomial(id, element)
		z := f.ring.Vars()
		if !irreducible {
			images := append(variables(f.ring), element)
			return f.split(id, poly.Each(factors, func(g poly.Poly) poly.Poly { return g.Substitute(f.task, f.ring, images) }))
		}
		if factors[0].DegreeIn(z) == degree {
			return nil
		}
		separable = separable && !factors[0].Diff(z).IsZero()
	}
}

// element returns the bound variables and then ever more general linear forms. A small
// field has too few of these, so there the coefficients come to involve a free variable.
func (f *fibre) element(n int) poly.Poly {
	r := f.ring
	if n < len(f.bound) {
		return r.Var(f.bound[len(f.bound)-1-n])
	}
	n -= len(f.bound)
	form := r.Zero()
	for _, v := range f.bound {
		c := r.Int(f.random.IntN(5+4*n) - 2 - 2*n)
		if r.Coeffs.Characteristic().Sign() > 0 {
			for e := range n / 3 {
				c = c.Add(r.Var(f.free[0]).Pow(f.task, e+1).Scale(coeff.FromInt(r.Coeffs, f.random.IntN(5))))
			}
		}
		form = form.Add(c.Mul(f.task, r.Var(v)))
	}
	return form
}

// minimalPolynomial returns the distinct factors of the minimal polynomial of an element,
// in one more variable, and whether it is irreducible. The ideal must be contracted.
func (f *fibre) minimalPolynomial(id *groebner.Ideal, element poly.Poly) (factors []poly.Poly, irreducible bool) {
	wide, widen := ideal.Widen(f.ring, 1)
	gens := append(poly.Each(id.Basis(f.task), widen), wide.Var(f.ring.Vars()).Sub(widen(element)))
	powers := hensel.Factor(f.task, ideal.Eliminate(f.task, groebner.NewIdeal(wide, gens), f.bound).Gens[0])
	return bases(powers), len(powers) == 1 && powers[0].Exponent == 1
}

// byRoots adjoins p-th roots of the free variables, which lowers the degree of
// inseparability and matches the primes one to one (Kemper, The calculation of radical
// ideals in positive characteristic, 2002).
func (f *fibre) byRoots(id *groebner.Ideal) (primes []*groebner.Ideal) {
	t, r := f.task, f.ring
	p := int(r.Coeffs.Characteristic().Int64())
	wide, widen := ideal.Widen(r, len(f.free))
	images, back := variables(r), make([]int, wide.Vars())
	for v := range r.Vars() {
		back[v] = v
	}
	var links []poly.Poly
	for i, v := range f.free {
		images[v], back[r.Vars()+i] = images[v].Pow(t, p), v
		links = append(links, wide.Var(r.Vars()+i).Sub(widen(images[v])))
	}
	above := groebner.NewIdeal(r, poly.Each(id.Gens, func(g poly.Poly) poly.Poly { return g.Substitute(t, r, images) }))
	for _, prime := range f.primes(above, f.basis(above), true) {
		below := ideal.Eliminate(t, groebner.NewIdeal(wide, append(poly.Each(prime.Gens, widen), links...)), f.free)
		primes = append(primes, groebner.NewIdeal(r, poly.Each(below.Gens, func(g poly.Poly) poly.Poly { return g.Rename(r, back) })))
	}
	return primes
}

func variables(r *poly.Ring) []poly.Poly {
	all := make([]poly.Poly, r.Vars())
	for v := range all {
		all[v] = r.Var(v)
	}
	return all
}

package sparse

import (
	"math/rand/v2"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/upoly"
)

// Unit returns a random nonzero element of a finite field.
func Unit(k coeff.Ring, random *rand.Rand) coeff.Elem {
	for {
		if a := upoly.Random(k, random); !a.IsZero() {
			return a
		}
	}
}

// RandomPoint returns n results of Unit.
func RandomPoint(k coeff.Ring, n int, random *rand.Rand) []coeff.Elem {
	point := make([]coeff.Elem, n)
	for i := range point {
		point[i] = Unit(k, random)
	}
	return point
}

// MonomialValues returns the value of each monomial of f at a point.
func MonomialValues(r upoly.Ring, f poly.Poly, point []coeff.Elem) []coeff.Elem {
	const tabled = 1 << 10
	values := make([]coeff.Elem, f.Len())
	for i := range values {
		values[i] = coeff.One
	}
	var powers []coeff.Elem
	for v, a := range point {
		if a.IsOne() {
			continue
		}
		r.Task.Spend(1 + f.Len()/4)
		powers = append(powers[:0], coeff.One)
		for i, term := range f.Terms {
			e := int(term.Mono[v])
			if e > tabled {
				values[i] = r.Coeffs.Mul(values[i], coeff.Pow(r.Coeffs, a, e))
			} else if e > 0 {
				for len(powers) <= e {
					powers = append(powers, r.Coeffs.Mul(powers[len(powers)-1], a))
				}
				values[i] = r.Coeffs.Mul(values[i], powers[e])
			}
		}
	}
	return values
}

// TermValues returns the value of each term of f at a point.
func TermValues(r upoly.Ring, f poly.Poly, point []coeff.Elem) []coeff.Elem {
	values := MonomialValues(r, f, point)
	for i, term := range f.Terms {
		values[i] = r.Coeffs.Mul(values[i], term.Coef)
	}
	return values
}

// Collect adds up values, one per term of f, by the degree of the term in x.
func Collect(r upoly.Ring, f poly.Poly, values []coeff.Elem, x int) upoly.Poly {
	coefs := upoly.Zeros(f.DegreeIn(x))
	for i, term := range f.Terms {
		coefs[term.Mono[x]] = r.Coeffs.Add(coefs[term.Mono[x]], values[i])
	}
	return upoly.New(coefs...)
}

// Restrict returns f with each variable but x replaced by its coordinate of a point.
func Restrict(r upoly.Ring, f poly.Poly, point []coeff.Elem, x int) upoly.Poly {
	point = append([]coeff.Elem(nil), point...)
	point[x] = coeff.One
	return Collect(r, f, TermValues(r, f, point), x)
}

// A walk yields the images of a polynomial at the points fixed·ratio^i, i = 1, 2, …
type walk struct {
	upoly.Ring
	f              poly.Poly
	x, y           int
	lengths        []int // of the coefficient of each power of x
	values, ratios []coeff.Elem
}

func (p *Problem) walks(polys []poly.Poly, fixed, ratio []coeff.Elem, y int) []*walk {
	walks := make([]*walk, len(polys))
	for i, f := range polys {
		lengths := make([]int, f.DegreeIn(p.X)+1)
		for _, term := range f.Terms {
			lengths[term.Mono[p.X]] = max(lengths[term.Mono[p.X]], int(term.Mono[y])+1)
		}
		walks[i] = &walk{p.Ring, f, p.X, y, lengths, TermValues(p.Ring, f, fixed), MonomialValues(p.Ring, f, ratio)}
	}
	return walks
}

func (w *walk) next() Plane {
	w.Task.Spend(w.f.Len())
	plane := make(Plane, len(w.lengths))
	for i, length := range w.lengths {
		plane[i] = upoly.Zeros(length - 1)
	}
	for i, term := range w.f.Terms {
		w.values[i] = w.Coeffs.Mul(w.values[i], w.ratios[i])
		c := &plane[term.Mono[w.x]][term.Mono[w.y]]
		*c = w.Coeffs.Add(*c, w.values[i])
	}
	for i, c := range plane {
		plane[i] = upoly.New(c...)
	}
	return plane
}

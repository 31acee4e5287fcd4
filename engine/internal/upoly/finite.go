package upoly

import (
	"math/big"
	"math/rand/v2"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/work"
)

// An extension is a field that another package builds on a smaller one.
type extension interface {
	Size() *big.Int
	Random(*rand.Rand) coeff.Elem
}

// Size returns the number of elements of a field, or nil if it is infinite.
func Size(k coeff.Ring) *big.Int {
	switch k := k.(type) {
	case *coeff.Residues:
		return k.Characteristic()
	case extension:
		return k.Size()
	}
	return nil
}

// Random returns a random element of a finite field.
func Random(k coeff.Ring, random *rand.Rand) coeff.Elem {
	if k, ok := k.(extension); ok {
		return k.Random(random)
	}
	return k.FromInteger(coeff.Int(random.Int64()))
}

// maxFrobeniusDegree bounds the matrix of a frobenius.
const maxFrobeniusDegree = 1 << 13

// A frobenius is the linear map g → g^q modulo a square-free monic f over GF(q).
// It serves the factoring of Cantor and Zassenhaus (von zur Gathen and Gerhard, Modern
// Computer Algebra, 14.2 and 14.3).
type frobenius struct {
	Ring
	f       Poly
	q       *big.Int
	columns []Poly     // x^(qi), unless the field is a word field
	rows    [][]uint32 // the same matrix over a word field
}

func (r Ring) newFrobenius(f Poly) *frobenius {
	m, n := &frobenius{Ring: r, f: f, q: Size(r.Coeffs)}, f.Degree()
	if n > maxFrobeniusDegree {
		work.Exceed("the degree exceeds the limit of %d for factoring", maxFrobeniusDegree)
	}
	step := r.PowMod(X, m.q, f)
	if r.word.p == 0 {
		for power := One; len(m.columns) < n; power = r.MulMod(power, step, f) {
			m.columns = append(m.columns, power)
		}
		return m
	}
	m.rows = make([][]uint32, n)
	for i := range m.rows {
		m.rows[i] = make([]uint32, n)
	}
	power, stepWords, modulus := []uint32{1}, toWords(step), toWords(f)
	for j := range n {
		for i, c := range power {
			m.rows[i][j] = c
		}
		_, power = r.word.divMod(r.Task, r.word.mul(r.Task, power, stepWords), modulus)
	}
	return m
}

func (m *frobenius) apply(g Poly) Poly {
	if m.rows == nil {
		image := make([]coeff.Elem, len(m.columns))
		for i, c := range g {
			m.addMultiple(image, c, m.columns[i])
		}
		return New(image...)
	}
	m.Task.Spend(len(m.rows) * len(g) / wordsPerUnit)
	words, image := toWords(g), make([]uint32, len(m.rows))
	for i, row := range m.rows {
		image[i] = m.word.dot(row, words)
	}
	return fromWords(image)
}

// A degreeClass is the product of the irreducible factors of one degree.
type degreeClass struct {
	product Poly
	degree  int
}

// classes uses that x^(q^d) - x is the product of the irreducibles whose degree divides d.
func (m *frobenius) classes() []degreeClass {
	var classes []degreeClass
	rest, power := m.f, X
	for d := 1; 2*d <= rest.Degree(); d++ {
		power = m.apply(power)
		if g := m.GCD(rest, m.Sub(power, X)); len(g) > 1 {
			classes, rest = append(classes, degreeClass{g, d}), m.Div(rest, g)
		}
	}
	if len(rest) > 1 {
		classes = append(classes, degreeClass{rest, rest.Degree()})
	}
	return classes
}

func (m *frobenius) irreducibles() []Poly { return m.split(m.classes()) }

// split separates the factors in each class. The trace of a random polynomial is a random
// constant modulo each factor, and halves tells these constants apart.
func (m *frobenius) split(classes []degreeClass) []Poly {
	var factors []Poly
	random := rand.New(rand.NewPCG(1, 2))
	for _, class := range classes {
		parts := []Poly{class.product}
		for len(parts)*class.degree < class.product.Degree() {
			trace := m.randomTrace(random, class)
			for i, part := range parts {
				if part.Degree() == class.degree {
					continue
				}
				if g := m.GCD(part, m.halves(m.Rem(trace, part), part)); len(g) > 1 && len(g) < len(part) {
					parts[i] = g
					parts = append(parts, m.Div(part, g))
				}
			}
		}
		factors = append(factors, parts...)
	}
	return factors
}

func (m *frobenius) randomTrace(random *rand.Rand, class degreeClass) Poly {
	conjugate := class.product[1:].Map(func(coeff.Elem) coeff.Elem { return Random(m.Coeffs, random) })
	trace := conjugate
	for range class.degree - 1 {
		conjugate = m.apply(conjugate)
		trace = m.Add(trace, conjugate)
	}
	return trace
}

// halves applies, modulo f, a polynomial that vanishes on about half of the field.
func (m *frobenius) halves(g, f Poly) Poly {
	if m.q.Bit(0) == 1 {
		return m.Sub(m.PowMod(g, new(big.Int).Rsh(m.q, 1), f), One)
	}
	sum := g
	for range m.q.BitLen() - 2 {
		g = m.MulMod(g, g, f)
		sum = m.Add(sum, g)
	}
	return sum
}

// FactorDegrees returns the degrees of the irreducible factors of a square-free f of
// positive degree over a finite field.
func (r Ring) FactorDegrees(f Poly) []int { return degrees(r.newFrobenius(r.Monic(f)).classes()) }

func degrees(classes []degreeClass) []int {
	var degrees []int
	for _, class := range classes {
		for range class.product.Degree() / class.degree {
			degrees = append(degrees, class.degree)
		}
	}
	return degrees
}

// A DegreeSieve holds the degrees that a factor of a polynomial can have, given how
// some images of the polynomial factor. The zero value allows all.
type DegreeSieve struct{ possible *big.Int }

// Restrict takes the degrees of the factors of one image, and reports whether the
// polynomial is now known to be irreducible.
func (s *DegreeSieve) Restrict(degrees []int) (irreducible bool) {
	sums := big.NewInt(1)
	for _, d := range degrees {
		sums.Or(sums, new(big.Int).Lsh(sums, uint(d)))
	}
	if s.possible != nil {
		sums.And(sums, s.possible)
	}
	s.possible = sums
	return int(new(big.Int).Rsh(sums, 1).TrailingZeroBits()) == sums.BitLen()-2
}

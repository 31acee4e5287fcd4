package algebraic

import (
	"math"
	"math/big"
	"math/rand/v2"
	"sync"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/upoly"
	"staircase/engine/internal/work"
)

// maxTabled is the size of the largest field that gets a table of logarithms.
const maxTabled = 1 << 17

// Enlarge returns a field of at least 2^bits elements, to draw random points from, in which
// those of the finite field k are the same Elems. It is k if that is large enough.
func Enlarge(t *work.Task, k coeff.Ring, bits int) coeff.Ring {
	size := upoly.Size(k)
	if size.BitLen() > bits {
		return k
	}
	q, _ := size.Float64()
	degree := int(math.Ceil(float64(bits) / math.Log2(q)))
	if p, ok := coeff.WordPrime(k); ok && math.Pow(q, float64(degree)) <= maxTabled {
		key := [2]int{int(p), degree}
		if _, known := tabledFields.Load(key); !known {
			tabledFields.Store(key, newTabled(p, degree))
		}
		field, _ := tabledFields.Load(key)
		return field.(*tabled)
	}
	return newExtension(k, irreducible(upoly.Over(t, k), degree, rand.New(rand.NewPCG(1, 1))))
}

func irreducible(r upoly.Ring, degree int, random *rand.Rand) upoly.Poly {
	for {
		f := r.Add(r.Pow(upoly.X, degree), randomPoly(r.Coeffs, degree, random))
		if r.IsSquareFree(f) && len(r.Irreducibles(f)) == 1 {
			return f
		}
	}
}

var tabledFields sync.Map

// A tabled field is GF(p^n) with Zech's logarithms. An element is the integer whose digits
// in base p are its coordinates, so those of GF(p) stand for themselves.
type tabled struct {
	*coeff.Residues
	units    int32   // their number
	power    []int32 // of a generator of the units, two periods
	log      []int32
	plusOne  []int32 // 1 + power[i], two periods
	minusOne coeff.Elem
}

// newTabled tries moduli until x generates the units. It draws on no caller's task, so
// that the work counted does not depend on which fields are already known.
func newTabled(p uint32, degree int) *tabled {
	base, size := int32(p), int32(math.Round(math.Pow(float64(p), float64(degree))))
	k := &tabled{Residues: coeff.WordField(p), units: size - 1, log: make([]int32, size), minusOne: coeff.Int(int64(p - 1))}
	r, random := upoly.Over(work.Background(), k.Residues), rand.New(rand.NewPCG(1, 1))
	for len(k.power) < int(k.units) {
		modulus, digits := irreducible(r, degree, random), make([]int64, degree)
		digits[0], k.power = 1, k.power[:0]
		for value := int32(1); value > 1 || value == 1 && len(k.power) == 0; {
			k.log[value], k.power = int32(len(k.power)), append(k.power, value)
			value = timesX(digits, modulus, int64(p))
		}
	}
	k.power = append(k.power, k.power...)
	for _, value := range k.power {
		k.plusOne = append(k.plusOne, value-value%base+(value+1)%base)
	}
	return k
}

// timesX multiplies the coordinates by x and returns them as one number.
func timesX(digits []int64, modulus upoly.Poly, p int64) (value int32) {
	top := digits[len(digits)-1]
	copy(digits[1:], digits)
	digits[0] = 0
	for i := len(digits) - 1; i >= 0; i-- {
		c, _ := modulus[i].Int64()
		digits[i] = (digits[i] + top*(p-c)) % p
		value = value*int32(p) + int32(digits[i])
	}
	return value
}

func (k *tabled) logOf(a coeff.Elem) int32 {
	n, _ := a.Int64()
	return k.log[n]
}

func (k *tabled) Add(a, b coeff.Elem) coeff.Elem {
	switch {
	case a.IsZero():
		return b
	case b.IsZero():
		return a
	}
	return k.Mul(a, coeff.Int(int64(k.plusOne[k.units+k.logOf(b)-k.logOf(a)])))
}

func (k *tabled) Mul(a, b coeff.Elem) coeff.Elem {
	if a.IsZero() || b.IsZero() {
		return coeff.Zero
	}
	return coeff.Int(int64(k.power[k.logOf(a)+k.logOf(b)]))
}

func (k *tabled) Quo(a, b coeff.Elem) (coeff.Elem, bool) {
	return k.Mul(a, coeff.Int(int64(k.power[k.units-k.logOf(b)]))), !b.IsZero()
}

func (k *tabled) Sub(a, b coeff.Elem) coeff.Elem { return k.Add(a, k.Neg(b)) }
func (k *tabled) Neg(a coeff.Elem) coeff.Elem    { return k.Mul(a, k.minusOne) }
func (k *tabled) Size() *big.Int                 { return big.NewInt(int64(k.units) + 1) }
func (k *tabled) String() string                 { return "GF(" + k.Size().String() + ")" }

func (k *tabled) Random(random *rand.Rand) coeff.Elem {
	return coeff.Int(int64(random.Int32N(k.units + 1)))
}

package upoly

import (
	"math/bits"
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/linalg"
)

// maxBinaryDegree keeps the matrix of [Ring.binaryFixed] within 625 MB.
const maxBinaryDegree = 50000

// A bitRow is a vector over GF(2).
type bitRow []uint64

func (r bitRow) flip(i int)     { r[i/64] ^= 1 << (i % 64) }
func (r bitRow) has(i int) bool { return r[i/64]>>(i%64)&1 == 1 }

func (r bitRow) add(other bitRow) {
	for i, word := range other {
		r[i] ^= word
	}
}

// binaryFixed is [Ring.fixed] over GF(2), with 64 coefficients to a word. Row i holds
// x^(2i) + x^i modulo f, followed by the record of the rows that were added to it.
func (r Ring) binaryFixed(f Poly) (kernel []linalg.Vector) {
	n := f.Degree()
	checkDegree(n, maxBinaryDegree)
	width := n/64 + 1
	modulus, power, pivots := make(bitRow, width), make(bitRow, width), make([]bitRow, n)
	for i, c := range f {
		if c.IsOne() {
			modulus.flip(i)
		}
	}
	power.flip(0)
	for i := range n {
		r.Task.Spend(1 + i*width/32)
		row := slices.Concat(power, make(bitRow, width))
		row.flip(i)
		row.flip(64*width + i)
		lead := 0
		for ; lead < n && (!row.has(lead) || pivots[lead] != nil); lead++ {
			if row.has(lead) {
				row.add(pivots[lead])
			}
		}
		if lead < n {
			pivots[lead] = row
		} else {
			linalg.CheckSize(len(kernel), n)
			kernel = append(kernel, row[width:].vector(n))
		}
		power.timesX(modulus, n)
		power.timesX(modulus, n)
	}
	return kernel
}

func (r bitRow) timesX(modulus bitRow, degree int) {
	var carry uint64
	for i, word := range r {
		r[i], carry = bits.Add64(word, word, carry)
	}
	if r.has(degree) {
		r.add(modulus)
	}
}

func (r bitRow) vector(n int) linalg.Vector {
	v := make(linalg.Vector, n)
	for i := range v {
		if r.has(i) {
			v[i] = coeff.One
		}
	}
	return v
}

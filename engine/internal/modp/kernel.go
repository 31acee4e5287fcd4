package modp

// All kernels work alike. They add products in runs short enough for an int64, and add
// the upper and lower halves of each run's sum to two totals, which cannot overflow.
// The quotient of upper·2^32 + lower by p is then estimated in floating point. The
// remainder fits 32 bits, so only the low 32 bits of the total and the quotient matter.

// roundingShift, added to a float64 below 2^51, leaves the nearest integer in its low bits.
const roundingShift = 3 << 51

// combinePortable is the twin that the vector kernels are tested against.
func (f *Field) combinePortable(v *Vector, vectors []Vector, indices []uint32, coefs []int32) {
	var upper, lower [Lanes]int64
	for lane, residue := range v {
		lower[lane] = int64(residue)
	}
	for start := 0; start < len(coefs); start += f.run {
		var sum [Lanes]int64
		for k := start; k < min(start+f.run, len(coefs)); k++ {
			c, x := int64(coefs[k]), &vectors[indices[k]]
			for lane := 0; lane < Lanes; lane += 4 {
				sum[lane] += c * int64(x[lane])
				sum[lane+1] += c * int64(x[lane+1])
				sum[lane+2] += c * int64(x[lane+2])
				sum[lane+3] += c * int64(x[lane+3])
			}
		}
		for lane, s := range sum {
			upper[lane] += s >> 32
			lower[lane] += s & (1<<32 - 1)
		}
	}
	for lane := range v {
		quotient := (float64(upper[lane])*(1<<32) + float64(lower[lane])) * f.reciprocal
		v[lane] = f.balance(int32(lower[lane]) - int32(int64(quotient+roundingShift-roundingShift))*f.p)
	}
}

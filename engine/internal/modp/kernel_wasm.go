//go:build goexperiment.simd && go1.27

package modp

import "simd/archsimd"

// Kernel names the code that Combine runs on this machine.
func Kernel() string { return "WebAssembly SIMD" }

func quarter(v *Vector, at int) archsimd.Int32x4 {
	return archsimd.LoadInt32x4Array((*[4]int32)(v[at:]))
}

// sumRun stores the sum of one run. It is a function of its own because Go compiles a
// WebAssembly function to one dispatch loop, across which every local stays alive.
//
//go:noinline
func sumRun(sums *[8]archsimd.Int64x2, vectors []Vector, indices []uint32, coefs []int32) {
	var s0, s1, s2, s3, s4, s5, s6, s7 archsimd.Int64x2
	for k, index := range indices[:len(coefs)] {
		c, x := archsimd.BroadcastInt32x4(coefs[k]), &vectors[index]
		x0, x1, x2, x3 := quarter(x, 0), quarter(x, 4), quarter(x, 8), quarter(x, 12)
		s0, s1 = s0.Add(x0.MulWidenLo(c)), s1.Add(x0.MulWidenHi(c))
		s2, s3 = s2.Add(x1.MulWidenLo(c)), s3.Add(x1.MulWidenHi(c))
		s4, s5 = s4.Add(x2.MulWidenLo(c)), s5.Add(x2.MulWidenHi(c))
		s6, s7 = s6.Add(x3.MulWidenLo(c)), s7.Add(x3.MulWidenHi(c))
	}
	sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7] = s0, s1, s2, s3, s4, s5, s6, s7
}

func (f *Field) combine(v *Vector, vectors []Vector, indices []uint32, coefs []int32) {
	// The totals wrap around; the lower halves follow from them and the upper ones.
	var sums, totals, uppers [8]archsimd.Int64x2
	for at := 0; at < Lanes; at += 4 {
		x := quarter(v, at)
		totals[at/2], totals[at/2+1] = x.ExtendLo2ToInt64(), x.ExtendHi2ToInt64()
	}
	for len(coefs) > 0 {
		run := min(f.run, len(coefs))
		sumRun(&sums, vectors, indices, coefs[:run])
		indices, coefs = indices[run:], coefs[run:]
		for i := range sums {
			totals[i], uppers[i] = totals[i].Add(sums[i]), uppers[i].Add(sums[i].ShiftAllRight(32))
		}
	}

	// An integer below 2^51 becomes a float64 by way of the bits of roundingShift.
	shift := archsimd.BroadcastFloat64x2(roundingShift)
	scale, reciprocal := archsimd.BroadcastFloat64x2(1<<32), archsimd.BroadcastFloat64x2(f.reciprocal)
	p := archsimd.BroadcastInt32x4(f.p)
	low, high := archsimd.BroadcastInt32x4(f.low), archsimd.BroadcastInt32x4(f.high)
	for i := range totals {
		lower := totals[i].Sub(uppers[i].ShiftAllLeft(32))
		upperFloat := uppers[i].ToBits().Add(shift.ToBits()).BitsToFloat64().Sub(shift)
		lowerFloat := lower.ToBits().Add(shift.ToBits()).BitsToFloat64().Sub(shift)
		quotient := upperFloat.Mul(scale).Add(lowerFloat).Mul(reciprocal).Add(shift)
		r := words(lower.ToBits()).Sub(words(quotient.ToBits()).Mul(p))
		r = r.Sub(p.Masked(r.Greater(high)))
		r = r.Add(p.Masked(r.Less(low)))
		v[2*i], v[2*i+1] = r.GetElem(0), r.GetElem(2)
	}
}

func words(x archsimd.Uint64x2) archsimd.Int32x4 { return x.ReshapeToUint32s().BitsToInt32() }

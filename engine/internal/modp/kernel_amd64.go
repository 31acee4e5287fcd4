//go:build goexperiment.simd && go1.27

package modp

import "simd/archsimd"

// Kernel names the code that Combine runs on this machine.
func Kernel() string {
	if archsimd.X86.AVX2() {
		return "AVX2"
	}
	return "portable"
}

func (f *Field) combine(v *Vector, vectors []Vector, indices []uint32, coefs []int32) {
	if archsimd.X86.AVX2() {
		f.combineAVX2(v, vectors, indices, coefs)
	} else {
		f.combinePortable(v, vectors, indices, coefs)
	}
}

// AVX2 multiplies the even 32-bit lanes, so each half of a Vector has an even and an odd sum.

func halves(v *Vector) (front, back archsimd.Int32x8) {
	return archsimd.LoadInt32x8Array((*[8]int32)(v[:8])), archsimd.LoadInt32x8Array((*[8]int32)(v[8:]))
}

func oddLanes(x archsimd.Int32x8) archsimd.Int32x8 {
	return x.AsUint64x4().ShiftAllRight(32).AsInt32x8()
}

// upperHalf adds 2^31, since AVX2 cannot shift a signed 64-bit lane.
func upperHalf(sum, signBit archsimd.Int64x4) archsimd.Int64x4 {
	return sum.Xor(signBit).AsUint64x4().ShiftAllRight(32).AsInt64x4()
}

func (f *Field) combineAVX2(v *Vector, vectors []Vector, indices []uint32, coefs []int32) {
	// The totals wrap around; the lower halves follow from them and the upper ones.
	var totals, uppers [4]archsimd.Int64x4
	one := archsimd.BroadcastInt32x8(1)
	front, back := halves(v)
	s0, s1 := front.MulWidenEven(one), oddLanes(front).MulWidenEven(one)
	s2, s3 := back.MulWidenEven(one), oddLanes(back).MulWidenEven(one)
	runs := int64(0)
	for ; len(coefs) > 0; runs++ {
		run := coefs[:min(f.run, len(coefs))]
		for k, index := range indices[:len(run)] {
			c := archsimd.BroadcastInt32x8(run[k])
			front, back := halves(&vectors[index])
			s0, s1 = s0.Add(front.MulWidenEven(c)), s1.Add(oddLanes(front).MulWidenEven(c))
			s2, s3 = s2.Add(back.MulWidenEven(c)), s3.Add(oddLanes(back).MulWidenEven(c))
		}
		indices, coefs = indices[len(run):], coefs[len(run):]
		signBit := archsimd.BroadcastInt64x4(-1 << 63)
		totals[0], uppers[0] = totals[0].Add(s0), uppers[0].Add(upperHalf(s0, signBit))
		totals[1], uppers[1] = totals[1].Add(s1), uppers[1].Add(upperHalf(s1, signBit))
		totals[2], uppers[2] = totals[2].Add(s2), uppers[2].Add(upperHalf(s2, signBit))
		totals[3], uppers[3] = totals[3].Add(s3), uppers[3].Add(upperHalf(s3, signBit))
		var zero archsimd.Int64x4
		s0, s1, s2, s3 = zero, zero, zero, zero
	}

	// An integer below 2^51 becomes a float64 by way of the bits of roundingShift.
	shift := archsimd.BroadcastFloat64x4(roundingShift)
	bias := archsimd.BroadcastInt64x4(runs << 31)
	scale, reciprocal := archsimd.BroadcastFloat64x4(1<<32), archsimd.BroadcastFloat64x4(f.reciprocal)
	p := archsimd.BroadcastInt32x8(f.p)
	for i, total := range totals {
		upper := uppers[i].Sub(bias)
		lower := total.Sub(upper.ShiftAllLeft(32))
		upperFloat := upper.Add(shift.AsInt64x4()).AsFloat64x4().Sub(shift)
		lowerFloat := lower.Add(shift.AsInt64x4()).AsFloat64x4().Sub(shift)
		quotient := upperFloat.Mul(scale).Add(lowerFloat).Mul(reciprocal).Add(shift)
		totals[i] = total.Sub(quotient.AsInt32x8().MulWidenEven(p))
	}
	low, high := archsimd.BroadcastInt32x8(f.low), archsimd.BroadcastInt32x8(f.high)
	evenLanes := archsimd.BroadcastInt64x4(1<<32 - 1)
	for half := range 2 {
		r := totals[2*half].And(evenLanes).Or(totals[2*half+1].ShiftAllLeft(32)).AsInt32x8()
		r = r.Sub(p.And(r.Greater(high).ToInt32x8()))
		r = r.Add(p.And(low.Greater(r).ToInt32x8()))
		r.StoreArray((*[8]int32)(v[8*half:]))
	}
	archsimd.ClearAVXUpperBits()
}

package lift

import (
	"math/big"
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/work"
)

// appendLowestTerms appends each nums[i]/den in lowest terms; it takes the numerators over.
//
// A gcd costs as much as ten modular products. Whatever a numerator shares with den
// also divides gcd(den, product of the numerators), which is mostly short. So one long
// gcd serves a whole batch, and the rest are short ones.
func appendLowestTerms(t *work.Task, values []coeff.Elem, nums []*big.Int, den *big.Int) []coeff.Elem {
	const batchSize = 64
	var product, wide, quotient, common big.Int
	reducedDens := map[uint64]coeff.Elem{1: coeff.BigInt(den)} // shared among the values
	cost := 4 * coeff.Cost(reducedDens[1], reducedDens[1])
	for batch := range slices.Chunk(nums, batchSize) {
		product.SetInt64(1)
		for _, num := range batch {
			if t.Spend(cost); num.Sign() != 0 {
				quotient.QuoRem(wide.Mul(&product, num), den, &product)
			}
		}
		shared := new(big.Int).GCD(nil, nil, &product, den)
		for _, num := range batch {
			t.Spend(cost)
			quotient.QuoRem(num, shared, &wide)
			gcd(&common, &wide, shared)
			reduced, known := reducedDens[common.Uint64()]
			if !common.IsUint64() {
				reduced = coeff.BigInt(new(big.Int).Quo(den, &common))
			} else if !known {
				reduced = coeff.BigInt(new(big.Int).Quo(den, &common))
				reducedDens[common.Uint64()] = reduced
			}
			if common.BitLen() > 1 {
				num.Quo(num, &common)
			}
			values = append(values, coeff.LowestTerms(coeff.BigInt(num), reduced))
		}
	}
	return values
}

// gcd sets z to the gcd of a and b, where |a| < b, without allocating for short ones.
func gcd(z, a, b *big.Int) {
	if !b.IsInt64() {
		z.GCD(nil, nil, a, b)
		return
	}
	common, _ := coeff.Z.GCD(coeff.Int(b.Int64()), coeff.Int(a.Int64())).Int64()
	z.SetInt64(common)
}

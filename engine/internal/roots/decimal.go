package roots

import (
	"math"
	"math/big"
	"strconv"
	"strings"

	"staircase/engine/internal/coeff"
)

// A Decimal is a real number that has been rounded to some significant digits.
type Decimal struct {
	Value coeff.Elem
	Text  string // without zeros at the end of the fraction
}

// Bits returns the accuracy for rounding to so many digits. With it the error of a decimal
// exceeds half a unit of its last place by less than a billionth of that unit.
func Bits(digits int) int { return int(float64(digits)*math.Log2(10)) + 32 }

// HasDigits reports whether the ball is small enough for Decimal.
func (b Ball) HasDigits(digits int) bool { return b.accuracy() >= float64(Bits(digits)) }

// Decimal rounds the real part of the centre.
func (b Ball) Decimal(digits int) Decimal {
	z := b.Real().centre
	if z.re.Sign() == 0 {
		return Decimal{Text: "0"}
	}
	// The estimate of the last place may be one too low, which gives one digit too many.
	last := int(math.Floor((z.size()-slack)/math.Log2(10))) + 1 - digits
	text := z.inDecimalUnits(last).String()
	if len(text) > digits {
		last++
		text = z.inDecimalUnits(last).String()
	}
	kept := strings.TrimRight(text, "0")
	last += len(text) - len(kept)
	units, _ := new(big.Int).SetString(kept, 10)
	value := coeff.Fraction(coeff.BigInt(units.Mul(units, tenTo(last))), coeff.BigInt(tenTo(-last)))
	d := Decimal{value, layOut(kept, len(kept)+last, digits)}
	if z.re.Sign() < 0 {
		return d.Neg()
	}
	return d
}

// Neg returns -d.
func (d Decimal) Neg() Decimal {
	if d.Value.Sign() > 0 {
		return Decimal{coeff.Q.Neg(d.Value), "-" + d.Text}
	}
	return Decimal{coeff.Q.Neg(d.Value), strings.TrimPrefix(d.Text, "-")}
}

// tenTo returns 10^n, or 1 for a negative n.
func tenTo(n int) *big.Int { return new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(n)), nil) }

// inDecimalUnits returns the integer nearest to |z|/10^place, for a real z.
func (z point) inDecimalUnits(place int) *big.Int {
	scaled := point{new(big.Int).Abs(z.re), zero, z.exp}.times(point{tenTo(-place), zero, 0})
	halves := scaled.over(point{tenTo(place), zero, 0}, -1).re
	return halves.Rsh(halves.Add(halves, one), 1)
}

// layOut writes digits with so many places before the point. It takes an exponent where
// zeros would pass for digits that are known, or be too many to count.
func layOut(digits string, before, known int) string {
	switch {
	case before > known || before < -5:
		return layOut(digits, 1, known) + "e" + strconv.Itoa(before-1)
	case before <= 0:
		return "0." + strings.Repeat("0", -before) + digits
	case before >= len(digits):
		return digits + strings.Repeat("0", before-len(digits))
	}
	return digits[:before] + "." + digits[before:]
}

package eval

import (
	"math/big"
	"strconv"
	"strings"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/lang"
	"staircase/engine/internal/mono"
	"staircase/engine/internal/poly"
)

// maxDigits bounds the length of a number.
const maxDigits = 5_000_000

// number returns the exact value of a literal.
func (s *Scope) number(x *lang.Number) coeff.Elem {
	if n, err := strconv.ParseInt(x.Text, 10, 64); err == nil {
		return coeff.Int(n)
	}
	if top, bottom, ok := strings.Cut(x.Text, "/"); ok {
		return coeff.Fraction(s.digits(top), s.digits(bottom))
	}
	mantissa, exponent, _ := strings.Cut(strings.ToLower(x.Text), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	scale, _ := strconv.ParseInt(exponent, 10, 32) // 0 if there is none, extreme if it is too long
	if len(mantissa)+int(max(scale, -scale)) > maxDigits {
		s.FailAt(x, "the number exceeds the limit of %d digits", maxDigits)
	}
	n, shift := s.digits(whole+fraction), int(scale)-len(fraction)
	if shift < 0 {
		return coeff.Fraction(n, powerOfTen(-shift))
	}
	return coeff.Z.Mul(n, powerOfTen(shift))
}

func powerOfTen(n int) coeff.Elem { return coeff.Pow(coeff.Z, coeff.Int(10), n) }

// digits converts by halves, since math/big reads in quadratic time.
func (s *Scope) digits(text string) coeff.Elem {
	const short = 2000
	s.Task.Spend(len(text))
	if len(text) <= short {
		n, _ := new(big.Int).SetString(text, 10)
		return coeff.BigInt(n)
	}
	low := len(text) / 2
	high := s.digits(text[:len(text)-low])
	return coeff.Z.Add(coeff.Z.Mul(high, powerOfTen(low)), s.digits(text[len(text)-low:]))
}

// expanded is the short way for a sum of terms such as 3/4*x^2*y in commuting
// variables, which is what large files hold. It declines all else, faults included.
func (s *Scope) expanded(x *lang.Sum) (Value, bool) {
	if s.Ring.Kind&^Local != 0 || s.replaced != nil {
		return nil, false
	}
	r, hasVariable := s.Ring.Poly, false
	var terms []poly.Term
	for _, summand := range x.Terms {
		term := poly.Term{Coef: coeff.One, Mono: mono.One(r.Vars())}
		if !s.multiplyTerm(&term, summand.X, false) {
			return nil, false
		}
		if summand.Negative {
			term.Coef = coeff.Q.Neg(term.Coef)
		}
		var ok bool
		if term.Coef, ok = coeff.FromRational(r.Coeffs, term.Coef); !ok {
			return nil, false
		}
		hasVariable = hasVariable || !term.Mono.IsOne()
		terms = append(terms, term)
		s.Task.Spend(8 + r.Vars()/8)
		s.checkExpansion(len(terms))
	}
	if !hasVariable {
		return nil, false
	}
	return s.Ring.Wrap(r.FromTerms(terms)), true
}

// checkExpansion refuses a polynomial whose exponents alone would fill the memory.
func (s *Scope) checkExpansion(terms int) {
	const maxExponents = 1 << 27
	if terms*s.Ring.Poly.Vars() > maxExponents {
		s.FailAt(s.statement, "terms times variables exceed the limit of %d in one polynomial", maxExponents)
	}
}

// multiplyTerm multiplies a term over Q by x, or divides it, if x is simple enough.
func (s *Scope) multiplyTerm(term *poly.Term, x lang.Expr, divides bool) bool {
	switch x := x.(type) {
	case *lang.Number:
		n := s.number(x)
		if !divides {
			term.Coef = coeff.Q.Mul(term.Coef, n)
			return term.Coef.Words() < maxDigits/19
		}
		if s.Ring.Poly.Coeffs.FromInteger(n.Num()).IsZero() {
			return false
		}
		term.Coef = coeff.Div(coeff.Q, term.Coef, n)
		return true
	case *lang.Name:
		return !divides && s.raise(term, x, 1)
	case *lang.Power:
		variable, isName := x.Base.(*lang.Name)
		exponent, isNumber := x.Exponent.(*lang.Number)
		if divides || !isName || !isNumber {
			return false
		}
		e, err := strconv.ParseInt(exponent.Text, 10, 32)
		return err == nil && s.raise(term, variable, int(e))
	case *lang.Product:
		for _, factor := range x.Factors {
			if divides || !s.multiplyTerm(term, factor.X, factor.Divides) {
				return false
			}
		}
		return true
	}
	return false
}

func (s *Scope) raise(term *poly.Term, variable *lang.Name, e int) bool {
	i, ok := s.Ring.variables[variable.Name]
	if ok {
		term.Mono[i] = mono.Exponent(int(term.Mono[i]) + e)
	}
	return ok
}

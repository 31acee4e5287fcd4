package foreign

import (
	"slices"
	"strconv"
	"strings"
)

func (s *script) withParameters(field string, names []string) string {
	if len(names) == 0 {
		return field
	}
	for _, name := range names {
		s.constants[name] = true
	}
	return field + "(" + strings.Join(names, ", ") + ")"
}

// fieldOf spells a ring of coefficients, or returns "" if the tokens are none.
func (s *script) fieldOf(ts tokens) string {
	if len(ts) == 0 || len(ts) > 8 {
		return ""
	}
	name, args := ts[0].text, ts.at(1).args()
	number := func(ts tokens) string { return strings.Trim(s.frozen(ts).String(), "()") }
	switch {
	case len(ts) == 1 && ts[0].is("("):
		return s.fieldOf(ts[0].items)
	case len(ts) == 1 && s.fields[name] != "":
		return s.fields[name]
	case name == "ZZ" && ts.at(1).is("/"):
		return "Z/" + number(ts[2:])
	case hasWord("GF FiniteField finite_field FF GaloisField fpField", name) && len(args) == 2 && isInteger(args[1].String()):
		return "GF(" + number(args[0]) + "^" + args[1].String() + ")"
	case hasWord("GF FiniteField finite_field FF GaloisField fpField", name) && len(ts) == 2:
		return "GF(" + number(append(args, ts[1:])[0]) + ")"
	case hasWord("Zmod Integers IntegerModRing IntegerRing ResidueClassRing residue_ring", name) && len(args) > 0:
		return "Z/" + number(args[len(args)-1])
	case hasWord("frac Frac FractionField fraction_field", name) && len(ts) > 1:
		inner := ts[1:]
		if len(inner) == 1 {
			inner = inner[0].items
		}
		if last := len(inner) - 1; last > 0 && s.fieldOf(inner[:last]) != "" {
			return s.withParameters(s.fieldOf(inner[:last]), s.names(inner[last:]))
		}
	case len(ts) > 2 || len(ts) == 2 && !ts[1].is("("):
	case hasWord("QQ RationalField Rationals QQbar AA", name) && args == nil:
		return "Q"
	case hasWord("ZZ Integers IntegerRing integer", name) && args == nil:
		return "Z"
	case hasWord("RR CC RDF CDF RealField ComplexField real complex", name):
		s.note("the coefficients are taken as exact rational numbers, not as %s", name)
		return "Q"
	}
	return ""
}

// numberField spells the field of a root of a polynomial, whatever the name of its variable.
func (s *script) numberField(root string, minimal tokens) string {
	minimal = s.frozen(minimal)
	names := slices.DeleteFunc(scanWords(minimal.String()), func(name string) bool { return !isName(name) })
	s.constants[root] = true
	return "Q(" + root + " | " + s.polynomial(s.substituted(minimal, names[:min(len(names), 1)], []tokens{{{text: root, kind: word}}})) + ")"
}

// adjoinUnused adjoins a root under a name that the script does not use otherwise.
func (s *script) adjoinUnused(name, minimal string) string {
	for !s.constants[name] && (s.declared[name] || s.occurs[name] || slices.Contains(s.symbols, name)) {
		name += "'"
	}
	s.constants[name] = true
	return s.adjoin(name, strings.Replace(minimal, "%s", name, 1))
}

// squareRoot writes the root of a small integer by the roots of its prime factors, which
// are independent of each other and so make a field.
func (s *script) squareRoot(text *strings.Builder, radicand token) {
	const largest = 1 << 30
	inside := tokens{radicand}
	if radicand.kind == bracket {
		inside = radicand.items
	}
	n, err := strconv.Atoi(inside.String())
	if err != nil || n < 1 || n > largest || strings.HasPrefix(s.field, "GF") {
		text.WriteString("sqrt")
		s.spell(text, tokens{{"(", inside, bracket}})
		return
	}
	whole, factors := 1, []string{}
	for p := 2; n > 1; p++ {
		if p*p > n {
			p = n
		}
		for ; n%(p*p) == 0; n /= p * p {
			whole *= p
		}
		if n%p == 0 {
			prime := strconv.Itoa(p)
			factors, n = append(factors, s.adjoinUnused("sqrt"+prime, "%s^2 - "+prime)), n/p
		}
	}
	if whole > 1 || len(factors) == 0 {
		factors = slices.Insert(factors, 0, strconv.Itoa(whole))
	}
	if len(factors) == 1 {
		text.WriteString(factors[0])
	} else {
		text.WriteString("(" + strings.Join(factors, "*") + ")")
	}
}

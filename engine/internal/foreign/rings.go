package foreign

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"staircase/engine/internal/lang"
)

const ringMakers = "PolynomialRing polynomial_ring graded_polynomial_ring PolynomialAlgebra BooleanPolynomialRing FreeAlgebra " +
	"free_associative_algebra ring xring"

func (s *script) setRing(r ring) {
	s.ring = r
	clear(s.declared)
	for _, name := range r.variables {
		s.declared[name] = true
	}
}

// declaresRing reports whether a statement makes a polynomial ring.
func (s *script) declaresRing(ts tokens) bool {
	at := ts.index("=", ":=")
	right := ts[at+1:]
	if s.dialect == &singular {
		return ts[0].is("ring") && (at > 0 || len(ts) == 2)
	}
	if square := right.index("["); square > 0 && right[square].kind == bracket {
		return s.fieldOf(right[:square]) != ""
	}
	return len(right) == 2 && hasWord(ringMakers, right[0].text) && right[1].is("(")
}

func (s *script) readRing(ts tokens) {
	at := ts.index("=", ":=")
	left, right := ts[:max(at, 0)], ts[at+1:]
	s.ringName, s.bare = left.at(0).text, nil
	switch square := right.index("["); {
	case s.dialect == &singular && at < 0:
		s.ringName, s.ring = ts[1].text, ring{field: "GF(32003)", variables: []string{"x", "y", "z"}}
		s.note("a ring without a definition is Singular's default ring")
	case s.dialect == &singular:
		s.ringName = left.at(1).text
		s.singularRing(right)
	case square > 0:
		s.bracketRing(left, right[:square], right[square:])
	default:
		s.calledRing(left, right[0].text, right[1].args())
	}
	s.setRing(s.ring)
}

// bracketRing reads QQ[x, y, MonomialOrder => Lex]/(f), and QQ[] after names on the left.
func (s *script) bracketRing(left, field, rest tokens) {
	s.setRing(ring{field: s.fieldOf(field)})
	for ; len(rest) > 0 && rest[0].is("["); rest = rest[1:] {
		var names []string
		for _, arg := range rest[0].args() {
			if arg.index("=>") == 1 && arg[0].kind == word {
				s.readOption(arg)
			} else {
				names = append(names, s.names(arg)...)
			}
		}
		s.variables = append(names, s.variables...)
	}
	s.nameFromLeft(left)
	if len(rest) > 1 && rest[0].is("/") {
		s.setRing(s.ring)
		for _, f := range s.flatten([]tokens{rest[1:]}) {
			s.quotient = append(s.quotient, s.polynomial(f))
		}
	}
}

// calledRing reads PolynomialRing(QQ, 2, "grevlex") and its like.
func (s *script) calledRing(left tokens, maker string, args []tokens) {
	s.setRing(ring{free: strings.HasPrefix(strings.ToLower(maker), "free")})
	if s.dialect == &magma && !s.free || s.dialect == &sympy {
		s.order = "lex"
	}
	count := 0
	for _, arg := range args {
		text := arg.String()
		switch {
		case s.field == "" && s.fieldOf(arg) != "":
			s.field = s.fieldOf(arg)
		case arg.index("=") == 1:
			s.readOption(arg)
		case isInteger(s.frozen(arg).String()):
			count, _ = strconv.Atoi(s.frozen(arg).String())
		case s.dialect == &magma && arg[0].kind == quoted || s.variables != nil && orderName(strings.Trim(text, `"`)) != "":
			s.readOrder(arg)
		case s.field == "" && s.dialect != &sympy && maker != "BooleanPolynomialRing":
			s.field = text // the ring line will say that it is unknown
		default:
			s.variables = append(s.variables, s.names(arg)...)
		}
	}
	if stem := ""; count > 1 && len(s.variables) <= 1 || count > 0 && s.variables == nil {
		if stem = "x"; s.variables != nil {
			stem = s.variables[0]
		}
		s.variables = numbered(stem, s.firstIndex, s.firstIndex+count-1)
	}
	s.nameFromLeft(left)
	if maker == "BooleanPolynomialRing" {
		s.field = "GF(2)"
		for _, name := range s.variables {
			s.quotient = append(s.quotient, name+"^2 + "+name)
		}
	}
}

// nameFromLeft takes the names of R.<x, y>, P<[x]>, "R, (x, y)" or "R, x", by which the polynomials know the variables.
func (s *script) nameFromLeft(left tokens) {
	if len(left) < 2 {
		return
	}
	names := s.names(left[1:])
	if len(names) == 1 && len(s.variables) > 1 {
		if first := s.variables[0]; !strings.HasPrefix(first, names[0]) {
			s.variables = numbered(names[0], s.firstIndex, s.firstIndex+len(s.variables)-1)
		}
	} else if len(names) >= len(s.variables) {
		s.variables = names
	}
}

// singularRing reads (0, a), (x, y(1..3)), (dp(2), lp).
func (s *script) singularRing(right tokens) {
	s.setRing(ring{})
	parts := right.split(",")
	if square := right.index("["); len(parts) == 1 && square > 0 {
		s.bracketRing(nil, right[:square], right[square:])
		return
	}
	if len(parts) < 3 {
		s.skip("ring " + right.String())
		return
	}
	field := parts[0].split(",")
	if parts[0][0].is("(") && len(parts[0][0].items) > 0 {
		field = append(parts[0][0].args(), nil)
		field = field[:max(len(field)-1, 1)]
	}
	s.field = s.fieldOf(field[0])
	if characteristic := s.frozen(field[0]).String(); isInteger(characteristic) {
		s.field = primeField(characteristic)
	} else if s.field == "" {
		s.field = characteristic
	}
	var parameters []string
	for _, arg := range field[1:] {
		if modulus := arg.String(); isInteger(modulus) && s.field == "Z" {
			s.field = "Z/" + modulus
		} else if isInteger(modulus) && strings.HasPrefix(s.field, "Z/") {
			s.field += "^" + modulus
		} else {
			parameters = append(parameters, s.names(arg)...)
		}
	}
	s.field = s.withParameters(s.field, parameters)
	s.variables = s.names(parts[1])
	s.readOrder(parts[2])
}

// readSymbols reads a statement that declares names or a field, and reports whether it is one.
func (s *script) readSymbols(ts tokens) bool {
	at := ts.index("=", ":=")
	left, right := ts[:max(at, 0)], ts[at+1:]
	maker := right.index("symbols", "Symbol", "var", "polyvar", "polygens")
	switch {
	case ts[0].is("from") && ts.index("abc") > 0:
		s.symbols = append(s.symbols, s.names(ts[ts.index("import")+1:])...)
	case ts[0].is("minpoly") && len(s.constants) == 1 && strings.HasSuffix(s.field, ")"):
		s.field = strings.TrimSuffix(s.field, ")") + " | " + s.polynomial(right) + ")"
	case ts[0].is("@") && maker == 1:
		for _, name := range strings.Fields(strings.NewReplacer("]", "] ", ",", " ").Replace(ts[2:].String())) {
			s.symbols = append(s.symbols, s.names(s.tokens(name))...)
		}
	case maker >= 0 && right.at(maker+1).is("(") && len(right[maker+1].args()) > 0:
		names, given := s.names(left), s.names(right[maker+1].args()[0])
		if len(names) == len(given) {
			given = names
		} else if len(names) == 1 {
			s.bindings[names[0]] = s.tokens("[" + strings.Join(given, ",") + "]")
		}
		s.symbols = append(s.symbols, given...)
	case at > 0 && right.index("gens", "inject_variables") >= 0 && s.ringName != "" && strings.Contains(right.String(), s.ringName):
		s.nameFromLeft(append(tokens{{}}, left...))
		s.setRing(s.ring)
	case at > 0 && hasWord("FunctionField RationalFunctionField rational_function_field", right.at(0).text) && len(right.at(1).args()) > 0:
		s.fields[left[0].text] = s.withParameters(s.fieldOf(right[1].args()[0]), s.names(left[1:]))
	case at > 1 && hasWord("NumberField number_field", right.at(0).text) && len(s.names(left[1:])) == 1 && len(right.at(1).args()) > 0:
		s.fields[left[0].text] = s.numberField(s.names(left[1:])[0], right[1].args()[0])
	case at > 0 && s.fieldOf(right) != "":
		s.fields[left[0].text] = s.fieldOf(right)
	default:
		return false
	}
	return true
}

// completeRing gives a place to the names in the polynomials that the script declared in no ring.
func (s *script) completeRing() {
	open := slices.DeleteFunc(slices.Clone(s.occurring), func(name string) bool { return s.declared[name] })
	switch {
	case s.variables == nil && s.dialect == &typeset && s.roots == nil:
	case s.variables == nil:
		place := make(map[string]int)
		for i, name := range s.symbols {
			place[name] = i - len(s.symbols)
		}
		slices.SortFunc(open, func(a, b string) int { return cmp.Or(place[a]-place[b], lang.NaturalOrder(a, b)) })
		if s.variables = open; s.dialect == &typeset {
			s.variables = nil
			for _, name := range open {
				s.variables = append(s.variables, lang.Letters(name)...)
			}
			slices.SortFunc(s.variables, lang.NaturalOrder)
			s.variables = slices.Compact(s.variables)
		}
	case len(open) > 0 && s.parameters && s.ringName == "":
		slices.SortFunc(open, lang.NaturalOrder)
		s.field = s.withParameters(cmp.Or(s.field, "Q"), open)
		s.note("%s: not among the variables, so read as parameters", lang.Shorten(strings.Join(open, ", ")))
	}
	if len(s.variables) == 0 {
		s.variables = nil
	}
}

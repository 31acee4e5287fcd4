package foreign

import (
	"slices"
	"strconv"
	"strings"
)

// listMakers are the functions whose arguments are, or hold, the polynomials of a system.
const listMakers = "ideal Ideal PolynomialIdeal monomialIdeal left_ideal list List matrix Matrix gens generators flatten entries " +
	"Join Flatten And Thread op convert System vec GroebnerBasis Tuple"

// list returns the polynomials of a list, a set or an ideal in any spelling.
func (s *script) list(ts tokens) (items []tokens, isList bool) {
	if s.depth > deepest {
		return nil, false
	}
	s.depth++
	defer func() { s.depth-- }()
	for len(ts) > 2 && ts[0].kind == word && ts[1].is(".") && ts[2].kind == word && s.bindings[ts[0].text] == nil {
		ts = ts[2:] // R.ideal(…)
	}
	first := ts.at(0)
	switch {
	case len(ts) == 3 && ts[1].is("*") && s.ringName != "" && (first.is(s.ringName) || ts[2].is(s.ringName)):
		return s.flatten(slices.Concat(first.args(), ts[2].args())), true // (f, g)*R
	case ts.index("&&") >= 0:
		return s.flatten(ts.split("&&")), true
	case len(ts) == 3 && ts[1].is("==") && ts[2].is("0"):
		return s.list(ts[:1]) // {f, g} == 0
	case len(ts) > 2 && ts.index("+", "union") > 0:
		return s.union(ts.split("+", "union"))
	case len(ts) == 1 && first.kind == word:
		if value := s.bindings[first.text]; len(value) == 1 && value[0].is("[") {
			s.used[first.text] = true
			if !s.grow(value[0].items) {
				return nil, true
			}
			return value[0].args(), true
		}
	case len(ts) == 1 && first.kind == bracket && (!first.is("(") || first.items.index(",") >= 0):
		return s.bracketed(first)
	case len(ts) > 1 && first.kind == word && hasWord(listMakers, first.text) && !s.declared[first.text]:
		if len(ts) == 2 && ts[1].kind == quoted {
			return shortForms(ts[1].text), true
		}
		if len(ts) == 2 && ts[1].kind == bracket {
			return s.bracketed(ts[1])
		}
		return s.list(ts[1:]) // ideal matrix {…}
	}
	return nil, false
}

// bracketed returns the items in a bracket, which may name the ring first.
func (s *script) bracketed(t token) (items []tokens, isList bool) {
	inside := t.items[t.items.index("|")+1:] // ideal<P | …>
	if inside.index("for", ":", "..", "$") >= 0 {
		return nil, false // it would have to be computed
	}
	parts := slices.DeleteFunc(inside.split(","), func(part tokens) bool {
		if at := part.index("=", "=>", "->"); at == 1 && hasWord(optionNames, part[0].text) {
			s.readOption(part)
			return true
		}
		return len(part) == 1 && s.ringName != "" && part[0].is(s.ringName)
	})
	return s.flatten(parts), true
}

func (s *script) flatten(parts []tokens) (items []tokens) {
	for _, part := range parts {
		if inner, isList := s.list(part); isList {
			items = append(items, inner...)
		} else {
			items = append(items, part)
		}
	}
	return items
}

func (s *script) union(parts []tokens) (items []tokens, isList bool) {
	for _, part := range parts {
		inner, isList := s.list(part)
		// Mathematica and Julia add lists item by item.
		if !isList || len(parts) == 1 || s.dialect == &mathematica || s.dialect == &julia && part[0].is("[") {
			return nil, false
		}
		items = append(items, inner...)
	}
	return items, true
}

// shortForms reads the "x2y-3,x2+y2-1" of Macaulay2.
func shortForms(text string) (items []tokens) {
	scanner := newScript(&singular, text)
	var expand func(ts tokens) tokens
	expand = func(ts tokens) (long tokens) {
		ts = scanner.unpacked(ts)
		for i, t := range ts {
			switch {
			case t.kind == word:
				long = append(long, shortForm(t.text)...)
			case t.kind == number && ts.at(i-1).kind == bracket:
				long = append(long, token{text: "^"}, t)
			case t.kind == bracket:
				long = append(long, token{t.text, expand(t.items), bracket})
			default:
				long = append(long, t)
			}
		}
		return long
	}
	return expand(scanner.tokens(text)).split(",")
}

// shortForm spells x2y as x^2 y. Every name in that form is one letter.
func shortForm(text string) (long tokens) {
	for text != "" {
		letter := string([]rune(text[:min(len(text), 4)])[:1])
		digits := prefixLength(text[min(len(letter), len(text)):], func(r rune) bool { return '0' <= r && r <= '9' })
		long = append(long, token{text: letter, kind: word})
		if text = text[min(len(letter), len(text)):]; digits > 0 {
			long = append(long, token{text: "^"}, token{text: text[:digits], kind: number})
		}
		text = text[digits:]
	}
	return long
}

// frozen returns a polynomial with the bound names in it replaced by what they stand for.
func (s *script) frozen(ts tokens) tokens {
	if len(s.bindings) == 0 {
		return ts
	}
	ts = s.unpacked(ts)
	result := make(tokens, 0, len(ts))
	for i := 0; i < len(ts); i++ {
		t := ts[i]
		if t.kind == bracket {
			t.items = s.frozen(t.items)
		}
		value, length := s.boundAt(ts, i)
		switch {
		case value == nil || !s.grow(value):
			result = append(result, t)
			continue
		case len(value) == 1 || length == len(ts):
			result = append(result, value...)
		default:
			result = append(result, token{"(", value, bracket})
		}
		i += length - 1
	}
	return result
}

// boundAt returns the polynomial that the tokens from i on name, if any: f, f(1) or F[2].
func (s *script) boundAt(ts tokens, i int) (value tokens, length int) {
	name, next := ts[i].text, ts.at(i+1)
	if ts[i].kind != word {
		return nil, 0
	}
	if next.is("(") && len(next.items) == 1 && s.bindings[name+next.items[0].text] != nil {
		name, length = name+next.items[0].text, 1
	}
	if value = s.bindings[name]; len(value) == 0 || s.declared[name] {
		return nil, 0
	}
	if !value[0].is("[") {
		s.used[name] = true
		if formals := s.formals[name]; formals != nil && len(next.args()) == len(formals) {
			return s.substituted(value, formals, s.frozen(next.items).split(",")), 2
		}
		return value, length + 1
	}
	items := value[0].args()
	index, err := strconv.Atoi(strings.Trim(next.items.String(), "[]"))
	if index -= s.firstIndex; next.is("[") && err == nil && 0 <= index && index < len(items) {
		return items[index], 2
	}
	return nil, 0
}

// grow accounts for a binding that is written out, and reports whether there is room.
// A few lines that each use the one before twice would otherwise fill any memory.
func (s *script) grow(value tokens) bool {
	const room = 1 << 20
	var count func(ts tokens, depth int)
	count = func(ts tokens, depth int) {
		for _, t := range ts {
			if s.size++; depth > deepest {
				s.size += room + 4*len(s.source)
			} else if s.size <= room+4*len(s.source) {
				count(t.items, depth+1)
			}
		}
	}
	if s.size <= room+4*len(s.source) {
		count(value, 0)
	}
	if s.size > room+4*len(s.source) {
		s.overflow = true
	}
	return !s.overflow
}

// listsVariables reports whether the items are single names, as in vars = [x, y].
func (s *script) listsVariables(items []tokens) bool {
	return !slices.ContainsFunc(items, func(item tokens) bool { return s.variableName(item) == "" }) && s.variables == nil
}

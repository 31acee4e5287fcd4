package foreign

import (
	"slices"
	"strconv"
	"strings"

	"staircase/engine/internal/lang"
)

const (
	basisCommands = "groebner GroebnerBasis groebner_basis groebner_basis_f4 groebnerBasis Groebner Basis gbasis gb std slimgb modStd stdfglm " +
		"standard_basis facstd"
	otherCommands = "solve Solve NSolve Reduce SolveValues nonlinsolve solve_poly_system fsolve variety Variety real_solutions " +
		"primdecGTZ minAssGTZ primaryDecomposition primary_decomposition PrimaryDecomposition minimalPrimes decompose"
	optionNames = "order ordering ord MonomialOrder internal_ordering modulus Modulus characteristic domain names variables"
)

// command looks for a call that asks for a basis or for solutions, and returns its system.
func (s *script) command(ts tokens) (list []tokens, found bool) {
	for i, t := range ts {
		if t.kind == bracket && !ts.at(i-1).is("with") && !ts.at(i-1).is("Groebner") {
			if list, found = s.command(t.items); found {
				return list, true
			}
		}
		isBasis := hasWord(basisCommands, t.text)
		if t.kind != word || i+1 == len(ts) || !isBasis && !hasWord(otherCommands, t.text) || ts[0].is("qring") || hasWord(harmless, ts[0].text) {
			continue
		}
		call := ts[i+1]
		if t.is("Groebner") && call.is("[") {
			call = ts.at(i + 2) // Groebner[Basis](…)
		}
		args := call.args()
		switch {
		case call.kind == sign:
			continue
		case ts.at(i-1).is(".") && !hasWord("sympy sp sym Groebner Oscar", ts.at(i-2).text):
			args = append([]tokens{ts[ts[:i-1].index("=")+1 : i-1]}, args...) // I.groebner_basis()
		case call.kind != bracket:
			args = []tokens{ts[i+1:]} // gb I
		}
		if list = s.argumentSystem(args); list != nil {
			if isBasis && s.ringName == "" {
				s.order = s.basisOrder
			}
			s.readArguments(args[1:])
			return list, true
		}
	}
	return nil, false
}

func (s *script) argumentSystem(args []tokens) []tokens {
	if len(args) == 0 || len(args[0]) == 0 {
		return nil
	}
	list, isList := s.list(args[0])
	switch {
	case isList && list == nil:
		return []tokens{{{text: "0", kind: number}}}
	case isList:
		return list
	case s.isPolynomial(args[0]) && (len(args[0]) > 1 || s.bindings[args[0][0].text] != nil):
		return args[:1]
	}
	return nil
}

// readArguments takes the variables, the order and the field from the rest of a command.
func (s *script) readArguments(args []tokens) {
	var variables []string
	for _, arg := range args {
		if value := s.bindings[arg[0].text]; len(arg) == 1 && value.at(0).kind == word {
			arg = value // ord := plex(x, y)
		}
		switch name := arg[0].text; {
		case arg.index("=", "=>", "->") == 1:
			s.readOption(arg)
		case len(arg) == 2 && arg[1].is("(") && s.dialect == &maple || orderName(name) != "":
			s.readOrder(arg)
		case hasWord("Reals Complexes Integers Rationals", name) || arg[0].kind == quoted || s.ringName != "":
			s.skip(arg.String())
		case s.dialect == &mathematica && variables != nil:
			eliminated := s.names(arg)
			s.note("%s come first, so that a lex basis eliminates them", strings.Join(eliminated, ", "))
			variables = append(eliminated, variables...)
		default:
			variables = append(variables, s.names(arg)...)
		}
	}
	if variables != nil {
		s.variables = variables
	}
	s.setRing(s.ring)
}

func (s *script) readOption(option tokens) {
	value := option[2:]
	switch strings.ToLower(option[0].text) {
	case "order", "ordering", "ord", "monomialorder", "internal_ordering":
		s.readOrder(value)
	case "modulus", "characteristic":
		s.field = primeField(s.frozen(value).String())
	case "domain":
		// SymPy computes a basis over the field of fractions whatever it is told.
		if field := s.fieldOf(s.tokens(strings.Trim(value.String(), `"`))); field != "" && field != "Z" {
			s.field = field
		}
	case "names", "variables":
		s.variables = s.names(value)
	default:
		s.skip(option.String())
	}
}

// orderName returns our name of an order that takes no weights, or "".
func orderName(word string) string {
	if word == "tdeg" {
		return "grevlex" // in Maple
	}
	if name := lang.OrderName(word); !hasWord("weights block matrix", name) {
		return name
	}
	return ""
}

func (s *script) readOrder(ts tokens) {
	if ts.at(0).is(":") {
		ts = ts[1:]
	}
	parts := []tokens{ts}
	if len(ts) == 1 && ts[0].kind == bracket {
		parts = slices.DeleteFunc(ts[0].args(), func(part tokens) bool { return hasWord("c C", part.String()) })
	}
	var blocks []string
	for _, part := range parts {
		name, size := s.orderBlock(part)
		if name == "" {
			s.note("the order %s is not understood; grevlex stands in its place", ts.String())
			s.order = ""
			return
		}
		s.order, blocks = name, append(blocks, strings.TrimSpace(name+" "+size))
	}
	if len(blocks) > 1 {
		s.order = s.blockOrder(blocks)
	}
}

// blockOrder gives the last block, which needs no size in Singular, the rest of the variables.
func (s *script) blockOrder(blocks []string) string {
	rest := len(s.variables)
	for _, block := range blocks[:len(blocks)-1] {
		_, size, _ := strings.Cut(block, " ")
		n, err := strconv.Atoi(size)
		if err != nil {
			n = strings.Count(block, ",") + 1
		}
		rest -= n
	}
	if last := &blocks[len(blocks)-1]; !strings.ContainsAny(*last, " (") {
		*last += " " + strconv.Itoa(rest)
	}
	return "block(" + strings.Join(blocks, ", ") + ")"
}

// orderBlock reads dp, dp(3), Lex => 2, wp(1, 2), plex(x, y) or lexdeg([x], [y, z]).
func (s *script) orderBlock(ts tokens) (name, size string) {
	word, last := ts.at(0).text, ts.at(len(ts)-1)
	args := last.args()
	switch {
	case word == "wp" && len(args) > 0:
		return "weights(" + last.items.String() + ")", ""
	case word == "M" && len(args) == len(s.variables)*len(s.variables) && len(args) > 0:
		var rows []string
		for row := range slices.Chunk(strings.Split(last.items.String(), ", "), len(s.variables)) {
			rows = append(rows, "["+strings.Join(row, ", ")+"]")
		}
		return "matrix([" + strings.Join(rows, ", ") + "])", ""
	case word == "Eliminate" && last.kind == number:
		return s.blockOrder([]string{"grevlex " + last.text, "grevlex"}), ""
	case word == "lexdeg" && len(args) == 2:
		s.variables = s.names(last.items)
		return s.blockOrder([]string{"grevlex " + strconv.Itoa(len(s.names(args[0]))), "grevlex"}), ""
	case word == "wdeg" && len(args) == 2:
		s.variables = s.names(args[1])
		return "weights(" + args[0][0].items.String() + ")", ""
	default:
		name = orderName(word)
	}
	switch text := (tokens{last}).String(); {
	case len(ts) == 1:
	case isInteger(strings.Trim(text, "()")):
		size = strings.Trim(text, "()")
	case s.dialect == &maple:
		s.variables = s.names(last.items)
	case len(ts) != 2 || len(args) > 0 && !args[0][0].is(s.ringName):
		return "", ""
	}
	return name, size
}

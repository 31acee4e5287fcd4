package foreign

import (
	"slices"
	"strings"

	"staircase/engine/internal/lang"
)

// A script is followed statement by statement, without computing anything, until it
// asks for a basis or for solutions. The argument of that command is the system; without
// one, the last list or ideal is, or else the polynomials that no other uses.
type script struct {
	*dialect
	system
	source string

	bindings    map[string]tokens
	formals     map[string][]string // of the bindings that are functions
	sequence    []string            // the bound names, in sequence
	fields      map[string]string   // the names of coefficient rings
	used        map[string]bool     // the bindings that others build on
	lastList    tokens
	bare        []tokens // polynomials that stand alone
	ringName    string
	symbols     []string // declared, but in no ring
	occurring   []string // the names in polynomials, in sequence
	occurs      map[string]bool
	constants   map[string]bool // the names in the field
	declared    map[string]bool // the variables of the ring
	size        int             // of all text made from bindings
	overflow    bool            // size has passed its limit
	depth       int
	hasLongForm bool // the script writes products and powers with signs
	short       bool // monomials may be written as x2y
	roundIndex  bool // x(1) is a name
}

func newScript(d *dialect, source string) *script {
	return &script{
		dialect: d, system: system{format: d.name}, source: source, short: d == &singular, hasLongForm: strings.ContainsAny(source, "^*"),
		roundIndex: d == &singular || d == &typeset && hasRoundIndices(source),
		bindings:   map[string]tokens{}, formals: map[string][]string{}, fields: map[string]string{}, used: map[string]bool{},
		occurs: map[string]bool{}, constants: map[string]bool{}, declared: map[string]bool{},
	}
}

func readScript(in input) *system {
	d := recognize(in)
	if d == nil {
		d = guess(in)
	}
	if d == nil || d == &typeset && callsFunction(in) {
		return nil
	}
	// A backslash continues a line, in Magma even inside a number.
	typed := d.typed(in.text)
	first := follow(d, strings.ReplaceAll(strings.ReplaceAll(typed, "\\\n> ", ""), "\\\n", ""), ring{})
	if first.polys != nil {
		return &first.system
	}
	var output []string
	for line := range strings.SplitSeq(in.text, "\n") {
		if _, isTyped := cutPrompt(line, d.prompts...); !isTyped {
			output = append(output, line)
		}
	}
	if second := follow(d, printed(strings.Join(output, "\n")), first.ring); second.polys != nil {
		return &second.system
	}
	if first.variables != nil {
		return &first.system
	}
	return nil
}

func follow(d *dialect, text string, known ring) *script {
	s := newScript(d, text)
	s.setRing(known)
	var list []tokens
	done := false
	for _, statement := range s.statements(s.tokens(text)) {
		if done || s.declaresRing(statement) && s.lastList != nil && s.variables != nil {
			s.skip(statement.String())
			done = true
		} else if list, done = s.command(statement); !done {
			s.statement(statement)
		}
	}
	if list == nil {
		list = s.implicitSystem()
	}
	for _, f := range list {
		s.polys = append(s.polys, s.polynomial(f))
	}
	if s.overflow {
		s.polys = []string{"…"}
		s.note("written out, the named polynomials exceed the limit on their size")
	}
	s.completeRing()
	return s
}

func (s *script) statements(all tokens) (statements []tokens) {
	start := 0
	for i := 0; i <= len(all); i++ {
		t, previous := all.at(i), all.at(i-1)
		goesOn := previous.kind == sign && previous.text != "\n" && (endsOpen(previous.text) && !all.at(i-2).is("import") || previous.is("&&"))
		if i == len(all) || t.is(";") || t.is(":") && s.colonEnds || t.is("\n") && !goesOn {
			if statement := slices.DeleteFunc(all[start:i:i], func(t token) bool { return t.is("\n") }); len(statement) > 0 {
				statements = append(statements, statement)
			}
			start = i + 1
		}
	}
	return statements
}

const (
	harmless      = "with restart LIB using import from needsPackage loadPackage Needs ClearAll Clear option init_printing quit exit"
	singularTypes = "ideal poly def list int number bigint const"
)

func (s *script) statement(ts tokens) {
	if s.declaresRing(ts) {
		s.readRing(ts)
		return
	}
	if s.readSymbols(ts) || hasWord(harmless, ts[0].text) {
		return
	}
	if formals, body := s.definition(ts); formals != nil && s.isPolynomial(body) {
		s.bind(ts[0].text, body, ts)
		s.formals[ts[0].text] = formals
		return
	}
	isList := false
	if ts = s.asAssignment(ts); hasWord(singularTypes, ts[0].text) && ts.at(1).kind == word {
		if isList, ts = ts[0].is("ideal") || ts[0].is("list"), ts[1:]; len(ts) == 1 {
			return // it only declares the name
		}
	}
	name, right := assigned(ts)
	if name == "" || s.declared[name] || s.dialect == &typeset && !lang.IsLabel(name) && s.isPolynomial(right) {
		s.unnamed(ts)
		return
	}
	if element, isElement := strings.CutSuffix(name, "[]"); isElement {
		name, right = element, s.withItem(element, ts[1], right)
		isList = true
	}
	if isList || right.index(",") >= 0 {
		right = tokens{{"[", right, bracket}}
	}
	s.bind(name, right, ts)
}

// assigned splits "name = right". The name of G[3] = … is "G[]", and f(x, y) is f.
func assigned(ts tokens) (name string, right tokens) {
	at := ts.index("=", ":=")
	switch {
	case at < 1 || at > 2 || ts[0].kind != word || at == 2 && ts[1].kind != bracket:
		return "", nil
	case at == 1:
		return ts[0].text, ts[2:]
	case ts[1].is("[") && isInteger(ts[1].items.String()):
		return ts[0].text + "[]", ts[3:]
	case ts[1].is("(") && (lang.IsLabel(ts[0].text) || isInteger(ts[1].items.String())):
		return ts[0].text + strings.Trim(ts[1].items.String(), "abcdefghijklmnopqrstuvwxyz, "), ts[3:]
	}
	return "", nil
}

func (s *script) bind(name string, right, statement tokens) {
	items, isList := s.list(right)
	switch {
	case isList:
		// The items are kept as they mean now, since the names in them may be bound again.
		var joined tokens
		for _, item := range items {
			joined = append(append(joined, s.frozen(item)...), token{text: ","})
		}
		right = tokens{{"[", joined, bracket}}
		if !s.listsVariables(items) {
			s.lastList = right
		}
	case s.isPolynomial(right):
		right = s.frozen(right)
	case hasWord("plex tdeg grlex lexdeg wdeg", right.at(0).text):
	default:
		s.skip(statement.String())
		delete(s.bindings, name)
		return
	}
	if s.bindings[name] == nil {
		s.sequence = append(s.sequence, name)
	}
	s.bindings[name], s.used[name], s.formals[name] = right, false, nil
}

// unnamed takes a statement that binds nothing.
func (s *script) unnamed(ts tokens) {
	if len(ts) == 1 && s.bindings[ts[0].text] != nil {
		return // it only shows a value
	}
	if items, isList := s.list(ts); isList && !s.listsVariables(items) {
		s.lastList = ts
	} else if parts := ts.split(",", "&&"); !slices.ContainsFunc(parts, func(part tokens) bool { return !s.isPolynomial(part) }) {
		s.bare = append(s.bare, parts...)
	} else {
		s.skip(ts.String())
	}
}

func (s *script) implicitSystem() (list []tokens) {
	if s.lastList != nil {
		for _, f := range s.bare {
			s.skip(f.String())
		}
		list, _ = s.list(s.lastList)
		return list
	}
	for _, f := range s.bare {
		list = append(list, s.frozen(f))
	}
	var named []tokens
	for _, name := range s.sequence {
		if f := s.bindings[name]; f != nil && !s.used[name] && s.isPolynomial(f) && strings.ContainsFunc(f.String(), lang.IsLetter) {
			named = append(named, f)
		}
	}
	return append(named, list...)
}

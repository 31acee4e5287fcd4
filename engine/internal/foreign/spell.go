package foreign

import (
	"slices"
	"strings"

	"staircase/engine/internal/lang"
)

// wrappers are the functions that leave their first argument as it is, for our purposes.
const wrappers = "S Integer sympify Poly expand Expand simplify Simplify factor Factor nsimplify QQ ZZ poly number Float big BigInt"

// operators are the functions that stand for a sign between their arguments.
var operators = map[string]string{
	"Rational": "/", "Fraction": "/", "Divide": "/", "Eq": "=", "Equal": "=", "Power": "^", "Pow": "^", "pow": "^",
	"Times": "*", "Mul": "*", "Plus": "+", "Add": "+",
}

// isPolynomial reports whether the tokens hold only arithmetic.
func (s *script) isPolynomial(ts tokens) bool {
	for i, t := range ts {
		next := ts.at(i + 1)
		switch t.kind {
		case quoted:
			return false
		case sign:
			if len(t.text) < 3 && !hasWord("+ - * / ^ ** // = == . ! ² ³ ¹", t.text) {
				return false
			}
		case bracket:
			if ts.at(i-1).kind != word && (!t.is("(") || !s.isPolynomial(t.items)) {
				return false
			}
		case word:
			isCall := next.kind == bracket && !isIndex(next) && !s.declared[t.text] && len(t.text) > 2 && s.formals[t.text] == nil
			if hasWord("for if while print end do proc def return in", t.text) || ts.at(i-1).is(".") && !s.isKnownCall(t.text) ||
				isCall && !s.isKnownCall(t.text) || next.kind == word && s.dialect == &macaulay2 && !s.declared[t.text] && len(t.text) > 1 {
				return false
			}
		}
	}
	return len(ts) > 0
}

func (s *script) isKnownCall(name string) bool {
	return hasWord(wrappers, name) || operators[name] != "" || hasWord("sqrt Sqrt Subscript", name) || name == s.ringName
}

// polynomial spells a polynomial or an equation in the cell language.
func (s *script) polynomial(ts tokens) string {
	var text strings.Builder
	s.spell(&text, s.frozen(ts))
	return strings.TrimSpace(text.String())
}

var respelt = map[string]string{"**": "^", "//": "/", "==": " = ", "=": " = ", "+": " + ", "-": " - ", ",": ", "}

func (s *script) spell(text *strings.Builder, ts tokens) {
	afterOperand := false
	ts = s.unpacked(ts)
	for i := 0; i < len(ts); i++ {
		t := ts[i]
		if t.kind == sign && !t.is("√") {
			s.spellSign(text, t, afterOperand)
			afterOperand = strings.ContainsAny(t.text, "⁰¹²³⁴⁵⁶⁷⁸⁹")
			continue
		}
		if t.kind == word && ts.at(i+1).is(".") && ts.at(i+2).kind == word && hasWord("sympy sp sym smp", t.text) {
			i++
			continue
		}
		if afterOperand && ts.at(i-2).is("/") && s.dialect == &typeset && !(ts[i-1].kind == number && ts.at(i-3).kind == number) {
			s.note("a/b c is read as (a/b)*c")
		} else if afterOperand && s.dialect == &julia && hasWord("/ // ^", ts.at(i-2).text) {
			s.note("a/2x is read as (a/2)*x, and a^2x as (a^2)*x, though Julia would take 2x first")
		}
		if afterOperand && (t.kind != number || ts[i-1].kind != number || s.dialect == &mathematica) {
			text.WriteByte('*')
		} else if afterOperand {
			text.WriteByte(' ')
		}
		i += s.operand(text, ts, i) - 1
		afterOperand = true
	}
}

func (s *script) spellSign(text *strings.Builder, t token, afterOperand bool) {
	switch {
	case t.is("-") && !afterOperand:
		text.WriteByte('-')
	case respelt[t.text] != "":
		text.WriteString(respelt[t.text])
	default:
		if t.is("^") && s.dialect == &sympy {
			s.note("^ is read as a power, though Python would need **")
		}
		text.WriteString(t.text)
	}
}

// operand spells the operand that starts at token i, and returns its number of tokens.
func (s *script) operand(text *strings.Builder, ts tokens, i int) (length int) {
	t, next := ts[i], ts.at(i+1)
	if s.short && !ts.at(i-1).is("^") {
		if length = s.singularMonomial(text, ts[i:]); length > 0 {
			return length
		}
	}
	switch {
	case t.kind == number:
		text.WriteString(strings.Replace(strings.TrimSuffix(strings.ToLower(t.text), "."), ".e", "e", 1))
	case t.kind == quoted:
		text.WriteString(tokens{t}.String())
	case t.kind == bracket:
		text.WriteString(t.text)
		s.spell(text, t.items)
		text.WriteString(closers[t.text])
	case t.is("√") || (t.is("sqrt") || t.is("Sqrt")) && next.kind == bracket:
		s.squareRoot(text, next)
		return 2
	case next.kind == bracket && len(next.args()) > 0 && !s.declared[t.text] && !t.is("Subscript") && s.isKnownCall(t.text):
		s.call(text, t.text, next.args())
		return 2
	default:
		return s.spellName(text, ts, i)
	}
	return 1
}

func (s *script) call(text *strings.Builder, name string, args []tokens) {
	operator := operators[name]
	if name == "QQ" && len(args) == 2 {
		operator = "/"
	} else if operator == "" {
		args = args[:1]
	}
	var joined tokens
	for i, arg := range args {
		if len(arg) == 1 && arg[0].kind == quoted {
			arg = s.tokens(arg[0].text) // Rational("3/4")
		}
		if i > 0 {
			joined = append(joined, token{text: operator})
		}
		if len(arg) > 1 && operator != "=" && len(args) > 1 {
			arg = tokens{{"(", arg, bracket}}
		}
		joined = append(joined, arg...)
	}
	if len(joined) > 1 && operator != "=" {
		joined = tokens{{"(", joined, bracket}}
	}
	s.spell(text, joined)
}

func (s *script) spellName(text *strings.Builder, ts tokens, i int) (length int) {
	name, length := s.indexed(ts, i)
	next := ts.at(i + length)
	switch {
	case s.declared[name] || s.constants[name]:
	case hasWord(s.imaginary, name) && !slices.Contains(s.symbols, name):
		s.note("%s is read as the imaginary unit", name)
		name = s.adjoinUnused("i", "%s^2 + 1")
	case next.is("[") || next.is("(") && (s.dialect != &mathematica && s.dialect != &typeset || lang.IsTranscendental(name)):
		// An unknown function must not pass for a factor.
		if lang.IsTranscendental(strings.ToLower(name)) {
			name = strings.ToLower(name)
		} else if lang.IsLabel(name) && s.dialect != &typeset {
			s.note("the script does not define %s as a polynomial", name)
		}
		text.WriteString(name)
		s.spell(text, tokens{{"(", next.items, bracket}})
		return length + 1
	}
	if !s.occurs[name] && !s.constants[name] {
		s.occurs[name], s.occurring = true, append(s.occurring, name)
	}
	text.WriteString(name)
	return length
}

// singularMonomial spells a monomial such as 3/4x2y, which Singular takes as one word, so
// that a power after it raises all of it. It returns the number of tokens, or 0.
func (s *script) singularMonomial(text *strings.Builder, ts tokens) (length int) {
	if ts[0].kind == number && ts.at(1).is("/") && ts.at(2).kind == number {
		length = 3
	} else if ts[0].kind == number {
		length = 1
	}
	t := ts.at(length)
	if t.kind != word || isIndex(ts.at(length+1)) || length == 0 && (s.declared[t.text] || s.constants[t.text]) {
		return 0
	}
	long := shortForm(t.text)
	if s.declared[t.text] {
		long = tokens{t}
	} else if slices.ContainsFunc(long, func(part token) bool {
		return part.kind == word && s.variables != nil && !s.declared[part.text] && !s.constants[part.text]
	}) || s.variables == nil && s.hasLongForm {
		return 0
	} else if s.variables == nil && len(long) > 1 {
		s.note("names such as x2y are read as Singular's short form, x^2*y")
	}
	long = append(slices.Clone(ts[:length]), long...)
	if len(long) > 1 && (ts.at(length+1).is("^") || ts.at(length+1).is("**")) {
		s.note("as in Singular, a power after a monomial such as 2x or xy raises all of it")
		long = tokens{{"(", long, bracket}}
	}
	s.short = false
	s.spell(text, long)
	s.short = true
	return length + 1
}

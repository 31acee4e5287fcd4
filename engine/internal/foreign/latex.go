package foreign

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"staircase/engine/internal/lang"
)

// readLaTeX reads the formulas of a text, or all of it if it has no delimiters. Every
// letter is a variable of its own, as on the page.
func readLaTeX(in input) *system {
	text := in.text
	code := strings.Join(contentLines(text[:min(len(text), 20_000)]), "\n")
	if in.extension != ".tex" && !containsAny(code, `\frac`, `\dfrac`, `\tfrac`, `\begin`, `\cdot`, `\langle`, `\left`, `\times`, `\(`, "\\[\n", `\[ `, `\]`,
		`\\`, `\alpha`, `\beta`, `\lambda`, `\mu`, `\theta`, `\quad`, `\,`, `\sqrt`, `\mathbb`) && (strings.Count(code, "$") < 2 || strings.Contains(code, ";")) {
		return nil
	}
	if _, body, found := strings.Cut(text, `\begin{document}`); found {
		text = body
	}
	var lines []string
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(strings.TrimSuffix(line, "\n"), "%")
		if !strings.HasPrefix(line, "# ") {
			lines = append(lines, line)
		}
	}
	r := &texReader{system: system{format: "LaTeX"}}
	for _, formula := range formulas(strings.Join(lines, "\n")) {
		r.formula(formula)
	}
	if r.polys == nil {
		return nil
	}
	return &r.system
}

// formulas returns what stands between the delimiters of mathematics.
func formulas(text string) (list []string) {
	for rest := text; rest != ""; {
		open, close := "", ""
		switch name, _, _ := between(rest[:min(len(rest), 30)], "{", "}"); {
		case strings.HasPrefix(rest, "$$"):
			open, close = "$$", "$$"
		case rest[0] == '$':
			open, close = "$", "$"
		case strings.HasPrefix(rest, `\[`):
			open, close = `\[`, `\]`
		case strings.HasPrefix(rest, `\(`):
			open, close = `\(`, `\)`
		case strings.HasPrefix(rest, `\begin{`) && hasWord("align equation gather eqnarray multline alignat flalign displaymath split aligned", strings.TrimSuffix(name, "*")):
			open, close = `\begin{`+name+"}", `\end{`+name+"}"
		case rest[0] == '\\':
			rest = rest[min(2, len(rest)):]
			continue
		default:
			rest = rest[1:]
			continue
		}
		var inside string
		if inside, rest, _ = between(rest, open, close); strings.Contains(open, "alignat") {
			_, inside, _ = strings.Cut(inside, "}")
		}
		list = append(list, inside)
	}
	if list == nil && !strings.Contains(text, `\\`) && !strings.Contains(text, `\langle`) {
		return strings.Split(text, "\n")
	}
	if list == nil {
		return []string{text}
	}
	return list
}

type texReader struct {
	system
	rest  string
	depth int
}

// formula adds the rows of a formula that hold arithmetic, and takes note of a ring.
func (r *texReader) formula(text string) {
	text = r.cutRing(text)
	r.rest = text
	plain := r.until("")
	if inside, _, found := between(plain, "⟨", "⟩"); found {
		plain = strings.ReplaceAll(inside, "\n", " ")
	} else if left, right, _ := strings.Cut(plain, "="); len(strings.TrimSpace(left)) == 1 && unicode.IsUpper(rune(strings.TrimSpace(left)[0])) && strings.Contains(right, ",") {
		if right = strings.Trim(right, " .,\n"); strings.HasPrefix(right, "(") && strings.HasSuffix(right, ")") { // I = (f, g)
			right = right[1 : len(right)-1]
		}
		plain = right
	} else if !strings.ContainsAny(plain, "^+-=") {
		return // a mention in the prose, such as $x$
	}
	hasEquations, first := strings.Contains(plain, "="), len(r.polys)
	for row := range strings.SplitSeq(plain, "\n") {
		for _, f := range splitOutsideBrackets(row) {
			f = strings.Join(strings.Fields(strings.Trim(f, " .")), " ")
			last := len(r.polys) - 1
			switch {
			case f == "":
			case last >= first && (endsOpen(r.polys[last]) || strings.ContainsAny(f[:1], "+*=") ||
				f[0] == '-' && hasEquations && !strings.Contains(f, "=") || f[0] == '-' && hasEquations && !strings.Contains(r.polys[last], "=")):
				r.polys[last] += " " + f
			default:
				r.polys = append(r.polys, f)
			}
		}
	}
}

func splitOutsideBrackets(row string) []string {
	depth := 0
	return strings.FieldsFunc(row, func(r rune) bool {
		depth += strings.Count("(", string(r)) - strings.Count(")", string(r))
		return depth <= 0 && (r == ',' || r == ';')
	})
}

// cutRing takes "\subset \mathbb{Q}[x, y]" off a formula.
func (r *texReader) cutRing(text string) string {
	at := max(strings.Index(text, `\mathbb`), strings.Index(text, `\mathbf{Q}`), strings.Index(text, `k[`), strings.Index(text, `K[`), strings.Index(text, `\Q[`))
	if at < 0 {
		return text
	}
	field, rest, found := strings.Cut(text[at:], "[")
	names, rest, closed := strings.Cut(rest, "]")
	if !found || !closed {
		return text
	}
	r.rest = names
	r.variables = strings.Split(strings.ReplaceAll(r.until(""), " ", ""), ",")
	switch digits := strings.Map(keepDigit, field); {
	case digits != "":
		r.field = "Z/" + digits
	case strings.Contains(field, "Z"):
		r.field = "Z"
	case !strings.Contains(field, "Q"):
		r.note("the coefficients are taken in Q")
	}
	before := strings.TrimSpace(text[:at])
	for _, relation := range []string{`\subseteq`, `\subset`, `\in`, `\trianglelefteq`, `\triangleleft`} {
		before = strings.TrimSuffix(before, relation)
	}
	if strings.HasSuffix(before, "=") { // R = \mathbb{Q}[x, y]
		before = ""
	}
	return before + " " + rest
}

func keepDigit(r rune) rune {
	if unicode.IsDigit(r) {
		return r
	}
	return -1
}

var texSigns = map[string]string{
	"cdot": "*", "times": "*", "ast": "*", "div": "/", "langle": "⟨", "rangle": "⟩", `\`: "\n", "cr": "\n", "newline": "\n",
	"ldots": "…", "dots": "…", "cdots": "…", "coloneqq": "=", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥", "ne": "≠", "neq": "≠",
	"wedge": ",", "land": ",", "ell": "ℓ", "partial": "∂", "colon": ":", "lbrack": "(", "rbrack": ")",
}

const texIgnored = "left right big Big bigg Bigg bigl bigr Bigl Bigr quad qquad displaystyle nonumber notag hline rm bf it , ; : ! { } lbrace rbrace"

// until translates up to a closing sign, which it takes too.
func (r *texReader) until(close string) string {
	var text strings.Builder
	for r.rest != "" && (close == "" || !strings.HasPrefix(r.rest, close)) {
		next := r.next()
		last, _ := utf8.DecodeLastRuneInString(text.String())
		if first, _ := utf8.DecodeRuneInString(next); isWordRune(last) && lang.IsLetter(first) {
			text.WriteByte(' ') // xy is a product
		}
		text.WriteString(next)
	}
	r.rest = strings.TrimPrefix(r.rest, close)
	return text.String()
}

// argument translates a group, or else one character or command.
func (r *texReader) argument() string {
	r.rest = strings.TrimSpace(r.rest)
	if r.depth++; r.rest == "" || r.depth > deepest {
		r.rest = ""
		return "{" // an unclosed bracket, which the cell reports
	}
	defer func() { r.depth-- }()
	if rest, isGroup := strings.CutPrefix(r.rest, "{"); isGroup {
		r.rest = rest
		return strings.TrimSpace(r.until("}"))
	}
	return r.next()
}

// script translates an exponent or an index. TeX would raise only the first digit of
// x^12, but nobody means that.
func (r *texReader) script() string {
	r.rest = strings.TrimSpace(r.rest)
	if digits := prefixLength(r.rest, unicode.IsDigit); digits > 1 {
		text := r.rest[:digits]
		r.rest = r.rest[digits:]
		r.note("all digits of %s after ^ or _ are read as one number, though they lack braces", lang.Shorten(text))
		return text
	}
	return r.argument()
}

func parenthesized(text string) string {
	if isInteger(text) || isName(text) {
		return text
	}
	return "(" + text + ")"
}

func (r *texReader) next() string {
	if rest, isComma := strings.CutPrefix(r.rest, "{,}"); isComma {
		r.note("{,} is read as a decimal comma")
		r.rest = rest
		return "."
	}
	if r.rest[0] == '{' {
		group := r.argument()
		if strings.Trim(group, " +-=") == "" {
			return group
		}
		return parenthesized(group)
	}
	c, size := utf8.DecodeRuneInString(r.rest)
	r.rest = r.rest[size:]
	switch c {
	case '\\':
		return r.command()
	case '^':
		exponent := r.script()
		if exponent == `\prime` || exponent == "'" {
			return "'"
		}
		return "^" + parenthesized(exponent) + " "
	case '_':
		return "_" + strings.NewReplacer(" ", "", ",", "_", "-", "m", "+", "p").Replace(r.script())
	case '&', '~', '\n':
		return " "
	case '[':
		return "("
	case ']':
		return ")"
	}
	return string(lang.Plain(c))
}

func (r *texReader) command() string {
	size := max(prefixLength(r.rest, func(c rune) bool { return c < utf8.RuneSelf && unicode.IsLetter(c) }), min(1, len(r.rest)))
	name := r.rest[:size]
	r.rest = r.rest[size:]
	switch {
	case name == `\` && strings.HasPrefix(r.rest, "["):
		_, r.rest, _ = strings.Cut(r.rest, "]")
		return "\n"
	case name == "left" && strings.HasPrefix(r.rest, "<"), name == "right" && strings.HasPrefix(r.rest, ">"):
		r.rest = r.rest[1:]
		return texSigns[name[:1]+"angle"]
	case texSigns[name] != "":
		return texSigns[name]
	case name == " " || name == "\n" || hasWord(texIgnored, name):
		if name == "left" || name == "right" {
			r.rest = strings.TrimPrefix(r.rest, ".")
		}
		if strings.HasSuffix(name, "quad") {
			return "\n" // it parts two equations, or indents the rest of one
		}
		return " "
	case hasWord("frac dfrac tfrac cfrac", name):
		return "(" + parenthesized(r.argument()) + "/" + parenthesized(r.argument()) + ")"
	case name == "sqrt":
		return "sqrt(" + r.argument() + ")"
	case hasWord("begin end label tag hspace vspace phantom", name):
		if environment := r.argument(); name == "begin" && slices.Contains([]string{"a r r a y", "a l i g n e d a t"}, environment) {
			r.argument() // the columns
		}
		return " "
	case hasWord("text mbox textrm", name):
		var words string
		if words, r.rest, _ = between(r.rest, "{", "}"); !slices.Contains([]string{"and", ",", ""}, strings.TrimSpace(words)) {
			r.skip(words)
		}
		return "\n"
	case hasWord("mathrm mathit mathbf mathsf operatorname textit boldsymbol", name):
		return strings.ReplaceAll(r.argument(), " ", "")
	case hasWord("hat bar tilde dot overline", name):
		return r.argument() + name
	case lang.IsGreek(strings.TrimPrefix(name, "var")):
		r.rest = strings.TrimLeft(r.rest, " ")
		return strings.TrimPrefix(name, "var")
	case lang.IsTranscendental(name):
		return name + "(" + r.argument() + ")"
	}
	return `\` + name + " " // the cell reports it
}

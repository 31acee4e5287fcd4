package lang

import (
	"slices"
	"strings"
)

// Greek names the letters from α to ω as LaTeX does, which has no command for omicron.
var Greek = strings.Fields(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi o
	pi rho varsigma sigma tau upsilon phi chi psi omega`)

// IsGreek reports whether word is the name of a Greek letter, small or capital.
func IsGreek(word string) bool { return len(word) > 1 && slices.Contains(Greek, strings.ToLower(word)) }

// IsConstant reports whether name has a value in every notebook.
func IsConstant(name string) bool { return name == "true" || name == "false" || name == "unknown" }

// Spellings returns the text of each name.
func Spellings(names []*Name) []string {
	words := make([]string, len(names))
	for i, name := range names {
		words[i] = name.Name
	}
	return words
}

// EachName calls visit for each name in x that may stand for a value; called says
// that an opening parenthesis follows.
func EachName(x Expr, visit func(name *Name, called bool)) {
	Inspect(x, func(x Expr) bool {
		switch x := x.(type) {
		case *Name:
			visit(x, false)
		case *Call:
			visit(x.Func, true)
		}
		return true
	})
}

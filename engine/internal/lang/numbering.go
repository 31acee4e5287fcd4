package lang

import (
	"slices"
	"strings"
)

// dropNumbering removes the numbers of equations copied from a text: "(1)", "(a)", "[1]",
// "1)", "1.", "1:" or "Eq. 1:" before each line, or "(1.1)" after it. Since "(2) x" is also
// a product, it takes several lines with rising numbers to make a numbering.
func dropNumbering(tokens []token) (kept []token, dropped bool) {
	var leading, trailing numbering
	for from := 0; from < len(tokens); {
		to := from
		for to < len(tokens) && tokens[to].kind != newline {
			to++
		}
		leading.add(leadingNumber(tokens[from:to]))
		trailing.add(trailingNumber(tokens[from:to]))
		from = to + 1
	}
	leading.erase()
	trailing.erase()
	kept = slices.DeleteFunc(tokens, func(t token) bool { return t.kind == end })
	return kept, len(kept) < len(tokens)
}

// A numbering collects what may be the numbers of equations.
type numbering struct {
	marks  [][]token
	labels []string
}

func (n *numbering) add(mark []token) {
	if mark != nil {
		n.marks, n.labels = append(n.marks, mark), append(n.labels, mark[len(mark)-2].text)
	}
}

func (n *numbering) erase() {
	if len(n.marks) < 2 || !n.rises() {
		return
	}
	for _, mark := range n.marks {
		clear(mark)
	}
}

func (n *numbering) rises() bool {
	labels := strings.ToLower(strings.Join(n.labels, " ")) + " "
	if strings.HasPrefix("a b c d e f g h i j k l m ", labels) || strings.HasPrefix("i ii iii iv v vi vii viii ix x ", labels) {
		return true
	}
	for i, label := range n.labels {
		if !isDigitByte(label[0]) || i > 0 && NaturalOrder(n.labels[i-1], label) >= 0 {
			return false
		}
	}
	return true
}

var numberPatterns = [][]kind{
	{openParen, number, closeParen}, {openParen, name, closeParen}, {openSquare, number, closeSquare},
	{number, closeParen}, {name, closeParen}, {number, period}, {number, colon},
	{name, number, colon}, {name, period, number, colon},
}

func leadingNumber(line []token) []token {
	for _, pattern := range numberPatterns {
		n := len(pattern)
		if len(line) > n && hasKinds(line, pattern...) && line[n].From > line[n-1].To &&
			(!line[n].kind.isOperator() || line[n].kind == minus) {
			return line[:n]
		}
	}
	return nil
}

func trailingNumber(line []token) []token {
	n := len(line) - 3
	if n > 0 && hasKinds(line[n:], openParen, number, closeParen) &&
		line[n].From > line[n-1].To && !line[n-1].kind.isOperator() {
		return line[n:]
	}
	return nil
}

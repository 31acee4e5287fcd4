package lang

import (
	"slices"
	"strconv"
)

// Parse returns the statements of a cell. A syntax error ends only its own
// statement, which then carries it.
func Parse(source string) []*Statement {
	tokens := dropNumbering(scan(source))
	unclosed := unclosedBrackets(tokens)
	var statements []*Statement
	line, afterComma := 1, false
	for i := 0; i < len(tokens); {
		switch tokens[i].kind {
		case newline:
			line++
			i++
		case comma, semicolon:
			afterComma = tokens[i].kind == comma
			i++
		default:
			next := statementEnd(tokens, i, unclosed)
			own := slices.DeleteFunc(tokens[i:next], func(t token) bool { return t.kind == newline })
			statement := parseStatement(source, keepWholeSums(source, own))
			statement.Line, statement.AfterComma = line, afterComma
			statements = append(statements, statement)
			line += next - i - len(own)
			i, afterComma = next, false
		}
	}
	return statements
}

// unclosedBrackets returns the indices of the brackets that nothing closes.
func unclosedBrackets(tokens []token) map[int]bool {
	var open []int
	for i, t := range tokens {
		if t.kind.opens() {
			open = append(open, i)
		} else if t.kind.closes() && len(open) > 0 {
			open = open[:len(open)-1]
		}
	}
	unclosed := make(map[int]bool)
	for _, i := range open {
		unclosed[i] = true
	}
	return unclosed
}

// statementEnd returns the index after the statement that starts at from.
// A bracket that is never closed does not swallow the rest of the cell: its
// statement ends with the first line that could be the last.
func statementEnd(tokens []token, from int, unclosed map[int]bool) int {
	isRing := startsRing(tokens[from:])
	depth, keepsCommas, goesOn := 0, isRing, false
	for i := from; i < len(tokens); i++ {
		t := tokens[i]
		switch {
		case t.kind == newline:
			if depth == 0 && !goesOn {
				return i
			}
			continue
		case unclosed[i] || t.kind == less:
			keepsCommas = true
		case t.kind.opens():
			depth++
		case t.kind.closes():
			depth = max(depth-1, 0)
		case depth == 0 && (t.kind == semicolon || t.kind == comma && !keepsCommas):
			return i
		}
		goesOn = t.kind.isOperator() || t.kind.opens() || t.kind == comma || isRing && isRingWord(t)
	}
	return len(tokens)
}

// dropNumbering removes the numbers of equations copied from a text: "(1)",
// "1)" or "1." before each line, or "(1)" after it. Since "(2) x" is also a
// product, it takes several lines with consecutive numbers to make a numbering.
func dropNumbering(tokens []token) []token {
	var leading, trailing numbering
	for from := 0; from < len(tokens); {
		to := from
		for to < len(tokens) && tokens[to].kind != newline {
			to++
		}
		line := tokens[from:to]
		leading.add(leadingNumber(line))
		trailing.add(trailingNumber(line))
		from = to + 1
	}
	leading.erase()
	trailing.erase()
	return slices.DeleteFunc(tokens, func(t token) bool { return t.kind == end })
}

// A numbering collects what may be the numbers of equations.
type numbering struct {
	marks  [][]token
	last   int
	broken bool
}

func (n *numbering) add(mark []token) {
	if mark == nil {
		return
	}
	value, err := strconv.Atoi(mark[len(mark)-2].text)
	n.broken = n.broken || err != nil || len(n.marks) > 0 && value != n.last+1
	n.marks, n.last = append(n.marks, mark), value
}

func (n *numbering) erase() {
	if n.broken || len(n.marks) < 2 {
		return
	}
	for _, mark := range n.marks {
		clear(mark)
	}
}

func leadingNumber(line []token) []token {
	for _, pattern := range [][]kind{{openParen, number, closeParen}, {number, closeParen}, {number, period}} {
		n := len(pattern)
		if len(line) > n && hasKinds(line, pattern...) && line[n].From > line[n-1].To {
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

func hasKinds(tokens []token, kinds ...kind) bool {
	return len(tokens) >= len(kinds) &&
		slices.EqualFunc(tokens[:len(kinds)], kinds, func(t token, k kind) bool { return t.kind == k })
}

// ParseExpr returns the expression that text consists of, or nil.
func ParseExpr(text string) Expr {
	statements := Parse(text)
	if len(statements) != 1 || statements[0].Target != nil {
		return nil
	}
	return statements[0].X
}

package foreign

import (
	"slices"
	"strconv"
	"strings"
)

// asAssignment spells a statement that changes a bound name as "name = …": f -= 1,
// F.append(f), push!(F, f), AppendTo[F, f] and Append(~F, f). It leaves any other alone.
func (s *script) asAssignment(ts tokens) tokens {
	name, last := ts[0], ts[len(ts)-1]
	var right tokens
	switch args := last.args(); {
	case len(ts) > 3 && hasWord("+ - * /", ts[1].text) && ts.index("=", ":=") == 2:
		if right = ts[3:]; !ts[1].is("+") {
			right = tokens{{"(", right, bracket}}
		}
		right = slices.Concat(ts[:2], right)
	case len(ts) == 4 && ts[1].is(".") && hasWord("append extend add", ts[2].text):
		right = tokens{{"[", slices.Concat(tokens{name, {text: ","}}, last.items), bracket}}
	case len(ts) <= 3 && len(args) > 1 && (hasWord("push append AppendTo", name.text) && len(args[0]) == 1 || name.is("Append") && args[0][0].is("~")):
		name, right = args[0][len(args[0])-1], tokens{{"[", last.items[len(args[0])-1:], bracket}}
	}
	if right == nil || s.bindings[name.text] == nil {
		return ts
	}
	return slices.Concat(tokens{name, {text: "="}}, right)
}

// withItem returns the list of a name after an assignment to one of its items.
func (s *script) withItem(name string, index token, item tokens) (list tokens) {
	items := s.bindings[name].at(0).args()
	at, _ := strconv.Atoi(index.items.String())
	if at -= s.firstIndex; 0 <= at && at < len(items) {
		items[at] = item
	} else {
		items = append(items, item)
	}
	for _, item := range items {
		list = append(append(list, item...), token{text: ","})
	}
	return list
}

// definition splits f[x_, y_] := body, f(x, y) = body and f := (x, y) -> body.
func (s *script) definition(ts tokens) (formals []string, body tokens) {
	var head tokens
	switch at := ts.index("=", ":="); {
	case ts[0].kind != word || s.declared[ts[0].text] || s.dialect == &typeset:
		return nil, nil
	case at == 1 && ts.at(3).is("->"):
		if head, body = ts[2:3], ts[4:]; ts[2].kind == bracket {
			head = ts[2].items
		}
	case at == 2 && (ts[1].is("(") || s.dialect == &mathematica):
		head, body = ts[1].items, ts[3:]
	}
	for _, formal := range head.split(",") {
		name := strings.TrimSuffix(formal[0].text, "_")
		if len(formal) > 1 || formal[0].kind != word || s.bindings[name] != nil {
			return nil, nil
		}
		formals = append(formals, name)
	}
	return formals, body
}

// substituted returns the body of a function with its arguments put in.
func (s *script) substituted(body tokens, formals []string, args []tokens) tokens {
	body = slices.Clone(s.unpacked(body))
	for i, t := range body {
		if at := slices.Index(formals, t.text); t.kind == bracket {
			body[i].items = s.substituted(t.items, formals, args)
		} else if at >= 0 && len(args[at]) == 1 && args[at][0].kind == word {
			body[i] = args[at][0]
		} else if at >= 0 {
			body[i] = token{"(", args[at], bracket}
		}
	}
	return body
}

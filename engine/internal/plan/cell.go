package plan

import (
	"slices"

	"staircase/engine/internal/lang"
)

// A scope is what names mean at one place in a notebook.
type scope struct {
	ring       *Step
	bound      map[string]*Step
	isFunction func(string) bool
}

func (s *scope) IsFunction(name string) bool { return s.isFunction(name) }

func (s *scope) Meaning(name string) lang.Meaning {
	switch {
	case s.ring != nil && s.ring.symbols[name]:
		return lang.Variable
	case s.bound[name] != nil:
		return lang.Bound
	}
	return lang.Unknown
}

func (s *scope) hasDeclaredRing() bool { return s.ring != nil && !s.ring.inferred }

// isDeclared reports whether name is a variable of a declared ring, or a product of such.
func (s *scope) isDeclared(name string) bool {
	if !s.hasDeclaredRing() {
		return false
	}
	parts, _ := lang.SplitName(name, func(part string) bool { return s.ring.symbols[part] })
	return s.ring.symbols[name] || parts != nil
}

// enter gives a step its effect on the names.
func (s *scope) enter(step *Step) {
	if step.Role == Declare {
		s.ring = step
	} else if step.Target != "" {
		s.bound[step.Target] = step
	}
	if known := s.bound[SystemName]; step.standsIn && (known == nil || known.Target != SystemName) {
		s.bound[SystemName] = step
	}
}

// A cellPlanner plans one cell.
type cellPlanner struct {
	*scope
	source   string
	steps    []*Step
	readings []lang.Reading // for the next step that shows something
}

func (s *scope) planCell(source string, statements []*lang.Statement) *Cell {
	c := &cellPlanner{scope: s, source: source}
	if len(statements) > 0 && statements[0].IsRing {
		c.statement(statements[0])
		statements = statements[1:]
	}
	count := c.systemLength(statements)
	if count > 0 {
		c.system(statements[:count], count == len(statements))
	}
	if statements = statements[count:]; !c.hasDeclaredRing() {
		statements = c.withoutRing(statements)
	}
	for _, statement := range statements {
		c.statement(statement)
	}
	for _, step := range slices.Backward(c.steps) {
		if !step.Silent { // the cell shows no value that could carry them
			step.Readings = append(c.readings, step.Readings...)
			break
		}
	}
	parts := []string{source}
	for _, step := range c.steps {
		parts = append(parts, step.id())
	}
	return &Cell{c.steps, hash(parts...)}
}

// withoutRing infers a ring for the statements before the next ring line, and
// returns all statements with those that bind written so.
func (c *cellPlanner) withoutRing(statements []*lang.Statement) []*lang.Statement {
	statements = slices.Clone(statements)
	count := slices.IndexFunc(statements, func(s *lang.Statement) bool { return s.IsRing })
	if count < 0 {
		count = len(statements)
	}
	for i, statement := range statements[:count] {
		name, right := assignment(statement)
		if name != nil && !mentions(right, name.Name) {
			statements[i] = binding(statement, name, right)
		}
	}
	c.inferRing(statements[:count], false)
	return statements
}

// assignment returns the sides of a statement "name = right", or nil.
func assignment(statement *lang.Statement) (name *lang.Name, right lang.Expr) {
	if equation, ok := statement.X.(*lang.Equation); ok && statement.Target == nil {
		name, _ = equation.Left.(*lang.Name)
		return name, equation.Right
	}
	return nil, nil
}

func binding(statement *lang.Statement, name *lang.Name, right lang.Expr) *lang.Statement {
	bound := *statement
	bound.Target, bound.X = name, right
	return &bound
}

func mentions(x lang.Expr, name string) (found bool) {
	lang.EachName(x, func(n *lang.Name, _ bool) { found = found || n.Name == name })
	return found
}

func (c *cellPlanner) statement(statement *lang.Statement) {
	if name, right := assignment(statement); name != nil {
		if c.hasDeclaredRing() && (!c.isDeclared(name.Name) || !c.ring.symbols[name.Name] && !c.isPolynomial(right)) ||
			!c.hasDeclaredRing() && c.Meaning(name.Name) == lang.Bound {
			statement = binding(statement, name, right)
		}
	}
	step := &Step{Span: statement.Span, Line: statement.Line, Err: statement.Err}
	switch {
	case statement.IsRing:
		c.declare(step, statement.Ring)
	case statement.Target != nil:
		step.Role, step.Target, step.X = Bind, statement.Target.Name, statement.X
		if c.Meaning(step.Target) == lang.Variable && c.hasDeclaredRing() {
			step.Err = lang.Errorf(statement.Target.Span, "%s is a variable of the ring and cannot be bound; "+
				"to put in a value, write subs(f, %[1]s = …)", step.Target)
			step.X, step.Target = nil, ""
		}
		step.polynomial = step.X != nil && c.isPolynomial(step.X)
	default:
		step.X = statement.X
	}
	step.standsIn = step.X != nil && statement.Mentions != nil && c.isGenerators(step.X) && (step.Role == Show || !step.polynomial)
	c.add(step, statement.Mentions)
}

func (c *cellPlanner) declare(step *Step, decl *lang.Ring) {
	step.Role, step.symbols = Declare, make(map[string]bool)
	if decl == nil {
		return
	}
	for _, name := range decl.Symbols() {
		step.symbols[name.Name] = true
	}
	step.Decl, step.Readings = lang.ResolveRing(decl, &scope{step, c.bound, c.isFunction})
}

// add completes a step that mentions the given names, and enters it.
func (c *cellPlanner) add(step *Step, names []string) {
	if step.X != nil {
		step.Ring = c.ring
		step.X, step.Readings = lang.Resolve(step.X, c.scope)
	}
	if step.Role == Show || step.Role == Overview {
		step.Readings, c.readings = append(c.readings, step.Readings...), nil
	}
	parts := []string{string('0' + rune(step.Role)), step.Target, c.source[step.From:step.To], step.Ring.id()}
	if step.inferred {
		parts = append(parts[:1], lang.Spellings(step.Decl.Variables)...)
	}
	for _, name := range names {
		if c.bound[name] == nil || step.Err != nil || step.symbols[name] || step.X != nil && !mentionsBound(step, name) {
			continue
		}
		if step.Uses == nil {
			step.Uses = make(map[string]*Step)
		}
		step.Uses[name] = c.bound[name]
		if c.bound[name].Target != name {
			step.Readings = append(step.Readings, lang.Reading{Text: "system stands for the last polynomials that are written out above"})
		}
		parts = append(parts, name, c.bound[name].id())
	}
	step.Key = hash(parts...)
	c.steps = append(c.steps, step)
	c.enter(step)
}

// mentionsBound reports whether a name of the statement refers to a binding: it is no
// variable, and not merely the target.
func mentionsBound(step *Step, name string) bool {
	if step.Ring != nil && step.Ring.symbols[name] {
		return false
	}
	return name != step.Target && step.Role != System || mentions(step.X, name)
}

// isGenerators reports whether x is written as a polynomial, or as a list or an ideal of such.
func (s *scope) isGenerators(x lang.Expr) bool {
	switch x := x.(type) {
	case *lang.List:
		return !slices.ContainsFunc(x.Items, func(item lang.Expr) bool { return !s.isPolynomial(item) })
	case *lang.Call:
		if x.Func.Name == "ideal" {
			return true
		}
	}
	return s.isPolynomial(x)
}

// isPolynomial reports whether x is written as a polynomial or an equation of such.
func (s *scope) isPolynomial(x lang.Expr) bool {
	is := true
	lang.Inspect(x, func(x lang.Expr) bool {
		switch x := x.(type) {
		case *lang.List, *lang.Index, *lang.Comparison:
			is = false
		case *lang.Call:
			is = is && len(x.Args) == 1 && x.Options == nil && s.isFactor(x.Func.Name)
		case *lang.Name:
			is = is && (s.Meaning(x.Name) != lang.Bound || s.bound[x.Name].polynomial)
		}
		return is
	})
	return is
}

// isFactor reports whether name(…) is a product, or will be once a ring is inferred.
func (s *scope) isFactor(name string) bool {
	switch {
	case s.Meaning(name) == lang.Variable:
		return true
	case s.isFunction(name) || lang.IsTranscendental(name):
		return false
	}
	return s.isDeclared(name) || !s.hasDeclaredRing() && (looksLikeVariable(name) || len(lang.Letters(name)) <= 2)
}

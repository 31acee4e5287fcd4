package f4

import (
	"slices"

	"staircase/engine/internal/mono"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/work"
)

// An element is a generator or a rule.
type element struct {
	place
	lead      mono.ID // of a generator, its leading monomial is part of its tail
	mask      mono.Mask
	component int
	sugar     int
}

// A completion is the symbolic state of a run.
type completion struct {
	Problem
	table    *mono.Table
	weights  []int       // of the degree that the order compares first, if it does
	supports [][]mono.ID // the monomials of each family
	elements []element   // the generators, then the rules
	active   []int32     // the rules that are not redundant
	masks    []mono.Mask // of the active rules
	pairs    []pair
	numeric  func(*work.Task, *matrix) *layout

	columnOf   []uint32 // scratch of the builder, by monomial
	candidates []candidate
}

// complete runs F4 and returns the shape of the reduced basis. It leaves the matrices to numeric.
func complete(t *work.Task, problem Problem, numeric func(*work.Task, *matrix) *layout) *Shape {
	order := problem.Ring.Order
	c := &completion{Problem: problem, table: mono.NewTable(order), weights: order.Grading(), numeric: numeric}
	for _, g := range problem.Gens {
		c.addGenerator(t, g)
	}
	for c.skipKnownZeros(t); len(c.pairs) > 0; {
		selected := c.selectPairs()
		b := c.newBuilder()
		b.addPairs(t, selected)
		m, free := b.finish(t)
		t.Report(work.Progress{
			Stage: "F4", Degree: selected[0].degree, Pairs: len(c.pairs) + len(selected), Basis: len(c.active),
			Rows: len(m.upper) + len(m.lower), Columns: m.columns, Primes: t.Progress().Primes,
		})
		l := c.run(t, m, free)
		for i, at := range l.places {
			c.addRule(t, free[l.leads[i]], at, selected[0].degree)
		}
		if len(l.places) > 0 {
			c.skipKnownZeros(t)
		}
	}
	if c.Affine != nil {
		c.dehomogenize(t)
	}
	if c.Wanted != nil {
		c.dropUnwanted()
	}
	c.reduceTails(t)
	return c.shape()
}

func (c *completion) dropUnwanted() {
	rules := c.active
	c.active, c.masks = nil, nil
	for _, i := range rules {
		if lead := c.elements[i].lead; c.Wanted(c.table.Mono(lead)) {
			c.active, c.masks = append(c.active, i), append(c.masks, c.table.Mask(lead))
		}
	}
}

func (c *completion) addGenerator(t *work.Task, g poly.Poly) {
	t.Spend(g.Len())
	support := poly.Intern(c.table, g).Monos
	degree := g.Degree()
	if c.weights != nil {
		degree = g.LM().Weight(c.weights)
	}
	c.pairs = append(c.pairs, pair{a: int32(len(c.elements)), b: alone, lcm: support[0], degree: degree})
	c.elements = append(c.elements, element{place: place{family: uint32(len(c.supports))}, lead: support[0]})
	c.supports = append(c.supports, support)
}

// run has a matrix eliminated and records the families that come of it.
func (c *completion) run(t *work.Task, m *matrix, free []mono.ID) *layout {
	l := c.numeric(t, m)
	for _, columns := range l.supports {
		support := make([]mono.ID, len(columns))
		for k, column := range columns {
			support[k] = free[column]
		}
		c.supports = append(c.supports, support)
	}
	return l
}

func (c *completion) leads() []mono.Mono {
	leads := make([]mono.Mono, len(c.active))
	for k, i := range c.active {
		leads[k] = c.table.Mono(c.elements[i].lead)
	}
	return leads
}

func (c *completion) skipKnownZeros(t *work.Task) {
	if c.Lacking != nil {
		degree, lacking := c.Lacking(t, c.leads())
		c.pairs = slices.DeleteFunc(c.pairs, func(p pair) bool { return !lacking || p.degree < degree })
	}
}

// dehomogenize sets the last variable to 1 in the active rules. Their terms keep their
// sequence, and they remain a Gröbner basis, though no longer a minimal one.
func (c *completion) dehomogenize(t *work.Task) {
	homogeneous, rules := c.table, c.active
	c.table, c.active, c.masks = mono.NewTable(c.Affine.Order), nil, nil
	image := func(m mono.ID) mono.ID { return c.table.Intern(homogeneous.Mono(m)[:c.Affine.Vars()]) }
	for _, i := range rules {
		c.elements[i].lead = image(c.elements[i].lead)
	}
	c.sortByLead(rules)
	converted := make([]bool, len(c.supports))
	for _, i := range rules {
		e := &c.elements[i]
		if t.Spend(1 + len(c.active)/16); c.reducerOf(e.lead) >= 0 {
			continue
		}
		c.active, c.masks = append(c.active, i), append(c.masks, c.table.Mask(e.lead))
		if !converted[e.family] {
			converted[e.family] = true
			for k, m := range c.supports[e.family] {
				c.supports[e.family][k] = image(m)
			}
		}
	}
}

func (c *completion) sortByLead(rules []int32) {
	slices.SortStableFunc(rules, func(i, j int32) int { return c.table.Compare(c.elements[i].lead, c.elements[j].lead) })
}

// reduceTails replaces each reducible tail by its normal form.
func (c *completion) reduceTails(t *work.Task) {
	reducibleUpTo := make(map[uint32]int) // for each family, the position after its last reducible monomial
	var stale []int32
	b := c.newBuilder()
	for _, i := range c.active {
		e := &c.elements[i]
		end, known := reducibleUpTo[e.family]
		if !known {
			support := c.supports[e.family]
			for end = len(support); end > 0 && c.reducerOf(support[end-1]) < 0; end-- {
				t.Spend(1 + len(c.active)/32)
			}
			reducibleUpTo[e.family] = end
		}
		if int(e.skip) < end {
			stale = append(stale, i)
			b.addTail(t, i)
		}
	}
	if len(stale) == 0 {
		return
	}
	m, free := b.finish(t)
	m.normalForms = true
	for k, at := range c.run(t, m, free).places {
		c.elements[stale[k]].place = at
	}
}

func (c *completion) shape() *Shape {
	c.sortByLead(c.active)
	s := &Shape{Ring: c.resultRing(), Leads: c.leads()}
	supports := make([][]mono.Mono, len(c.supports))
	for _, i := range c.active {
		at := c.elements[i].place
		if supports[at.family] == nil {
			for _, m := range c.supports[at.family] {
				supports[at.family] = append(supports[at.family], c.table.Mono(m))
			}
		}
		s.Tails, s.places = append(s.Tails, supports[at.family][at.skip:]), append(s.places, at)
	}
	return s
}

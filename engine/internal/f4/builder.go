package f4

import (
	"cmp"
	"slices"

	"staircase/engine/internal/mono"
	"staircase/engine/internal/work"
)

// A builder collects the rows and columns of a matrix: Faugère's symbolic preprocessing.
// Until finish sorts them, columns are numbered as they are found.
type builder struct {
	*completion
	monos        []mono.ID // of each column
	isPivot      []bool
	upper, lower []row
	blocks       []block
	blockOf      map[blockKey]uint32
	products     []mono.ID
}

type blockKey struct {
	multiplier mono.ID
	family     uint32
}

// A block has the column of each monomial of a family, times a multiplier.
type block struct {
	columns []uint32
	from    int // the columns before it are not needed so far
}

func (c *completion) newBuilder() *builder {
	return &builder{completion: c, blockOf: make(map[blockKey]uint32)}
}

// addPairs adds the multiples of rules that the pairs consist of. Of those with one
// lead, one reduces the others.
func (b *builder) addPairs(t *work.Task, pairs []pair) {
	type half struct {
		lcm  mono.ID
		rule int32
	}
	var halves []half
	for _, p := range pairs {
		if p.b == alone {
			b.addTail(t, p.a)
		} else {
			halves = append(halves, half{p.lcm, p.a}, half{p.lcm, p.b})
		}
	}
	slices.SortFunc(halves, func(g, h half) int {
		if g.lcm == h.lcm {
			return cmp.Compare(g.rule, h.rule)
		}
		return b.table.Compare(g.lcm, h.lcm)
	})
	for _, h := range slices.Compact(halves) {
		if column := b.column(h.lcm); b.isPivot[column] {
			b.lower = append(b.lower, b.multiple(t, h.rule, column))
		} else {
			b.addPivot(t, h.rule, column)
		}
	}
}

// addTail adds the tail of an element as a lower row.
func (b *builder) addTail(t *work.Task, element int32) {
	b.lower = append(b.lower, b.newRow(t, b.elements[element].place, mono.OneID, noLead))
}

func (b *builder) addPivot(t *work.Task, rule int32, column uint32) {
	b.isPivot[column] = true
	b.upper = append(b.upper, b.multiple(t, rule, column))
}

// multiple returns the multiple of a rule that has its lead in the column.
func (b *builder) multiple(t *work.Task, rule int32, column uint32) row {
	e := &b.elements[rule]
	return b.newRow(t, e.place, b.table.Div(b.monos[column], e.lead), column)
}

func (b *builder) newRow(t *work.Task, at place, multiplier mono.ID, lead uint32) row {
	support, key := b.supports[at.family], blockKey{multiplier, at.family}
	index, known := b.blockOf[key]
	if !known {
		index = uint32(len(b.blocks))
		b.blockOf[key] = index
		b.blocks = append(b.blocks, block{make([]uint32, len(support)), len(support)})
	}
	block, skip := &b.blocks[index], int(at.skip)
	if skip < block.from {
		t.Spend((block.from - skip) / 4)
		b.products = b.table.AppendProducts(b.products[:0], multiplier, support[skip:block.from])
		b.makeRoom()
		for k, m := range b.products {
			if b.columnOf[m] == 0 {
				b.addColumn(m)
			}
			block.columns[skip+k] = b.columnOf[m] - 1
		}
		block.from = skip
	}
	return row{at, lead, index, block.columns[skip:]}
}

func (b *builder) makeRoom() {
	if missing := b.table.Len() - len(b.columnOf); missing > 0 {
		b.columnOf = append(b.columnOf, make([]uint32, missing)...)
	}
}

func (b *builder) column(m mono.ID) uint32 {
	if b.makeRoom(); b.columnOf[m] == 0 {
		b.addColumn(m)
	}
	return b.columnOf[m] - 1
}

// maxColumns stops a chain of reductions, such as that of x^1000000000 by x - 1, before
// it has taken all memory.
const maxColumns = 1 << 22

func (b *builder) addColumn(m mono.ID) {
	if len(b.monos) == maxColumns {
		work.Exceed("a matrix of F4 exceeds the limit of %d columns", maxColumns)
	}
	b.monos, b.isPivot = append(b.monos, m), append(b.isPivot, false)
	b.columnOf[m] = uint32(len(b.monos))
}

// reducerOf returns the earliest active rule whose lead divides m, or -1. Early rules
// are short, and later ones would bring many times the columns.
func (c *completion) reducerOf(m mono.ID) int32 {
	outside := ^c.table.Mask(m)
	for k, mask := range c.masks {
		if mask&outside == 0 && c.table.Divides(c.elements[c.active[k]].lead, m) {
			return c.active[k]
		}
	}
	return -1
}

// finish adds an upper row for each reducible monomial. It returns the matrix and the
// monomials of its free columns.
func (b *builder) finish(t *work.Task) (*matrix, []mono.ID) {
	for column := 0; column < len(b.monos); column++ {
		if t.Spend(4 + len(b.active)/64); !b.isPivot[column] {
			if rule := b.reducerOf(b.monos[column]); rule >= 0 {
				b.addPivot(t, rule, uint32(column))
			}
		}
	}
	t.Spend(8 * len(b.monos))
	b.table.SortFalling(b.monos)
	renumbered, free, pivots := make([]uint32, len(b.monos)), make([]mono.ID, 0, len(b.monos)-len(b.upper)), 0
	for _, m := range b.monos {
		found := b.columnOf[m] - 1
		if b.columnOf[m] = 0; b.isPivot[found] {
			renumbered[found] = uint32(pivots)
			pivots++
		} else {
			renumbered[found] = uint32(len(b.upper) + len(free))
			free = append(free, m)
		}
	}
	for _, block := range b.blocks {
		columns := block.columns[block.from:]
		for k, found := range columns {
			columns[k] = renumbered[found]
		}
	}
	m := &matrix{columns: len(b.monos), upper: make([]row, len(b.upper)), lower: b.lower}
	for _, r := range b.upper {
		r.lead = renumbered[r.lead]
		m.upper[r.lead] = r
	}
	for i := range m.lower {
		if r := &m.lower[i]; r.lead != noLead {
			r.lead = renumbered[r.lead]
		}
	}
	return m, free
}

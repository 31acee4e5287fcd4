package f4

import (
	"math/rand/v2"
	"slices"

	"staircase/engine/internal/modp"
	"staircase/engine/internal/work"
)

// A batch is 16 dense rows under reduction: a vector for each column, a lane for each row.
type batch struct {
	*matrix
	field           *modp.Field
	tables          [][]int32
	vectors         []modp.Vector
	factors         []modp.Vector
	sources, starts []uint32
}

func (b *batch) reset(m *matrix, tables [][]int32) {
	b.matrix, b.tables = m, tables
	b.vectors = slices.Grow(b.vectors[:0], m.columns)[:m.columns]
}

func (b *batch) free() []modp.Vector { return b.vectors[b.pivots():] }

// rowsOf returns the lower rows that a pass takes.
func (m *matrix) rowsOf(pass int) []row {
	return m.lower[pass*modp.Lanes : min((pass+1)*modp.Lanes, len(m.lower))]
}

// loadRows takes the next 16 lower rows and reduces them by the upper ones.
func (b *batch) loadRows(t *work.Task, pass int) {
	clear(b.vectors)
	for lane, r := range b.rowsOf(pass) {
		if r.lead != noLead {
			b.vectors[r.lead][lane] = -1
		}
		coefs := b.tables[r.family][r.start:]
		for k, column := range r.columns {
			b.vectors[column][lane] = coefs[k]
		}
	}
	b.reduce(t)
}

// loadCombinations takes 16 random combinations of the lower rows and reduces them.
func (b *batch) loadCombinations(t *work.Task, round uint64, pass int) {
	clear(b.vectors)
	random := rand.NewPCG(round<<32|uint64(b.field.Prime()), uint64(pass))
	for _, p := range b.lowerPanels {
		leads := p.Sources
		b.factors, b.sources = slices.Grow(b.factors[:0], len(leads))[:len(leads)], b.sources[:0]
		for k, lead := range leads {
			b.field.Randomize(&b.factors[k], random)
			if b.sources = append(b.sources, uint32(k)); lead != noLead {
				b.field.Combine(&b.vectors[lead], b.factors, b.sources[k:], []int32{-1})
			}
		}
		p.Sources, p.Coefs = b.sources, b.tables[p.family]
		addProduct(t, b.field, b.vectors, b.factors, p.Block)
	}
	b.reduce(t)
}

// reduce applies the upper rows. What is left in the pivot columns means nothing.
func (b *batch) reduce(t *work.Task) {
	t.Spend(b.columns / 4)
	for i := range b.upperPanels {
		p := &b.upperPanels[i]
		b.sources, b.starts = b.sources[:0], b.starts[:0]
		for k, lead := range p.Sources {
			if !b.vectors[lead].IsZero() {
				b.sources, b.starts = append(b.sources, lead), append(b.starts, p.Starts[k])
			}
		}
		if len(b.sources) > 0 {
			block := modp.Block{Coefs: b.tables[p.family], Starts: b.starts, Sources: b.sources, Targets: p.Targets}
			addProduct(t, b.field, b.vectors, b.vectors, block)
		}
	}
}

func addProduct(t *work.Task, field *modp.Field, to, from []modp.Vector, block modp.Block) {
	t.Spend(1 + (len(block.Sources)+4)*len(block.Targets)/32)
	field.AddProduct(to, from, block)
}

// extract returns the rows in the given lanes, as far as they lie in the given free columns.
func (b *batch) extract(rules []rule[int32], columns []uint32) {
	vectors := b.free()
	var counts [modp.Lanes]int
	occupied := b.sources[:0]
	for _, column := range columns {
		if v := &vectors[column]; !v.IsZero() {
			occupied = append(occupied, column)
			for lane := range rules {
				counts[lane] += int(uint32(v[lane]|-v[lane]) >> 31)
			}
		}
	}
	b.sources = occupied
	for lane := range rules {
		kept, coefs := make([]uint32, counts[lane]+1), make([]int32, counts[lane]+1)
		next := 0
		for _, column := range occupied {
			c := vectors[column][lane]
			kept[next], coefs[next] = column, c
			next += int(uint32(c|-c) >> 31)
		}
		rules[lane].columns, rules[lane].coefs = kept[:next], coefs[:next]
	}
}

// normalForms reduces each lower row by the upper ones alone.
func normalForms(t *work.Task, batches []*batch) []rule[int32] {
	m := batches[0].matrix
	rules, columns := make([]rule[int32], len(m.lower)), modp.Iota(m.columns-m.pivots())
	inTurns(t, batches, (len(rules)+modp.Lanes-1)/modp.Lanes, func(b *batch, t *work.Task, pass int) {
		b.loadRows(t, pass)
		b.extract(rules[pass*modp.Lanes:][:len(m.rowsOf(pass))], columns)
	})
	return rules
}

// inTurns shares independent passes among the batches.
func inTurns(t *work.Task, batches []*batch, passes int, do func(b *batch, t *work.Task, pass int)) {
	t.Parallel(min(len(batches), passes), func(t *work.Task, i int) {
		for pass := i; pass < passes; pass += len(batches) {
			do(batches[i], t, pass)
		}
	})
}

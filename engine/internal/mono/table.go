package mono

import (
	"cmp"
	"slices"

	"staircase/engine/internal/work"
)

// An ID stands for a monomial in a [Table]. IDs count from 0, so they can index slices.
type ID uint32

// OneID is the monomial 1 in every table.
const OneID ID = 0

// maxTableWords bounds the memory of a table, to about a gigabyte.
const maxTableWords = 1 << 27

// A Table interns monomials, so that inner loops handle small integers.
//
// The hash is linear in the exponents, which makes the hash of a product one addition
// (Monagan and Pearce, A compact parallel implementation of F4, 2015). Exponents are
// packed eight to a word; when one outgrows its field the table repacks itself with
// wider fields, and all IDs stay valid.
type Table struct {
	packing
	order    *Order
	graded   bool // whether the order compares degrees first
	wordwise bool // whether the order then compares the packed words

	packed  []uint64 // the exponents of each monomial in turn
	entries []entry
	monos   []Mono // unpacked on demand
	slots   []ID   // open addressing; ID+1, or 0 if free
	scratch []uint64
	spare   Mono
	slab    Mono // memory for monos
}

type entry struct {
	hash   uint32
	degree int
	mask   Mask
}

// NewTable returns a table that holds only 1.
func NewTable(order *Order) *Table {
	n := order.vars
	t := &Table{order: order, slots: make([]ID, 64), spare: One(n)}
	grevlex, grlex := order.Equal(Grevlex(n)), order.Equal(Grlex(n))
	t.graded = grevlex || grlex
	t.wordwise = t.graded || order.Equal(Lex(n))
	t.packing = newPacking(n, 8, grevlex)
	t.scratch = make([]uint64, t.words)
	t.Intern(t.spare)
	return t
}

// Len returns the number of monomials; all IDs are below it.
func (t *Table) Len() int { return len(t.entries) }

// Degree returns the total degree of a.
func (t *Table) Degree(a ID) int { return t.entries[a].degree }

// Mask returns the divisibility mask of a.
func (t *Table) Mask(a ID) Mask { return t.entries[a].mask }

func (t *Table) wordsOf(a ID) []uint64 { return t.packed[int(a)*t.words:][:t.words] }

// Intern returns the ID of m.
func (t *Table) Intern(m Mono) ID {
	for !t.pack(t.scratch, m) {
		t.widen()
	}
	return t.find(hashOf(m))
}

func hashOf(m Mono) uint32 {
	var hash uint32
	factor := uint64(0x9e3779b97f4a7c15)
	for _, e := range m {
		factor = factor*6364136223846793005 + 1442695040888963407
		hash += e * (uint32(factor>>32) | 1)
	}
	return hash
}

// Mono returns the monomial with the given ID. Repeated calls share one slice.
func (t *Table) Mono(a ID) Mono {
	if int(a) >= len(t.monos) {
		t.monos = append(t.monos, make([]Mono, t.Len()-len(t.monos))...)
	}
	if t.monos[a] == nil {
		if t.slab == nil || len(t.slab) < t.vars {
			t.slab = make(Mono, t.vars*min(t.Len(), 64))
		}
		t.monos[a], t.slab = t.slab[:t.vars:t.vars], t.slab[t.vars:]
		t.unpack(t.monos[a], t.wordsOf(a))
	}
	return t.monos[a]
}

// Mul returns a·b.
func (t *Table) Mul(a, b ID) ID {
	x, y := t.wordsOf(a), t.wordsOf(b)
	var all uint64
	for i := range t.scratch {
		sum := x[i] + y[i]
		t.scratch[i] = sum
		all |= sum
	}
	if all&t.guards != 0 || t.width == 64 {
		return t.Intern(t.Mono(a).Mul(t.Mono(b)))
	}
	return t.find(t.entries[a].hash + t.entries[b].hash)
}

// Div returns a/b; b must divide a.
func (t *Table) Div(a, b ID) ID {
	x, y := t.wordsOf(a), t.wordsOf(b)
	for i := range t.scratch {
		t.scratch[i] = x[i] - y[i]
	}
	return t.find(t.entries[a].hash - t.entries[b].hash)
}

// LCM returns the least common multiple.
func (t *Table) LCM(a, b ID) ID {
	x, y := t.wordsOf(a), t.wordsOf(b)
	for i := range t.scratch {
		t.scratch[i] = t.lcm(x[i], y[i])
	}
	t.unpack(t.spare, t.scratch)
	return t.find(hashOf(t.spare))
}

// Compare returns -1, 0 or 1 as a is smaller than, equal to or larger than b.
func (t *Table) Compare(a, b ID) int {
	if !t.wordwise {
		return t.order.Compare(t.Mono(a), t.Mono(b))
	}
	if da, db := t.entries[a].degree, t.entries[b].degree; t.graded && da != db {
		return cmp.Compare(da, db)
	}
	if t.reversed {
		a, b = b, a
	}
	return slices.Compare(t.wordsOf(a), t.wordsOf(b))
}

func (t *Table) slotOf(hash uint32) int {
	return int(uint64(hash*0x9e3779b1) * uint64(len(t.slots)) >> 32)
}

// find returns the ID of the monomial in scratch, adding it if it is new.
func (t *Table) find(hash uint32) ID {
	slot := t.slotOf(hash)
	for ; t.slots[slot] != 0; slot = (slot + 1) & (len(t.slots) - 1) {
		if id := t.slots[slot] - 1; slices.Equal(t.scratch, t.wordsOf(id)) {
			return id
		}
	}
	id := ID(len(t.entries))
	t.unpack(t.spare, t.scratch)
	t.packed = append(t.packed, t.scratch...)
	t.entries = append(t.entries, entry{hash, t.spare.Degree(), MaskOf(t.spare)})
	t.slots[slot] = id + 1
	if 2*len(t.entries) > len(t.slots) {
		t.grow()
	}
	return id
}

func (t *Table) grow() {
	t.slots = make([]ID, 2*len(t.slots))
	for id, e := range t.entries {
		slot := t.slotOf(e.hash)
		for t.slots[slot] != 0 {
			slot = (slot + 1) & (len(t.slots) - 1)
		}
		t.slots[slot] = ID(id + 1)
	}
	if t.Len()*(t.words+4) > maxTableWords/2 {
		work.Exceed("the computation exceeds the limit of %d monomials in memory", t.Len()-1)
	}
}

func (t *Table) widen() {
	wider := newPacking(t.vars, 2*t.width, t.reversed)
	packed, m := make([]uint64, t.Len()*wider.words), One(t.vars)
	for id := range t.Len() {
		t.unpack(m, t.wordsOf(ID(id)))
		wider.pack(packed[id*wider.words:][:wider.words], m)
	}
	t.packing, t.packed, t.scratch = wider, packed, make([]uint64, wider.words)
}

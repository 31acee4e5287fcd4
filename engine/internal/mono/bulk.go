package mono

import (
	"cmp"
	"slices"
)

// AppendProducts appends m times each of the monomials.
func (t *Table) AppendProducts(products []ID, m ID, monos []ID) []ID {
	if m == OneID {
		return append(products, monos...)
	}
	hash := t.entries[m].hash
	for _, a := range monos {
		// Most products are known and sit in their first slot. Words that equal a sum of
		// words have no guard set, so that sum has not overflowed.
		found := t.slots[t.slotOf(hash+t.entries[a].hash)] - 1
		if found == ^ID(0) || !t.isProduct(found, m, a) {
			found = t.Mul(m, a)
		}
		products = append(products, found)
	}
	return products
}

func (t *Table) isProduct(c, a, b ID) bool {
	x, y, z := int(a)*t.words, int(b)*t.words, int(c)*t.words
	var difference uint64
	for i := range t.words {
		difference |= (t.packed[x+i] + t.packed[y+i]) ^ t.packed[z+i]
	}
	return difference == 0
}

// SortFalling sorts distinct monomials from the largest down.
func (t *Table) SortFalling(monos []ID) {
	if !t.wordwise || t.width > 16 {
		slices.SortFunc(monos, func(a, b ID) int { return t.Compare(b, a) })
		return
	}
	// A key holds the degree, if the order compares it, and the leading exponents.
	type keyed struct {
		key uint64
		id  ID
	}
	list := make([]keyed, len(monos))
	for i, m := range monos {
		key := t.packed[int(m)*t.words]
		if t.reversed {
			key = ^key
		}
		if t.graded {
			key = uint64(t.entries[m].degree)<<32 | key>>32
		}
		list[i] = keyed{key, m}
	}
	slices.SortFunc(list, func(a, b keyed) int {
		if a.key != b.key {
			return cmp.Compare(b.key, a.key)
		}
		return t.Compare(b.id, a.id)
	})
	for i, item := range list {
		monos[i] = item.id
	}
}

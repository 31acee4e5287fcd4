package f4

import (
	"cmp"
	"math"
	"slices"

	"staircase/engine/internal/modp"
)

// Polynomials are held as rewriting rules, lead → tail, which stand for lead − tail.
// The polynomials that one matrix yields mostly have the same monomials in their tails.
// Such a family is stored as one dense table of coefficients. Its multiples by a monomial
// share one list of columns, so a matrix is a patchwork of dense blocks and holds nothing
// per entry.

// A place locates the tail of a polynomial in the table of its family.
type place struct {
	family uint32
	start  uint32 // where its first coefficient is
	skip   uint32 // how many monomials of the family come before that
}

// noLead is the lead of a row that is all tail, such as a generator.
const noLead = math.MaxUint32

// A row is a monomial times a rule.
type row struct {
	place
	lead    uint32
	block   uint32   // the same for the rows of one family and multiplier
	columns []uint32 // of the tail
}

// A matrix has an upper row for each of its first columns, the pivots, and lower rows to
// be reduced by those. Among the pivots and among the other columns, the free ones,
// the monomials fall.
type matrix struct {
	columns      int
	upper, lower []row
	// normalForms asks for the lower rows reduced one by one, not for their echelon form.
	normalForms bool
	// independent says that no lower row is expected to vanish.
	independent bool

	upperPanels, lowerPanels []panel // made by schedule
}

func (m *matrix) pivots() int { return len(m.upper) }

func entries(rows []row) int {
	count := 0
	for i := range rows {
		count += len(rows[i].columns) + 1
	}
	return count
}

// A panel is rows of one block that can be applied at once. Its sources are their leads.
type panel struct {
	family uint32
	modp.Block
}

// schedule groups the upper rows into panels, in a sequence in which they can be applied.
//
// A row can be applied once the entry under its lead is final, and must be before any
// pivot in its tail is. So the rows of a block wait for each other up to the first such
// pivot, and a panel is applied at its last lead.
func (m *matrix) schedule() {
	var groups [][]row
	for _, rows := range byBlock(m.upper) {
		first, due := 0, uint32(math.MaxUint32)
		for i := range rows {
			if rows[i].lead >= due {
				groups = append(groups, rows[first:i])
				first, due = i, math.MaxUint32
			}
			if i == first || rows[i].skip < rows[i-1].skip {
				due = min(due, m.firstPivot(rows[i].columns))
			}
		}
		groups = append(groups, rows[first:])
	}
	slices.SortFunc(groups, func(a, b []row) int { return cmp.Compare(a[len(a)-1].lead, b[len(b)-1].lead) })
	m.upperPanels = newPanels(groups)
}

func (m *matrix) firstPivot(columns []uint32) uint32 {
	for _, c := range columns {
		if int(c) < m.pivots() {
			return c
		}
	}
	return math.MaxUint32
}

// byBlock returns copies of the rows, grouped by block and otherwise in their sequence.
func byBlock(rows []row) [][]row {
	var sizes []int
	for i := range rows {
		for int(rows[i].block) >= len(sizes) {
			sizes = append(sizes, 0)
		}
		sizes[rows[i].block]++
	}
	groups, slab := make([][]row, len(sizes)), make([]row, len(rows))
	for b, size := range sizes {
		groups[b], slab = slab[:0:size], slab[size:]
	}
	for i := range rows {
		groups[rows[i].block] = append(groups[rows[i].block], rows[i])
	}
	return slices.DeleteFunc(groups, func(group []row) bool { return len(group) == 0 })
}

// newPanels gives each group the columns of its longest row. The others have zeros there.
func newPanels(groups [][]row) []panel {
	count := 0
	for _, rows := range groups {
		count += len(rows)
	}
	panels, slab := make([]panel, len(groups)), make([]uint32, 2*count)
	for i, rows := range groups {
		longest := slices.MinFunc(rows, func(a, b row) int { return cmp.Compare(a.skip, b.skip) })
		n := len(rows)
		p := panel{longest.family, modp.Block{Targets: longest.columns, Sources: slab[:n], Starts: slab[n : 2*n]}}
		for k := range rows {
			p.Sources[k], p.Starts[k] = rows[k].lead, rows[k].start-rows[k].skip+longest.skip
		}
		panels[i], slab = p, slab[2*n:]
	}
	return panels
}

package pictures

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/eval"
	"staircase/engine/internal/groebner"
	"staircase/engine/internal/hilbert"
	"staircase/engine/internal/mono"
	"staircase/engine/internal/picture"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/render"
	"staircase/engine/internal/work"
)

var staircaseFunctions = []eval.Function{
	{
		Signature: "staircase(I)",
		Help: "The leading ideal and the standard monomials, as tiles in two variables and as cubes in three, " +
			"and the Hilbert function. Pointing at a monomial shows its normal form.",
		Options: []eval.Option{orderOption},
		Example: "ring Q[x, y]\nstaircase(ideal(x^3 - y^2, x^2 y - x, y^4 - x y))",
		Run:     staircase,
	},
	{
		Signature: "hilbert_function(I)",
		Help:      "The Hilbert function as a table and a plot, until it has become a polynomial. The value is the list of H(0), H(1), …",
		Options:   []eval.Option{{Name: "max_degree", Help: "The last degree to show, at most 200."}},
		Example:   "ring Q[x, y, z]\nhilbert_function(ideal(y - x^2, z - x^3))",
		Run: func(c *eval.Call) eval.Value {
			last := c.Option("max_degree").CountOr(-1)
			if last > 200 {
				c.Option("max_degree").Fail("the table has a limit of degree 200; hilbert_function(I, t) gives any one value")
			}
			values, blocks := hilbertFunction(c.Task, c.Args[0].Ideal(), last)
			return eval.Shown(eval.ListOf(values, func(n *big.Int) eval.Value { return eval.Rational(coeff.BigInt(n)) }), blocks...)
		},
	},
}

func staircase(c *eval.Call) eval.Value {
	id, r := c.Args[0].Ideal(), c.Ring.Poly.WithOrder(c.Order())
	basis := id.BasisIn(c.Task, r.Order)
	s, leads := &picture.Staircase{Names: r.Names}, poly.Leads(basis)
	for i, lead := range leads {
		s.Corners = append(s.Corners, picture.Corner{At: lead, Name: "g" + strconv.Itoa(i+1)})
	}
	leading := c.GivenIdeal(groebner.FromBasis(r, poly.Each(basis, poly.Poly.LT)))
	count := "infinitely many standard monomials"
	if hilbert.IsFinite(r.Vars(), leads) {
		count = hilbert.Degree(c.Task, r.Vars(), leads).String() + " standard monomial"
		if !strings.HasPrefix(count, "1 ") {
			count += "s"
		}
	}
	summary := render.Say("The leading monomials generate %v and leave %v.", leading, count)

	forms := newNormalForms(c.Task, r, basis)
	block, drawn := s.Block("Point at a monomial, or use the arrow keys, to see its normal form.", forms.explain)
	if !drawn {
		block = whyNoPicture(r)
	}
	values, function := hilbertFunction(c.Task, id, -1)
	text := func() []string {
		return append(s.Lines(), summary.Plain(), render.Say("The Hilbert function begins %v.", render.Func(func(p *render.Printer) {
			p.List(min(len(values), 16), func(i int) { p.Coefficient(coeff.Z, coeff.BigInt(values[i])) })
		})).Plain())
	}
	return eval.Explained(leading, text, summary, block, render.Section{Title: "Hilbert function", Blocks: function})
}

func whyNoPicture(r *poly.Ring) render.Sentence {
	if r.Vars() > 3 {
		return render.Say("A staircase can be drawn in at most three variables.")
	}
	return render.Say("This staircase has too many steps to be drawn.")
}

// normalForms finds the normal forms of the monomials of a picture, which come after their divisors.
type normalForms struct {
	task    *work.Task
	ring    *poly.Ring
	basis   []poly.Poly
	reducer *poly.Reducer
	known   map[string]poly.Poly
	budget  int
}

func newNormalForms(t *work.Task, r *poly.Ring, basis []poly.Poly) *normalForms {
	const budget = 20_000_000
	return &normalForms{t, r, basis, poly.NewReducer(r, basis), map[string]poly.Poly{}, budget}
}

func (n *normalForms) explain(m mono.Mono) render.Sentence {
	f := n.ring.Monomial(m)
	i := slices.IndexFunc(n.basis, func(g poly.Poly) bool { return g.LM().Divides(m) })
	if i < 0 {
		return render.Say("%v is a standard monomial: it is its own normal form.", f)
	}
	start := f
	for v, e := range m {
		if e > 0 {
			if below, ok := n.known[m.With(v, int(e)-1).Key()]; ok {
				start = below.MulTerm(coeff.One, mono.Var(len(m), v))
			}
		}
	}
	var form poly.Poly
	spent := n.task.Spent()
	finished := n.task.Within(n.budget/4, func() { form = n.reducer.Remainder(n.task, start) })
	if n.budget -= n.task.Spent() - spent; !finished {
		return render.Say("The normal form of %v is too much work for a picture; reduce computes it.", f)
	}
	n.known[m.Key()] = form
	if n.basis[i].LM().Equal(m) {
		return render.Say("%v, the leading monomial of %v, has the normal form %v", f, render.Named("g"+strconv.Itoa(i+1)), form)
	}
	return render.Say("%v has the normal form %v", f, form)
}

// hilbertFunction returns and shows the values up to the last degree or, if that is negative,
// until a little after they have become those of a polynomial.
func hilbertFunction(t *work.Task, id *groebner.Ideal, last int) (values []*big.Int, blocks []render.Block) {
	series := hilbert.NewSeries(t, id.Ring.Vars(), id.GradedLeads(t)).Affine()
	coefs, from := series.Polynomial(t)
	if last < 0 {
		last = min(max(from+2, 6), 60)
	}
	for degree := range last + 1 {
		values = append(values, series.Coefficient(t, big.NewInt(int64(degree))))
	}
	line := poly.NewRing(coeff.Q, []string{"t"}, mono.Lex(1))
	polynomial := line.Zero()
	for i, c := range coefs {
		polynomial = polynomial.Add(line.Term(c, mono.Mono{uint32(i)}))
	}
	heads := []string{"H(t)", "H(t) - H(t - 1)"}
	return values, []render.Block{
		render.Say("%v counts the independent residue classes up to degree %v. It equals %v from degree %v on.",
			render.Formula("H(t)"), render.Named("t"), polynomial, from),
		picture.Hilbert(values),
		render.Table{
			Rows: len(heads), Columns: len(values),
			RowHead:    func(row int) render.Inline { return render.Show(render.Formula(heads[row])) },
			ColumnHead: func(degree int) render.Inline { return render.Show(render.Formula("%v", degree)) },
			Cell: func(row, degree int) render.Inline {
				value := values[degree]
				if row == 1 && degree > 0 {
					value = new(big.Int).Sub(value, values[degree-1])
				}
				return render.Show(eval.Rational(coeff.BigInt(value)))
			},
		},
	}
}

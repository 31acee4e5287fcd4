package solving

import (
	"slices"
	"strings"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/eval"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/render"
	"staircase/engine/internal/roots"
	"staircase/engine/internal/zerodim"
)

// An algebraic value has no place in the ring; it can only be shown.
type algebraic struct{ render.Printable }

func (algebraic) Noun() string { return "an algebraic number" }

func formula(text string) algebraic {
	return algebraic{render.Func(func(p *render.Printer) { p.Formula(text) })}
}

// addComplex adds one row for each solution of a system over Q.
func (s *solutions) addComplex(c *eval.Call, orbits []zerodim.Orbit, precision zerodim.Precision) {
	var defining, forms []poly.Poly
	labels, realCount := map[int]render.Inline{}, 0
	for _, point := range zerodim.Points(c.Task, orbits, precision) {
		r, coordinates := row{multiplicity: orbits[point.Orbit].Multiplicity}, eval.List{}
		for _, x := range point.Coordinates {
			if x.Exact != nil && precision == defaultPrecision {
				const digitsBesideExact = 6
				x.Re, x.Im = roots.Round(x.Re.Value, digitsBesideExact), roots.Round(x.Im.Value, digitsBesideExact)
			}
			value, cell := Coordinate(x)
			coordinates, r.cells = append(coordinates, value), append(r.cells, cell)
		}
		if _, known := labels[point.Orbit]; !known && slices.ContainsFunc(point.Coordinates, func(x zerodim.Number) bool { return x.Exact == nil }) {
			_, f := orbits[point.Orbit].Minimal.Primitive()
			defining, forms = append(defining, f.In(s.line, 0)), append(forms, orbits[point.Orbit].Form)
			labels[point.Orbit] = render.Show(render.Named(indexed("p", len(defining)-1)))
		}
		if point.Real {
			realCount++
		}
		r.value, r.origin = coordinates, labels[point.Orbit]
		s.add(r, 1)
	}
	if defining != nil {
		s.origin, s.remarks = "defined by", []render.Sentence{digitsRemark(precision)}
		rows, t := render.PolyList("", defining), s.line.Var(0)
		rows.Label = func(k int) string {
			return render.String(render.LaTeX, render.Formula("%v = %v", t, forms[k])) + `\colon\quad ` + render.Numbered("p")(k)
		}
		s.details = []render.Block{render.Section{Title: "Defining polynomials", Collapsed: true, Blocks: []render.Block{
			render.Say("The roots of each polynomial are the values of its %v at a set of conjugate solutions.", t), rows,
		}}}
	}
	s.summarise(realCount, "real")
}

// Coordinate returns a number as a value and as a cell of the table.
func Coordinate(x zerodim.Number) (eval.Value, render.Printable) {
	var value eval.Value
	switch {
	case x.Exact != nil && x.Exact.Scale.IsZero():
		value = eval.Rational(x.Exact.Rational)
	case x.Exact != nil:
		exact := formula(surdText(*x.Exact))
		if x.Exact.Radicand.BitLen() == 1 {
			return exact, exact
		}
		return exact, render.Func(func(p *render.Printer) {
			if exact.Print(p); p.Dialect == render.LaTeX {
				render.Formula(" ≈ %v", formula(decimalText(x))).Print(p)
			}
		})
	case x.Im.Value.IsZero():
		value = eval.Decimal(x.Re.Value, x.Re.Full)
	default:
		value = formula(decimalText(x))
	}
	return value, value
}

func decimalText(x zerodim.Number) string {
	if x.Im.Value.IsZero() {
		return x.Re.Full
	}
	return sumText(x.Re.Full, x.Im.Full, "i")
}

func surdText(x zerodim.Surd) string {
	var factors []string
	if size := coeff.Z.Abs(x.Radicand); !size.IsOne() {
		factors = append(factors, "sqrt("+coeff.Text(coeff.Z, size)+")")
	}
	if x.Radicand.Sign() < 0 {
		factors = append(factors, "i")
	}
	return sumText(coeff.Text(coeff.Q, x.Rational), coeff.Text(coeff.Q, x.Scale), strings.Join(factors, "*"))
}

// sumText writes a + b·unit for a nonzero b, without a needless 0 or 1.
func sumText(a, b, unit string) string {
	b, negative := strings.CutPrefix(b, "-")
	if b != "1" {
		unit = b + "*" + unit
	}
	switch {
	case a == "0" && negative:
		return "-" + unit
	case a == "0":
		return unit
	case negative:
		return a + " - " + unit
	}
	return a + " + " + unit
}

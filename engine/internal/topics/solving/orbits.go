package solving

import (
	"slices"

	"staircase/engine/internal/coeff"
	"staircase/engine/internal/eval"
	"staircase/engine/internal/field"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/render"
	"staircase/engine/internal/upoly"
	"staircase/engine/internal/zerodim"
)

// addOrbits adds the points in the field, and then the sets of conjugates.
func (s *solutions) addOrbits(c *eval.Call, orbits []zerodim.Orbit) {
	type point struct {
		coordinates  []coeff.Elem
		multiplicity int
	}
	var points []point
	for _, o := range orbits {
		if o.IsRational() {
			points = append(points, point{o.Point(c.Task), o.Multiplicity})
		}
	}
	slices.SortStableFunc(points, func(a, b point) int { return zerodim.ComparePoints(s.ring.Coeffs, a.coordinates, b.coordinates) })
	for _, point := range points {
		s.add(plainRow(coefficients(c, point.coordinates), point.multiplicity), 1)
	}
	for _, o := range slices.DeleteFunc(orbits, zerodim.Orbit.IsRational) {
		if o.Minimal.Degree() == 2 && s.ring.Coeffs.Characteristic().Sign() == 0 {
			s.addPair(c, o)
			continue
		}
		s.add(s.orbitRow(c, o), o.Minimal.Degree())
		s.origin, s.remarks = "where", []render.Sentence{render.Say("Each root %v of an equation gives one solution.", s.line.Var(0))}
	}
	if field.HasParameters(s.ring.Coeffs) {
		s.remarks = append(s.remarks, render.Say("For special values of the parameters, solutions may merge."))
	}
	s.summarise(len(points), "in "+s.ring.Coeffs.String())
}

func (s *solutions) orbitRow(c *eval.Call, o zerodim.Orbit) row {
	equation := render.Formula("%v = 0", defined(c, o.Minimal.In(s.line, 0)))
	r := row{multiplicity: o.Multiplicity, origin: render.Show(equation)}
	for i, cell := range s.coordinates(c, o) {
		if o.Power > 1 {
			cell = render.Formula("%v = %v", raised(s.ring.Var(i), o.Power), cell)
		}
		r.cells = append(r.cells, cell)
	}
	point := render.Func(func(p *render.Printer) { p.List(len(r.cells), func(i int) { r.cells[i].Print(p) }) })
	r.value = algebraic{render.Func(func(p *render.Printer) {
		p.Call("where", 2, func(i int) { []render.Printable{point, equation}[i].Print(p) })
	})}
	return r
}

// coordinates writes the variables as polynomials in the root. With parameters these can be
// far longer than the quotients of the representation, which then take their place.
func (s *solutions) coordinates(c *eval.Call, o zerodim.Orbit) (cells []render.Printable) {
	const budget = 2_000_000
	inRoot := func(f upoly.Poly) poly.Poly { return defined(c, f.In(s.line, 0)) }
	var values []upoly.Poly
	if divide := func() { values = o.Coordinates(c.Task) }; field.HasParameters(s.ring.Coeffs) {
		c.Task.Within(budget, divide)
	} else {
		divide()
	}
	line := upoly.Over(c.Task, s.ring.Coeffs)
	for i, numerator := range o.Numerators {
		switch {
		case values != nil:
			cells = append(cells, render.Formula("%v", inRoot(values[i])))
		case o.Form.Equal(s.ring.Var(i)):
			cells = append(cells, render.Formula("%v", s.line.Var(0)))
		default:
			cells = append(cells, render.Formula("(%v)/(%v)", inRoot(line.Rem(numerator, o.Minimal)), inRoot(line.Rem(o.Denominator, o.Minimal))))
		}
	}
	return cells
}

// addPair writes two conjugates with a square root, in characteristic 0.
func (s *solutions) addPair(c *eval.Call, o zerodim.Orbit) {
	k, coordinates := s.ring.Coeffs, o.Coordinates(c.Task)
	centre := coeff.Div(k, o.Minimal[1], coeff.FromInt(k, -2))
	square := defined(c, s.ring.Const(k.Sub(k.Mul(centre, centre), o.Minimal[0])))
	root := poly.NewRing(k, []string{"sqrt(" + square.String() + ")"}, s.line.Order)
	for _, sign := range []int{-1, 1} {
		var values eval.List
		for _, x := range coordinates {
			value := upoly.New(upoly.Over(c.Task, k).Eval(x, centre), k.Mul(x.Coef(1), coeff.FromInt(k, sign)))
			if value.Degree() < 1 {
				values = append(values, coefficients(c, []coeff.Elem{value.Coef(0)})...)
			} else {
				values = append(values, formula(defined(c, value.In(root, 0)).String()))
			}
		}
		s.add(plainRow(values, o.Multiplicity), 1)
	}
}

func plainRow(coordinates eval.List, multiplicity int) row {
	r := row{value: coordinates, multiplicity: multiplicity}
	for _, x := range coordinates {
		r.cells = append(r.cells, x)
	}
	return r
}

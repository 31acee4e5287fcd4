package picture

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"staircase/engine/internal/curve"
	"staircase/engine/internal/poly"
	"staircase/engine/internal/render"
	"staircase/engine/internal/work"
)

// A Plot shows curves and points in the plane.
type Plot struct {
	Description string
	Axes        [2]string
	Curves      []Curve
	Solutions   []Solution
	// Means says in the legend what the solutions are.
	Means render.Sentence
	Home  curve.View
}

// A Curve is the real zeros of some squarefree polynomials over Q.
type Curve struct {
	Means   render.Sentence
	Factors []poly.Poly
	// Singular lists points of the curve among which are the isolated ones.
	Singular []curve.Point
}

// A Solution is a marked point, and what pointing at it shows.
type Solution struct {
	At      curve.Point     `json:"at"`
	Readout render.Sentence `json:"readout"`
}

// Surround returns a view that shows all the points with a margin. Its scales are
// equal unless that would squeeze the points into a strip.
func Surround(points []curve.Point) curve.View {
	if len(points) == 0 {
		return curve.View{Radius: point{3, 3}}
	}
	var view curve.View
	for i := range view.Centre {
		low, high := points[0][i], points[0][i]
		for _, p := range points {
			low, high = min(low, p[i]), max(high, p[i])
		}
		view.Centre[i], view.Radius[i] = low/2+high/2, 1.35*(high/2-low/2)
	}
	distance := max(math.Abs(view.Centre[0]), math.Abs(view.Centre[1]))
	narrow, wide := min(view.Radius[0], view.Radius[1]), max(view.Radius[0], view.Radius[1])
	switch {
	case wide <= 1e-9*distance:
		view.Radius = point{max(2, distance/2), max(2, distance/2)}
	case narrow > wide/12 || narrow <= 1e-9*max(wide, distance):
		view.Radius = point{wide, wide}
	}
	return view
}

// A tracing is the Tracing of web/src/widgets/protocol.ts.
type tracing struct {
	View   [4]float64 `json:"view"`
	Extent int        `json:"extent"`
	Paths  []string   `json:"paths"`
	Points [][]point  `json:"points"`
	Failed bool       `json:"failed,omitempty"`

	lines [][][]point // of each curve
}

// trace gives up after a fixed amount of work, since the page asks for it outside any run.
func (p *Plot) trace(t *work.Task, view curve.View) tracing {
	const extent, budget = 8000, 100_000_000
	tr := tracing{View: [4]float64{view.Centre[0], view.Centre[1], view.Radius[0], view.Radius[1]}, Extent: extent, Paths: []string{}, Points: [][]point{}}
	tr.Failed = !t.Within(budget, func() {
		for _, c := range p.Curves {
			var lines [][]point
			for _, f := range c.Factors {
				lines = append(lines, curve.Trace(t, f, view)...)
			}
			var path strings.Builder
			for _, line := range lines {
				separator := "M"
				for _, at := range line {
					path.WriteString(separator + strconv.Itoa(int(math.Round(at[0]*extent))) + " " + strconv.Itoa(int(math.Round(at[1]*extent))))
					separator = " "
				}
			}
			tr.lines, tr.Paths, tr.Points = append(tr.lines, lines), append(tr.Paths, path.String()), append(tr.Points, append([]point{}, c.Singular...))
		}
	})
	return tr
}

// aspect is the width of a plot over its height, in documents and at most on the page.
const aspect = 1.5

// Block returns the plot, which the page can pan and zoom.
func (p *Plot) Block(t *work.Task) render.Block {
	styles, legend := []string{}, []Key{}
	for i, c := range p.Curves {
		styles, legend = append(styles, seriesClass(i)), append(legend, Key{seriesStyle("curve", i), c.Means})
	}
	if p.Means != nil {
		legend = append(legend, Key{"solution", p.Means})
	}
	wide := p.Home
	wide.Radius[0] *= aspect
	first := p.trace(t, wide)
	data := func(ref string, tr tracing) any {
		return map[string]any{
			"ref": ref, "description": p.Description, "axes": [2][]run{axisLabel(p.Axes[0]).runs, axisLabel(p.Axes[1]).runs},
			"home":   [4]float64{p.Home.Centre[0], p.Home.Centre[1], p.Home.Radius[0], p.Home.Radius[1]},
			"styles": styles, "legend": legend, "marks": append([]Solution{}, p.Solutions...), "tracing": tr,
		}
	}
	window := func(ref string, at render.Position) any {
		view := curve.View{Centre: point(at.View[:2]), Radius: point(at.View[2:])}
		if !isSensible(view) {
			return data(ref, first)
		}
		return data(ref, p.trace(work.Background(), view))
	}
	static := []render.Block{p.figure(wide, first).Static(p.Description)}
	for i, key := range legend {
		colour := "circles"
		if i < len(p.Curves) {
			colour = seriesNames[i%len(series)]
		}
		static = append(static, slices.Concat(key.Means, render.Say(" (%v)", colour)))
	}
	return render.Widget{Kind: "plot", Window: window, Static: static}
}

// isSensible reports whether floating point can tell the pixels of a view apart.
func isSensible(view curve.View) bool {
	for i, radius := range view.Radius {
		if !(radius > 1e-200 && radius < 1e200 && math.Abs(view.Centre[i]) < 1e14*radius) {
			return false
		}
	}
	return true
}

// axisLabel sets a name, which may follow a word: "Re x".
func axisLabel(title string) *label {
	if word, name, found := strings.Cut(title, " "); found {
		return plainLabel(word+" ", 16).name(name)
	}
	return nameLabel(title, 16)
}

// figure lays the plot out for documents.
func (p *Plot) figure(view curve.View, tr tracing) *Figure {
	const height, width, top, bottom = 320, 320 * aspect, 24, 24
	step := func(i int) float64 { return roundStep(view.Radius[i] / [2]float64{3.5, 3}[i]) }
	left := 24 + plainLabel(tickText(math.Round(view.Centre[1]/step(1)+3)*step(1), step(1)), 12).width()
	f := &Figure{width: left + width + 16 + axisLabel(p.Axes[0]).width(), height: top + height + bottom}
	pixel := func(at point) point {
		return point{left + (min(max(at[0], -1), 1)+1)/2*width, top + (1-min(max(at[1], -1), 1))/2*height}
	}
	relative := func(i int, x float64) float64 { return (x - view.Centre[i]) / view.Radius[i] }
	for i := range p.Axes {
		for k := math.Ceil((view.Centre[i] - view.Radius[i]) / step(i)); relative(i, k*step(i)) <= 1; k++ {
			from, to, style := point{-1, -1}, point{1, 1}, "grid"
			from[i], to[i] = relative(i, k*step(i)), relative(i, k*step(i))
			if k == 0 {
				style = "axis"
			}
			tick, at := plainLabel(tickText(k*step(i), step(i)), 12), pixel(from)
			at[1-i] += [2]float64{12, -6 - tick.width()/2}[i]
			f.add(line(style, pixel(from), pixel(to)))
			f.add(text("faint", at, tick))
		}
	}
	f.add(rectangle("axis", pixel(point{-1, -1}), pixel(point{1, 1})))
	f.add(text("label", point{left + width + 8 + axisLabel(p.Axes[0]).width()/2, top + height}, axisLabel(p.Axes[0])))
	f.add(text("label", point{left, top - 12}, axisLabel(p.Axes[1])))
	mark := func(style string, at point, radius float64) {
		if at = (point{relative(0, at[0]), relative(1, at[1])}); max(math.Abs(at[0]), math.Abs(at[1])) <= 1 {
			f.add(disc(style, pixel(at), radius))
		}
	}
	for i, lines := range tr.lines {
		for _, points := range lines {
			s := line(seriesStyle("curve", i))
			for _, at := range points {
				s.points = append(s.points, pixel(at))
			}
			f.add(s)
		}
		for _, at := range p.Curves[i].Singular {
			mark(seriesStyle("point", i), at, 2.5)
		}
	}
	for _, solution := range p.Solutions {
		mark("solution", solution.At, 4.5)
	}
	return f
}

package bases

import (
	"staircase/engine/internal/eval"
)

var basisFunctions = []eval.Function{
	{
		Signature: "groebner(I)",
		Help:      "The reduced Gröbner basis: monic, by rising leading monomial.",
		Options: []eval.Option{
			{Name: "order", Help: "A monomial order to use instead of the ring's."},
			{Name: "method", Help: "`f4` or `buchberger`. Without it the fastest road is chosen.", Words: []string{"auto", "f4", "buchberger"}},
		},
		Example: "ring Q[x, y]\ngroebner(ideal(x^2 + y^2 = 1, x*y = 1), order: lex)",
		Run:     basis,
	},
	{
		Signature: "reduce(f, I)",
		Help:      "The normal form of `f` modulo the ideal: its remainder on division by the Gröbner basis.",
		Example:   "ring Q[x, y]\nreduce(x^3*y, ideal(x^2 - y, y^2 - 1))",
		Run: func(c *eval.Call) eval.Value {
			return c.PolyValue(c.Args[1].Ideal().Reduce(c.Task, c.Args[0].Poly()))
		},
	},
	{
		Signature: "member(f, I)",
		Help:      "Whether the ideal contains `f`, which may also be a list or an ideal.",
		Example:   "ring Q[x, y]\nmember(x^4 - 1, ideal(x^2 - y, y^2 - 1))",
		Run: func(c *eval.Call) eval.Value {
			polys := c.Args[0].Polys()
			return eval.Bool(c.Args[1].Ideal().Contains(c.Task, polys...))
		},
	},
}

func basis(c *eval.Call) eval.Value {
	id, order := c.Args[0].Ideal(), c.Order()
	return c.BasisOf(id, order)
}

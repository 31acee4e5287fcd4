package bases

import (
	"staircase/engine/internal/coeff"
	"staircase/engine/internal/eval"
	"staircase/engine/internal/hilbert"
	"staircase/engine/internal/mono"
)

var hilbertFunctions = []eval.Function{
	{
		Signature: "dim(I)",
		Help:      "The Krull dimension of the quotient ring: 0 for finitely many solutions, 1 for a curve, -1 for the unit ideal.",
		Example:   "ring Q[x, y, z]\ndim(ideal(y - x^2, z - x^3))",
		Run: func(c *eval.Call) eval.Value {
			return eval.Int(hilbert.Dimension(c.Task, c.Ring.Poly.Vars(), gradedLeads(c)))
		},
	},
	{
		Signature: "degree(I)",
		Help:      "The degree of an ideal. In dimension 0 it counts the solutions with multiplicity.",
		Example:   "ring Q[x, y]\ndegree(ideal(x^2 + y^2 - 1, y - x^3))",
		Run: func(c *eval.Call) eval.Value {
			return eval.Rational(coeff.BigInt(hilbert.Degree(c.Task, c.Ring.Poly.Vars(), gradedLeads(c))))
		},
	},
}

// gradedLeads returns the leading monomials of the first argument in an order that compares degrees first.
func gradedLeads(c *eval.Call) []mono.Mono { return c.Args[0].Ideal().GradedLeads(c.Task) }

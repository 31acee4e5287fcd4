// Package rings holds the rings beyond polynomials over a field, and the functions on
// them: other coefficients, variables that do not commute, quotients and local rings;
// and with them involutive bases and the division of entire functions.
package rings

import (
	"slices"

	"staircase/engine/internal/eval"
)

// Topic is the chapter on rings beyond commutative fields.
var Topic = eval.Topic{
	Name: "Beyond commutative fields",
	Functions: slices.Concat(
		spanFunctions, operatorFunctions, seriesFunctions, basisFunctions, operationFunctions, tensorFunctions, wordFunctions,
		residueFunctions, localFunctions, entireFunctions, involutiveFunctions, divisionFunctions, workingFunctions),
	EquipRing: equip,
	Transfer:  transfer,
}

// withExponents are the rings whose elements are of type eval.Poly.
const withExponents = eval.AnyRing &^ eval.Free

// commuting are those in which all variables commute.
const commuting = withExponents &^ eval.Solvable

// beyond reports whether a call is made in a ring of this chapter, or on a bimodule.
func beyond(c *eval.Call) bool {
	return c.Ring.Kind != 0 || slices.ContainsFunc(c.Args, func(a *eval.Arg) bool {
		s, ok := asSpan(a)
		list, _ := a.Value().(eval.List)
		return ok && s.side == bimodule || len(list) > 0 && eval.Is[tensor](c.ArgOf(list[0], c))
	})
}

func isFree(c *eval.Call) bool { return c.Ring.Kind&eval.Free != 0 }

// given returns a test for calls that have the option.
func given(option string) func(*eval.Call) bool {
	return func(c *eval.Call) bool { return c.Option(option) != nil }
}

func must(c *eval.Call, err error) {
	if err != nil {
		c.Fail("%v", err)
	}
}

func mapped[S, T any](items []S, image func(S) T) []T {
	images := make([]T, len(items))
	for i, item := range items {
		images[i] = image(item)
	}
	return images
}

// A failer is a call or an argument, as the place of an error.
type failer interface {
	Fail(format string, args ...any)
}

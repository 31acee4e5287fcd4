package engine

import "testing"

// The basis of a computed ideal is found only when it is shown, after the call has ended.
func TestProofCoversWorkThatIsPutOff(t *testing.T) {
	const system = "ring Q[x, y, z] lex\nI := ideal(x^3 + 10^9*y*z + 1, y^3 + 7^9*x*z + x, z^2 + 3^9*x*y + y)\n"
	for call, want := range map[string]string{"radical(I)": "probable", "radical(I, proof: true)": "proved"} {
		outputs := runWith(t, NewSession(Options{}), Run{Cells: []string{system + call}})
		if notes := outputs[len(outputs)-1].Notes; len(notes) != 1 || notes[0].Kind != want {
			t.Errorf("%s: the notes are %v, want %s", call, notes, want)
		}
	}
}

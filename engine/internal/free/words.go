package free

import (
	"slices"
	"strings"

	"staircase/engine/internal/work"
)

// maxListed bounds a list of words.
const maxListed = 1 << 20

// StandardWords returns the words in n letters of which no lead is a subword, rising, up
// to the given length. With a suffix, they are those that avoid the leads when it is
// appended; with a prefix likewise. The last result says whether there are no longer ones.
func StandardWords(t *work.Task, n int, leads []Word, prefix, suffix Word, length int) (words []Word, all bool) {
	// Words grow at the end that is not marked, so that standard ones come from standard ones.
	grow, touches := func(w Word, i int) Word { return w + Letter(i) }, strings.HasSuffix
	if suffix != "" {
		grow, touches = func(w Word, i int) Word { return Letter(i) + w }, strings.HasPrefix
	}
	reducible := func(w Word) bool {
		t.Spend(4 + len(leads)/2)
		marked := prefix + w + suffix
		return slices.ContainsFunc(leads, func(lead Word) bool { return touches(marked, lead) })
	}
	level := slices.DeleteFunc([]Word{""}, reducible)
	for len(level) > 0 && len(level[0]) <= length {
		slices.SortFunc(level, Compare)
		if words = append(words, level...); len(words) > maxListed {
			work.Exceed("the standard words exceed the limit of %d", maxListed)
		}
		var next []Word
		for _, w := range level {
			for i := range n {
				next = append(next, grow(w, i))
			}
		}
		level = slices.DeleteFunc(next, reducible)
	}
	return words, len(level) == 0
}

package engine

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

const referenceHead = `# Functions

<!-- Made from the table of functions by: go test ./engine -run Reference -update -->

` + "`O?` may be left out and `J…` stands any number of times. Every function takes the option `proof: true`.\n" +
	"A name with several uses has several entries. The [language](language.md) has the rules they share.\n"

func TestReferenceIsUpToDate(t *testing.T) {
	var index, body strings.Builder
	topic, listed := "", []string{}
	for _, f := range Functions() {
		if f.Topic != topic {
			topic, listed = f.Topic, nil
			fmt.Fprintf(&index, "\n- [%s](#%s):", topic, strings.NewReplacer(" ", "-", ",", "").Replace(strings.ToLower(topic)))
			fmt.Fprintf(&body, "\n## %s\n", topic)
		}
		if !slices.Contains(listed, f.Name) {
			listed = append(listed, f.Name)
			fmt.Fprintf(&index, " `%s`", f.Name)
		}
		fmt.Fprintf(&body, "\n### `%s`\n\n%s\n\n", f.Signature, f.Help)
		for _, option := range f.Options {
			fmt.Fprintf(&body, "- `%s:` %s\n", option.Name, option.Help)
		}
		if len(f.Options) > 0 {
			body.WriteString("\n")
		}
		fmt.Fprintf(&body, "```staircase\n%s\n```\n", f.Example)
	}
	golden(t, "../docs/functions.md", referenceHead+index.String()+"\n"+body.String())
}

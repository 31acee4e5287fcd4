// Package foreign reads what people have.
package foreign

import "strings"

// Convert translates text into a cell.
func Convert(filename, text string) (cell, format string) {
	if lines := strings.SplitN(text, "\n", 3); strings.HasSuffix(filename, ".ms") && len(lines) == 3 {
		field := strings.Replace("GF("+strings.TrimSpace(lines[1])+")", "GF(0)", "Q", 1)
		return "ring " + field + "[" + lines[0] + "]\n\n" + strings.TrimRight(lines[2], ", \n") + " = 0", "msolve"
	}
	return text, ""
}

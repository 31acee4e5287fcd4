package engine

import "staircase/engine/internal/foreign"

// MaxFileSize is the limit on a file, in bytes.
const MaxFileSize = foreign.MaxSize

// Decode returns the text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252, with plain line ends.
func Decode(data []byte) (string, error) { return foreign.Decode(data) }

// Convert translates text that was written for another system into a cell, and names
// that system. Any other text comes back as it is, with no name. The name of the file
// is a hint and may be empty.
func Convert(filename, text string) (cell, format string) { return foreign.Convert(filename, text) }

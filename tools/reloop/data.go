package main

// mergeData joins the data segments. The linker leaves out every run of zeros, and the
// addresses of its many segments compress far worse than the zeros would.
func mergeData(section []byte) []byte {
	const longestGap = 1 << 12
	type segment struct {
		address int
		bytes   []byte
	}
	var merged []segment
	in := &reader{section}
	for range in.unsigned() {
		in.take(1) // memory 0
		address := in.instruction().arg
		in.take(1) // the end of that expression
		gap := -1
		if n := len(merged); n > 0 {
			gap = address - merged[n-1].address - len(merged[n-1].bytes)
		}
		if gap < 0 || gap > longestGap {
			merged, gap = append(merged, segment{address: address}), 0
		}
		last := &merged[len(merged)-1]
		last.bytes = append(append(last.bytes, make([]byte, gap)...), in.take(in.unsigned())...)
	}
	out := appendUnsigned(nil, len(merged))
	for _, s := range merged {
		out = appendSized(append(appendConstant(append(out, 0), s.address), opEnd), s.bytes)
	}
	return out
}

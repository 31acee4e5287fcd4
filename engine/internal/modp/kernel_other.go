//go:build !goexperiment.simd || !go1.27 || !(amd64 || wasm)

package modp

// Kernel names the code that Combine runs on this machine.
func Kernel() string { return "portable" }

func (f *Field) combine(v *Vector, vectors []Vector, indices []uint32, coefs []int32) {
	f.combinePortable(v, vectors, indices, coefs)
}

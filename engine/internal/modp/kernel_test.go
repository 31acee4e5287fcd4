package modp

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

var testPrimes = []uint32{2, 3, 32003, 1<<29 - 3, 1<<30 + 3, 1<<31 - 1}

func randomProblem(draw func() int32, count, terms int) (vectors []Vector, indices []uint32, coefs []int32) {
	random := rand.New(rand.NewPCG(1, 2))
	vectors = make([]Vector, count)
	for i := range vectors {
		for lane := range Lanes {
			vectors[i][lane] = draw()
		}
	}
	for range terms {
		indices, coefs = append(indices, uint32(random.IntN(count))), append(coefs, draw())
	}
	return vectors, indices, coefs
}

func TestKernelsAgreeWithTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, p := range testPrimes {
		f := NewField(p)
		draws := map[string]func() int32{
			"random":  func() int32 { return f.Reduce(random.Int64()) },
			"largest": func() int32 { return f.high },
			"extreme": func() int32 { return f.high * (1 - 2*random.Int32N(2)) },
		}
		for name, draw := range draws {
			for _, terms := range []int{1, 2, 7, 8, 9, 31, 32, 33, 500, maxTerms, maxTerms + 5} {
				vectors, indices, coefs := randomProblem(draw, 9, terms)
				want, got, twin := vectors[0], vectors[0], vectors[0]
				for k, c := range coefs {
					for lane := range want {
						want[lane] = f.Reduce(int64(want[lane]) + int64(c)*int64(vectors[indices[k]][lane]))
					}
				}
				f.Combine(&got, vectors, indices, coefs)
				f.combinePortable(&twin, vectors, indices, coefs)
				if got != want || twin != want {
					t.Fatalf("p = %d, %d %s terms:\n%s %v\nportable %v\nwant %v", p, terms, name, Kernel(), got, twin, want)
				}
			}
		}
	}
}

func TestInverse(t *testing.T) {
	for _, p := range testPrimes {
		f := NewField(p)
		for _, a := range []int32{1, f.high, f.Neg(1), f.Neg(f.high), f.Reduce(12347)} {
			if product := f.Mul(a, f.Inv(a)); product != 1 {
				t.Errorf("p = %d: %d times its inverse is %d", p, a, product)
			}
		}
	}
}

func BenchmarkCombine(b *testing.B) {
	for _, p := range testPrimes[3:] {
		for _, terms := range []int{16, 1024} {
			b.Run(fmt.Sprintf("p=%d/terms=%d", p, terms), func(b *testing.B) {
				f := NewField(p)
				vectors, indices, coefs := randomProblem(func() int32 { return f.Reduce(rand.Int64()) }, 4096, terms)
				var v Vector
				for b.Loop() {
					f.Combine(&v, vectors, indices, coefs)
				}
				b.ReportMetric(float64(b.N*terms*Lanes)/b.Elapsed().Seconds()/1e9, "Gmuladd/s")
			})
		}
	}
}

package main

import (
	"strings"
	"testing"
)

func TestFingerprintIgnoresSpellingScaleAndSequence(t *testing.T) {
	of := func(text string) string { return basisFingerprint(Problem{})(strings.NewReader(text)) }
	want := of("[x*y - 1/2, y^3 + 1/2*x - 3*y]")
	if got := of("#header\n[2*y^3+1*x^1-6*y, \n-2*x*y+1]:"); got != want {
		t.Errorf("the same basis gives %q and %q", got, want)
	}
	if of("[x*y - 1/2, y^3 + 1/2*x - 4*y]") == want {
		t.Error("another basis has the same fingerprint")
	}
}

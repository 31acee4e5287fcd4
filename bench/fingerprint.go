package main

import (
	"bufio"
	"fmt"
	"hash/fnv"
	"io"
	"math/big"
	"unicode"
)

// basisFingerprint reads a bracketed list of expanded polynomials, leading terms first,
// in any of the programs' spellings. It evaluates each at a fixed point modulo a prime,
// divides by its leading coefficient, and adds up the squares.
func basisFingerprint(p Problem) Answer {
	return func(output io.Reader) string {
		e := &evaluator{in: bufio.NewReader(output), p: uint64(p.Characteristic)}
		if e.p == 0 {
			e.p = prime
		}
		if _, err := e.in.ReadString('['); err != nil {
			return "no list"
		}
		count, total := 0, uint64(0)
		for e.advance(); e.next != ']' && e.next != 0; count++ {
			value := e.polynomial()
			total = (total + value*value) % e.p
			if e.next != ']' {
				e.advance()
			}
		}
		return fmt.Sprintf("%d elements, fingerprint %d", count, total)
	}
}

type evaluator struct {
	in   *bufio.Reader
	next byte // 0 at the end
	p    uint64
}

func (e *evaluator) advance() {
	for e.next = ' '; unicode.IsSpace(rune(e.next)); {
		e.next, _ = e.in.ReadByte()
	}
}

func (e *evaluator) isDigit() bool  { return '0' <= e.next && e.next <= '9' }
func (e *evaluator) isLetter() bool { return unicode.IsLetter(rune(e.next)) || e.next == '_' }

func (e *evaluator) number(modulus uint64) (n uint64) {
	for ; e.isDigit(); e.advance() {
		n = (10*n + uint64(e.next-'0')) % modulus
	}
	return n
}

func (e *evaluator) power(base, exponent uint64) uint64 {
	b := new(big.Int).SetUint64(base)
	return b.Exp(b, new(big.Int).SetUint64(exponent), new(big.Int).SetUint64(e.p)).Uint64()
}

func (e *evaluator) polynomial() uint64 {
	lead, monomial := e.term()
	sum := lead * monomial % e.p
	for e.next == '+' || e.next == '-' {
		c, monomial := e.term()
		sum = (sum + c*monomial) % e.p
	}
	return sum * e.power(lead, e.p-2) % e.p
}

func (e *evaluator) term() (c, monomial uint64) {
	for c, monomial = 1, 1; e.next == '+' || e.next == '-'; e.advance() {
		if e.next == '-' {
			c = e.p - c
		}
	}
	for {
		switch {
		case e.isDigit():
			c = c * e.number(e.p) % e.p
		case e.isLetter():
			monomial = monomial * e.variablePower() % e.p
		case e.next == '/':
			e.advance()
			c = c * e.power(e.number(e.p), e.p-2) % e.p
		case e.next == '*':
			e.advance()
		default:
			return c, monomial
		}
	}
}

func (e *evaluator) variablePower() uint64 {
	name := fnv.New64()
	for ; e.isLetter() || e.isDigit(); e.advance() {
		name.Write([]byte{e.next})
	}
	value := name.Sum64()%(e.p-1) + 1
	if e.next != '^' {
		return value
	}
	e.advance()
	return e.power(value, e.number(1<<40))
}

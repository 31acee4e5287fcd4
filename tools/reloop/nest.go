package main

import "slices"

// nest arranges the segments in a tree of loops, each with its children in reverse
// postorder. Every jump then goes forward or to the start of a loop around it. It
// reports false if a loop has several entries.
func (f *function) nest() bool {
	order := f.reversePostorder()
	predecessors := make(map[*node][]*node)
	for _, s := range order {
		for _, target := range s.successors {
			predecessors[target] = append(predecessors[target], s)
		}
	}
	// Inner loops have later heads, so they are found first.
	for _, head := range slices.Backward(order) {
		pending := slices.DeleteFunc(slices.Clone(predecessors[head]), func(s *node) bool { return s.rank < head.rank })
		if len(pending) == 0 {
			continue
		}
		loop := &node{rank: head.rank}
		head.heads, head.parent = loop, loop
		for len(pending) > 0 {
			member := pending[len(pending)-1]
			for pending = pending[:len(pending)-1]; member.parent != nil; {
				member = member.parent
			}
			if member.rank < head.rank {
				return false
			}
			if member != loop {
				member.parent = loop
				pending = append(pending, predecessors[order[member.rank-1]]...)
			}
		}
	}
	f.root = new(node)
	for _, s := range order {
		if s.heads != nil {
			f.adopt(s.heads)
		}
		f.adopt(s)
	}
	for _, s := range order {
		// Recovery from a panic resumes before the call of deferreturn, which is in no loop.
		if s.afterCall || s == f.segments[0] || s.hasCall && s.parent == f.root {
			for n := s; n != nil; n = n.parent {
				n.resumes = true
			}
		}
	}
	return true
}

func (f *function) adopt(n *node) {
	if n.parent == nil {
		n.parent = f.root
	}
	n.parent.children = append(n.parent.children, n)
}

// reversePostorder ranks all segments, those that only resumption reaches first.
func (f *function) reversePostorder() []*node {
	var order []*node
	var visit func(s *node)
	visit = func(s *node) {
		if s.rank == 0 {
			s.rank = -1
			for _, target := range s.successors {
				visit(target)
			}
			order = append(order, s)
		}
	}
	for _, s := range f.segments {
		visit(s)
	}
	slices.Reverse(order)
	for i, s := range order {
		s.rank = i + 1
	}
	return order
}

// entry returns the node that a jump from one segment to another enters: the target, or
// the loop it heads. It reports whether that is a loop around the source.
func entry(from, to *node) (n *node, backward bool) {
	if to.heads != nil {
		return to.heads, to.rank <= from.rank
	}
	return to, false
}

// childWith returns the child of the loop that is or holds n, or nil.
func (loop *node) childWith(n *node) *node {
	for n != nil && n.parent != loop {
		n = n.parent
	}
	return n
}

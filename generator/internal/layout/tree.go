package layout

// expression is code around its first list. The items and the tail may hold lists of their own.
type expression struct {
	head   string
	opener byte
	items  []string
	tail   string
}

// parse splits code at its first list, which it must have.
func parse(code string) expression {
	start := firstList(code)
	e := expression{head: code[:start], opener: code[start]}
	depth, itemStart := 0, start+1
	for i := itemStart; i < len(code); i++ {
		switch mark := code[i]; {
		case opensList(mark):
			depth++
		case mark == end && depth > 0:
			depth--
		case depth == 0 && (mark == between || mark == end):
			e.items, itemStart = append(e.items, code[itemStart:i]), i+1
			if mark == end {
				e.tail = code[itemStart:]
				return e
			}
		}
	}
	panic("layout: a list spans lines or was cut: " + string(appendFlat(nil, code)))
}

// hugged returns the list of the last item, with everything else in its head and tail.
func (e expression) hugged() (_ expression, hugs bool) {
	last := len(e.items) - 1
	if e.opener != hugging || firstList(e.items[last]) < 0 {
		return e, false
	}
	head := []byte(e.head)
	for _, item := range e.items[:last] {
		head = append(appendFlat(head, item), ", "...)
	}
	return parse(string(head) + e.items[last] + e.tail), true
}

func nextMark(code string) int {
	for i := range len(code) {
		if code[i] <= ownLine && code[i] >= plain {
			return i
		}
	}
	return -1
}

func firstList(code string) int {
	for i := range len(code) {
		if opensList(code[i]) {
			return i
		}
	}
	return -1
}

// appendFlat appends code on one line, with commas and spaces in place of its lists' marks.
func appendFlat(out []byte, code string) []byte {
	openers := make([]byte, 0, 16)
	for i := nextMark(code); i >= 0; i = nextMark(code) {
		mark := code[i]
		out, code = append(out, code[:i]...), code[i+1:]
		switch {
		case mark == between:
			out = append(out, ", "...)
		case opensList(mark):
			openers = append(openers, mark)
			if mark == padded {
				out = append(out, ' ')
			}
		case mark == end && len(openers) > 0:
			switch openers[len(openers)-1] {
			case padded:
				out = append(out, ' ')
			case single:
				out = append(out, ',')
			}
			openers = openers[:len(openers)-1]
		}
	}
	return append(out, code...)
}

package typescript

import (
	"slices"
	"strings"
)

// lineWidth is the width that code is laid out for.
const lineWidth = 100

// expr is code that can be broken over lines as Prettier would: a head and, between brackets, items.
type expr struct {
	head string
	// brackets is "{}", "[]", "()" or empty.
	brackets string
	items    []expr
}

func atom(code string) expr { return expr{head: code} }

func object(properties ...expr) expr { return expr{brackets: "{}", items: properties} }

func array(items ...expr) expr { return expr{brackets: "[]", items: items} }

func invoke(function string, arguments ...expr) expr {
	return expr{head: function, brackets: "()", items: arguments}
}

// after returns the expression with code before it, such as a property's key.
func (e expr) after(code string) expr {
	e.head = code + e.head
	return e
}

func (e expr) writeFlat(out *strings.Builder) {
	out.WriteString(e.head)
	if e.brackets == "" {
		return
	}
	padding := ""
	if e.brackets == "{}" && len(e.items) > 0 {
		padding = " "
	}
	out.WriteString(e.brackets[:1] + padding)
	for i, item := range e.items {
		if i > 0 {
			out.WriteString(", ")
		}
		item.writeFlat(out)
	}
	out.WriteString(padding + e.brackets[1:])
}

func (e expr) flat() string {
	var out strings.Builder
	e.writeFlat(&out)
	return out.String()
}

// layOut returns the expression and its tail as whole lines, indented to a depth.
func (e expr) layOut(depth int, tail string) string {
	if line := indent(depth) + e.flat() + tail; len(e.items) == 0 || columns(line) <= lineWidth && !e.holdsTable() {
		return line
	}
	if hugged, fits := e.hugLast(depth); fits {
		return hugged.layOutBroken(depth, ")"+tail)
	}
	return e.layOutBroken(depth, tail)
}

// layOutBroken puts each item on lines of its own, even if they would all fit on one.
func (e expr) layOutBroken(depth int, tail string) string {
	lines := []string{indent(depth) + e.head + e.brackets[:1]}
	for _, item := range e.items {
		lines = append(lines, item.layOut(depth+1, ","))
	}
	return strings.Join(append(lines, indent(depth)+e.brackets[1:]+tail), "\n")
}

// hugLast turns a call that ends in its only object into that object, headed by the rest of the call.
func (e expr) hugLast(depth int) (hugged expr, fits bool) {
	isObject := func(item expr) bool { return item.brackets == "{}" && len(item.items) > 0 }
	last := len(e.items) - 1
	if e.brackets != "()" || slices.IndexFunc(e.items, isObject) != last {
		return e, false
	}
	head := e.head + "("
	for _, argument := range e.items[:last] {
		head += argument.flat() + ", "
	}
	return e.items[last].after(head), columns(indent(depth)+head) < lineWidth
}

// holdsTable reports whether there is an array of several rows of several cells, which is always broken.
func (e expr) holdsTable() bool {
	isShort := func(row expr) bool { return len(row.items) < 2 || row.brackets == "()" }
	isTable := e.brackets == "[]" && len(e.items) > 1 && !slices.ContainsFunc(e.items, isShort)
	return isTable || slices.ContainsFunc(e.items, expr.holdsTable)
}

func indent(depth int) string { return strings.Repeat("  ", depth) }

// columns counts Chinese and the like as two.
func columns(line string) int {
	count := 0
	for _, r := range line {
		count++
		if r >= 0x2E80 {
			count++
		}
	}
	return count
}

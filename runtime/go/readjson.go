package rop

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// jsonParser exists because encoding/json refuses the raw tabs and newlines that gateways put in
// strings, and has no setting for the depth of nesting.
type jsonParser struct {
	text string
	at   int
	// err is the first fault. Every loop stops once it is set, and what was parsed is then meaningless.
	err error
	// pending holds the children of every open array and object, so that each gets a slice of the exact size.
	pending []node
}

// pendingPool spares a usual reply its largest allocation.
var pendingPool = sync.Pool{New: func() any { return new([32]node) }}

func parseJSON(text string) (*node, error) {
	pending := pendingPool.Get().(*[32]node)
	defer pendingPool.Put(pending)
	defer clear(pending[:])
	p := jsonParser{text: text, pending: pending[:0]}
	root := p.value(0)
	p.skipSpace()
	p.require(p.at == len(text))
	return &root, p.err
}

func (p *jsonParser) require(isValid bool) {
	if !isValid && p.err == nil {
		p.fail()
	}
}

// fail is a function of its own so that the compiler can inline require.
func (p *jsonParser) fail() { p.err = fmt.Errorf("it is not valid JSON at byte %d", p.at) }

// peek returns the next byte, or 0 at the end.
func (p *jsonParser) peek() byte {
	if p.at < len(p.text) {
		return p.text[p.at]
	}
	return 0
}

// take moves past a byte if it comes next.
func (p *jsonParser) take(c byte) bool {
	if p.peek() != c {
		return false
	}
	p.at++
	return true
}

func (p *jsonParser) skipSpace() {
	for c := p.peek(); c == ' ' || c == '\n' || c == '\t' || c == '\r'; c = p.peek() {
		p.at++
	}
}

func (p *jsonParser) value(depth int) node {
	p.skipSpace()
	switch p.peek() {
	case '"':
		return node{kind: nodeString, text: p.string()}
	case '{':
		return p.container(nodeObject, '}', depth+1)
	case '[':
		return p.container(nodeArray, ']', depth+1)
	case 't':
		return node{kind: nodeBool, text: p.word("true")}
	case 'f':
		return node{kind: nodeBool, text: p.word("false")}
	case 'n':
		p.word("null")
		return node{kind: nodeNull}
	default:
		return node{kind: nodeNumber, text: p.number()}
	}
}

func (p *jsonParser) word(word string) string {
	p.require(strings.HasPrefix(p.text[p.at:], word))
	if p.err == nil {
		p.at += len(word)
	}
	return word
}

func (p *jsonParser) container(kind nodeKind, end byte, depth int) node {
	if depth > maxDepth {
		p.err = errReplyTooDeep
	}
	p.at++
	first := len(p.pending)
	for p.skipSpace(); p.err == nil && !p.take(end); p.skipSpace() {
		p.require(len(p.pending) == first || p.take(','))
		var name string
		if kind == nodeObject {
			p.skipSpace()
			name = p.string()
			p.skipSpace()
			p.require(p.take(':'))
		}
		child := p.value(depth)
		child.name = name
		p.pending = append(p.pending, child)
	}
	children := slices.Clone(p.pending[first:])
	p.pending = p.pending[:first]
	return node{kind: kind, children: children}
}

func (p *jsonParser) number() string {
	start := p.at
	p.take('-')
	if !p.take('0') {
		p.skipDigits()
	}
	if p.take('.') {
		p.skipDigits()
	}
	if p.take('e') || p.take('E') {
		_ = p.take('+') || p.take('-')
		p.skipDigits()
	}
	return p.text[start:p.at]
}

func (p *jsonParser) skipDigits() {
	p.require(isDigit(p.peek()))
	for isDigit(p.peek()) {
		p.at++
	}
}

// string copies nothing unless the string has an escape.
func (p *jsonParser) string() string {
	p.require(p.take('"'))
	var unescaped []byte
	for start := p.at; p.at < len(p.text); {
		switch p.text[p.at] {
		case '"':
			p.at++
			if unescaped == nil {
				return p.text[start : p.at-1]
			}
			return string(append(unescaped, p.text[start:p.at-1]...))
		case '\\':
			unescaped = append(unescaped, p.text[start:p.at]...)
			unescaped = utf8.AppendRune(unescaped, p.escape())
			start = p.at
		default:
			p.at++
		}
	}
	p.require(false)
	return ""
}

// escape reads from a backslash. Half a surrogate pair becomes U+FFFD, as in encoding/json.
func (p *jsonParser) escape() rune {
	if r, found := p.peekCodeUnit(); found {
		p.at += len(`\u0000`)
		if low, found := p.peekCodeUnit(); found && utf16.DecodeRune(r, low) != unicode.ReplacementChar {
			p.at += len(`\u0000`)
			return utf16.DecodeRune(r, low)
		}
		return r
	}
	p.at++
	if index := strings.IndexByte(jsonEscapeLetters, p.peek()); index >= 0 {
		p.at++
		return rune(jsonEscaped[index])
	}
	p.require(p.take('/'))
	return '/'
}

func (p *jsonParser) peekCodeUnit() (unit rune, found bool) {
	digits, found := strings.CutPrefix(p.text[p.at:], `\u`)
	if !found || len(digits) < 4 {
		return 0, false
	}
	value, err := strconv.ParseUint(digits[:4], 16, 16)
	return rune(value), err == nil
}

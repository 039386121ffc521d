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

// jsonParser is here because encoding/json refuses the raw tabs and newlines that gateways put in
// strings, and has no setting for the depth of nesting.
type jsonParser struct {
	text string
	at   int
	// pending holds the children of every open array and object, until their number is known.
	pending []node
}

// pendingPool spares the usual reply its largest allocation.
var pendingPool = sync.Pool{New: func() any { return new([32]node) }}

func parseJSON(text string) (*node, error) {
	pending := pendingPool.Get().(*[32]node)
	defer func() {
		clear(pending[:])
		pendingPool.Put(pending)
	}()
	p := jsonParser{text: text, pending: pending[:0]}
	root, err := p.value(0)
	if p.skipSpace(); err == nil && p.at < len(text) {
		err = p.fault()
	}
	return &root, err
}

func (p *jsonParser) fault() error { return fmt.Errorf("it is not valid JSON at byte %d", p.at) }

// peek returns the next byte, or 0 at the end.
func (p *jsonParser) peek() byte {
	if p.at < len(p.text) {
		return p.text[p.at]
	}
	return 0
}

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

func (p *jsonParser) value(depth int) (node, error) {
	p.skipSpace()
	switch p.peek() {
	case '{':
		return p.container(nodeObject, '}', depth+1)
	case '[':
		return p.container(nodeArray, ']', depth+1)
	case '"':
		text, err := p.string()
		return node{kind: nodeString, text: text}, err
	case 't':
		return node{kind: nodeBool, text: "true"}, p.word("true")
	case 'f':
		return node{kind: nodeBool, text: "false"}, p.word("false")
	case 'n':
		return node{kind: nodeNull}, p.word("null")
	default:
		return p.number()
	}
}

func (p *jsonParser) word(word string) error {
	if !strings.HasPrefix(p.text[p.at:], word) {
		return p.fault()
	}
	p.at += len(word)
	return nil
}

func (p *jsonParser) container(kind nodeKind, end byte, depth int) (node, error) {
	if depth > maxDepth {
		return node{}, errReplyTooDeep
	}
	p.at++
	first := len(p.pending)
	for p.skipSpace(); !p.take(end); p.skipSpace() {
		if len(p.pending) > first && !p.take(',') {
			return node{}, p.fault()
		}
		var name string
		var err error
		if kind == nodeObject {
			if name, err = p.key(); err != nil {
				return node{}, err
			}
		}
		child, err := p.value(depth)
		if err != nil {
			return node{}, err
		}
		child.name = name
		p.pending = append(p.pending, child)
	}
	children := slices.Clone(p.pending[first:])
	p.pending = p.pending[:first]
	return node{kind: kind, children: children}, nil
}

func (p *jsonParser) key() (string, error) {
	p.skipSpace()
	name, err := p.string()
	if p.skipSpace(); err == nil && !p.take(':') {
		err = p.fault()
	}
	return name, err
}

func (p *jsonParser) number() (node, error) {
	start := p.at
	p.take('-')
	valid := p.take('0') || p.digits()
	if valid && p.take('.') {
		valid = p.digits()
	}
	if valid && (p.take('e') || p.take('E')) {
		_ = p.take('+') || p.take('-')
		valid = p.digits()
	}
	if !valid {
		return node{}, p.fault()
	}
	return node{kind: nodeNumber, text: p.text[start:p.at]}, nil
}

func (p *jsonParser) digits() bool {
	start := p.at
	for isDigit(p.peek()) {
		p.at++
	}
	return p.at > start
}

func (p *jsonParser) string() (string, error) {
	if !p.take('"') {
		return "", p.fault()
	}
	var unescaped []byte
	for start := p.at; p.at < len(p.text); {
		switch p.text[p.at] {
		case '"':
			p.at++
			if unescaped == nil {
				return p.text[start : p.at-1], nil
			}
			return string(append(unescaped, p.text[start:p.at-1]...)), nil
		case '\\':
			unescaped = append(unescaped, p.text[start:p.at]...)
			r, valid := p.escape()
			if !valid {
				return "", p.fault()
			}
			unescaped, start = utf8.AppendRune(unescaped, r), p.at
		default:
			p.at++
		}
	}
	return "", p.fault()
}

// escape reads from a backslash. Half a surrogate pair becomes U+FFFD, as in encoding/json.
func (p *jsonParser) escape() (r rune, valid bool) {
	if r, valid = p.codeUnit(); valid {
		p.at += len(`\u0000`)
		if low, follows := p.codeUnit(); follows && utf16.DecodeRune(r, low) != unicode.ReplacementChar {
			p.at += len(`\u0000`)
			r = utf16.DecodeRune(r, low)
		}
		return r, true
	}
	p.at++
	if at := strings.IndexByte(jsonEscapeLetters, p.peek()); at >= 0 {
		p.at++
		return rune(jsonEscaped[at]), true
	}
	return '/', p.take('/')
}

func (p *jsonParser) codeUnit() (rune, bool) {
	digits, found := strings.CutPrefix(p.text[p.at:], `\u`)
	if !found || len(digits) < 4 {
		return 0, false
	}
	unit, err := strconv.ParseUint(digits[:4], 16, 16)
	return rune(unit), err == nil
}

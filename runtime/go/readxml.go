package rop

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf16"
)

const schemaInstance = "http://www.w3.org/2001/XMLSchema-instance"

func parseXML(text string) (*node, error) {
	text = joinSurrogates(text)
	decoder := xml.NewDecoder(strings.NewReader(text))
	// checkCharset has shown that the text is UTF-8, whatever it declares.
	decoder.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var document node
	if err := readContent(decoder, text, &document, 0); err != nil {
		return nil, err
	}
	if len(document.children) != 1 || strings.Trim(document.text, xmlSpace) != "" {
		return nil, errors.New("it has something outside its root element")
	}
	return &document.children[0], nil
}

// readContent reads up to the end of an element or, at depth 0, of the document.
func readContent(decoder *xml.Decoder, source string, parent *node, depth int) error {
	var text []byte
	for {
		start := decoder.InputOffset()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) && depth == 0 {
			token = xml.EndElement{}
		} else if err != nil {
			return fmt.Errorf("it is not valid XML: %w", err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if depth == maxDepth {
				return errReplyTooDeep
			}
			normalizeAttributes(token.Attr, source[start:decoder.InputOffset()])
			element, isNull := newElement(token)
			if err := readContent(decoder, source, &element, depth+1); err != nil {
				return err
			}
			if isNull {
				element = node{kind: nodeNull, name: element.name}
			}
			parent.children = append(parent.children, element)
		case xml.CharData:
			text = append(text, token...)
		case xml.Directive:
			return errors.New("it has a DTD")
		case xml.EndElement:
			parent.text = string(text)
			return nil
		}
	}
}

// normalizeAttributes does what XML asks and encoding/xml omits: a tab or line break in an
// attribute is a space, unless it is written as a reference.
func normalizeAttributes(attributes []xml.Attr, tag string) {
	if !slices.ContainsFunc(attributes, func(a xml.Attr) bool { return strings.ContainsAny(a.Value, "\t\n") }) {
		return
	}
	tag = strings.NewReplacer("\r\n", " ", "\r", " ", "\n", " ", "\t", " ").Replace(tag)
	token, _ := xml.NewDecoder(strings.NewReader(tag)).RawToken() // It has been parsed once already.
	if start, isStart := token.(xml.StartElement); isStart {
		for i, attribute := range start.Attr {
			attributes[i].Value = attribute.Value
		}
	}
}

// newElement keeps the attributes but for namespaces and xsi, of which xsi:nil makes the element a null.
func newElement(start xml.StartElement) (element node, isNull bool) {
	element = node{kind: nodeElement, name: start.Name.Local}
	for _, attribute := range start.Attr {
		switch name := attribute.Name; {
		case name.Space == "xmlns" || name == xml.Name{Local: "xmlns"}:
		case name.Space == schemaInstance || name.Space == "xsi":
			value := strings.Trim(attribute.Value, xmlSpace)
			isNull = isNull || name.Local == "nil" && (value == "true" || value == "1")
		default:
			element.children = append(element.children, node{kind: nodeAttribute, name: name.Local, text: attribute.Value})
		}
	}
	return element, isNull
}

// surrogatePairs matches a pair of references, or a CDATA section, in which they are plain text.
var surrogatePairs = lazyRegexp(`(?s)<!\[CDATA\[.*?]]>|` + highSurrogate + lowSurrogate)

const (
	highSurrogate = `&#(0*(5529[6-9]|55[3-9]\d\d|56[0-2]\d\d|563[01]\d)|x0*[dD][89abAB][[:xdigit:]]{2});`
	lowSurrogate  = `&#(0*5[67]\d{3}|x0*[dD][c-fC-F][[:xdigit:]]{2});`
)

// joinSurrogates joins the two character references that some versions of JAXB write for an emoji.
// encoding/xml makes U+FFFD of one that stands alone.
func joinSurrogates(text string) string {
	if !strings.Contains(text, ";&#") {
		return text
	}
	return surrogatePairs().ReplaceAllStringFunc(text, func(match string) string {
		high, low, _ := strings.Cut(strings.Trim(match, "&#;"), ";&#")
		if r := utf16.DecodeRune(referencedUnit(high), referencedUnit(low)); r != unicode.ReplacementChar {
			return string(r)
		}
		return match
	})
}

// referencedUnit reads the number in a character reference, and returns 0 for any other text, such as CDATA.
func referencedUnit(digits string) rune {
	unit, _ := strconv.ParseUint(digits, 10, 16)
	if hex, isHex := strings.CutPrefix(digits, "x"); isHex {
		unit, _ = strconv.ParseUint(hex, 16, 16)
	}
	return rune(unit)
}

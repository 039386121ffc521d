package rop

import (
	"fmt"
	"strconv"
	"strings"
)

// appendJSON writes the one spelling of a value that the SDKs of every language agree on.
func (p *platform) appendJSON(out []byte, a *argument) []byte {
	if a.shape == nil {
		return append(out, "null"...)
	}
	switch a.shape.kind {
	case kindBool, kindInt, kindUint, kindFloat, kindDecimal:
		return append(out, a.text...)
	case kindTime, kindDate:
		if a.format != nil && a.format.isCount() {
			return append(out, a.text...)
		} else if a.format == nil && a.shape.kind == kindTime && !p.NestedAsJSON {
			return strconv.AppendInt(out, a.instant.UnixMilli(), 10)
		}
		return appendJSONString(out, a.text)
	case kindList:
		return append(p.appendJSONItems(append(out, '['), a.items, false), ']')
	case kindObject, kindMap:
		return append(p.appendJSONItems(append(out, '{'), a.items, true), '}')
	default:
		return appendJSONString(out, a.text)
	}
}

func (p *platform) appendJSONItems(out []byte, items []argument, named bool) []byte {
	for i := range items {
		if i > 0 {
			out = append(out, ',')
		}
		if named {
			out = append(appendJSONString(out, items[i].name), ':')
		}
		out = p.appendJSON(out, &items[i])
	}
	return out
}

// Each of the characters is written as a backslash and the letter at the same index.
const jsonEscaped, jsonEscapeLetters = "\"\\\b\f\n\r\t", `"\bfnrt`

func appendJSONString(out []byte, text string) []byte {
	out = append(out, '"')
	for i := range len(text) {
		c := text[i]
		if c >= ' ' && c != '"' && c != '\\' {
			out = append(out, c)
		} else if at := strings.IndexByte(jsonEscaped, c); at >= 0 {
			out = append(out, '\\', jsonEscapeLetters[at])
		} else {
			out = fmt.Appendf(out, `\u%04x`, c)
		}
	}
	return append(out, '"')
}

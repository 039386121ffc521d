package rop

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// appendJSON writes JSON byte for byte as the SDKs of the other languages do, which encoding/json would not.
func (p *platform) appendJSON(out []byte, a *argument) []byte {
	switch {
	case a.shape == nil:
		return append(out, "null"...)
	case a.shape.kind == kindList:
		return append(p.appendJSONItems(append(out, '['), a.items, false), ']')
	case a.shape.kind == kindObject || a.shape.kind == kindMap:
		// A gateway that takes the whole request as JSON may sort its keys before it checks the signature.
		if p.Request.Pack != "" || p.Request.Body == JSONBody {
			slices.SortFunc(a.items, func(a, b argument) int { return CompareNames(a.name, b.name) })
		}
		return append(p.appendJSONItems(append(out, '{'), a.items, true), '}')
	case a.shape.kind == kindTime && a.format == nil && !p.NestedAsJSON:
		return strconv.AppendInt(out, a.instant.UnixMilli(), 10)
	case a.isUnquoted():
		return append(out, a.text...)
	default:
		return appendJSONString(out, a.text)
	}
}

// isUnquoted reports whether a value is anything but a string in JSON.
func (a *argument) isUnquoted() bool {
	switch a.shape.kind {
	case kindTime, kindDate:
		return a.format != nil && a.format.isUnix()
	default:
		return !a.shape.isString() && a.shape.kind != kindBytes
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

// Each character of jsonEscaped is written as a backslash and the letter at the same index.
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

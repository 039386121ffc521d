// Package bom reads text that an editor or PowerShell saved with a byte-order mark.
package bom

import (
	"bytes"
	"fmt"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// UTF-32 comes first, since its little-endian mark starts with that of UTF-16.
var encodings = []struct {
	name, mark string
	encoding.Encoding
}{
	{"UTF-32", "\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)},
	{"UTF-32", "\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)},
	{"UTF-16", "\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)},
	{"UTF-16", "\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)},
}

// Decode returns the text without its mark, in UTF-8. Content with no mark is returned as it is.
func Decode(content []byte) (string, error) {
	for _, e := range encodings {
		if encoded, isMarked := bytes.CutPrefix(content, []byte(e.mark)); isMarked {
			// A decoder replaces what it can't read and reports nothing, so the text is encoded again to find out.
			text, _ := e.NewDecoder().Bytes(encoded)
			if again, _ := e.NewEncoder().Bytes(text); !bytes.Equal(again, encoded) {
				return "", fmt.Errorf("it has the byte-order mark of %s, but is cut off or is not %[1]s", e.name)
			}
			return string(text), nil
		}
	}
	return string(bytes.TrimPrefix(content, []byte("\uFEFF"))), nil
}

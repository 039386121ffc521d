package source

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/ropgen/ropgen/generator/diag"
)

const (
	byteOrderMark = "\uFEFF"
	dosEndOfFile  = "\x1a"
)

// decode turns a file's bytes into text, or returns nil after a fault.
func decode(path, data string, diags *diag.List) *file {
	if name, wide := wideEncoding(data); wide != nil {
		text, intact := decodeExactly(wide, data)
		f := newFile(path, trimMarks(text))
		if !intact {
			diags.Faultf(f.atOffset(max(strings.IndexRune(f.text, utf8.RuneError), 0)),
				"the file is %s but is damaged or cut off here; restore it, and save it as UTF-8", name)
			return nil
		}
		return f
	}
	f := newFile(path, trimMarks(data))
	if utf8.ValidString(f.text) {
		return f
	}

	offset := firstInvalid(f.text)
	at := f.atOffset(offset)
	if strings.HasPrefix(data, byteOrderMark) || mostlyUTF8(f.text) {
		diags.Faultf(at, "byte 0x%02X is not UTF-8, though other text in the file is: it is damaged or mixes encodings; retype this text and save the file as UTF-8", f.text[offset])
		return nil
	}
	text, intact := decodeExactly(simplifiedchinese.GB18030, f.text)
	if !intact || !looksLikeGBK(f.text) {
		diags.Faultf(at, "byte 0x%02X is not UTF-8, and the file's encoding can't be told (Latin-1, Windows-1252 or Big5, perhaps); save it as UTF-8", f.text[offset])
		return nil
	}
	f = newFile(path, trimMarks(text))
	diags.Warnf(f.atOffset(max(strings.IndexFunc(f.text, isNonASCII), 0)), "files read as GBK",
		"the file is not UTF-8, so it was read as GBK; if this line looks wrong, save the file as UTF-8")
	return f
}

func trimMarks(text string) string {
	return strings.TrimSuffix(strings.TrimLeft(text, byteOrderMark), dosEndOfFile)
}

func isNonASCII(r rune) bool { return r >= utf8.RuneSelf }

// wideEncoding knows UTF-16 and UTF-32 by a byte-order mark, or by the zeros in a first ASCII character.
func wideEncoding(data string) (string, encoding.Encoding) {
	switch {
	case len(data) < 2:
		return "", nil
	case strings.HasPrefix(data, "\x00\x00"):
		return "UTF-32", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(data, "\xff\xfe\x00\x00"), strings.HasPrefix(data[1:], "\x00\x00\x00"):
		return "UTF-32", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case strings.HasPrefix(data, "\xfe\xff"), data[0] == 0:
		return "UTF-16", utf16.UTF16(utf16.BigEndian, utf16.IgnoreBOM)
	case strings.HasPrefix(data, "\xff\xfe"), data[1] == 0:
		return "UTF-16", utf16.UTF16(utf16.LittleEndian, utf16.IgnoreBOM)
	default:
		return "", nil
	}
}

// decodeExactly reports whether nothing was lost, since decoders replace bad bytes in silence.
func decodeExactly(charset encoding.Encoding, data string) (text string, intact bool) {
	text, err := charset.NewDecoder().String(data)
	if err != nil || !strings.ContainsRune(text, utf8.RuneError) {
		return text, err == nil
	}
	again, err := charset.NewEncoder().String(text)
	return text, err == nil && again == data
}

func firstInvalid(text string) int {
	for offset, r := range text {
		if r == utf8.RuneError && !strings.HasPrefix(text[offset:], string(utf8.RuneError)) {
			return offset
		}
	}
	return 0
}

// mostlyUTF8 reports whether text holds more UTF-8 than another encoding would by chance.
func mostlyUTF8(text string) bool {
	valid, invalid := 0, 0
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isNonASCII(r) }) {
		han, latin, broken := 0, 0, 0
		for _, r := range run {
			switch {
			case r == utf8.RuneError:
				broken++
			case unicode.Is(unicode.Han, r):
				han++
			case r < 0x100:
				latin++
			}
		}
		if broken == 0 && han >= 2 && han*3 == len(run) && !looksLikeGBK(run) {
			return true
		}
		// Stretches of GBK are UTF-8 by chance, which counts for nothing in a run that is whole only as GBK.
		if broken == 0 || !isEverydayGBK(run) {
			valid += han + latin
		}
		invalid += broken
	}
	return valid > invalid
}

// isEverydayPair reports whether two bytes are GBK's punctuation or one of its frequent characters.
func isEverydayPair(lead, trail byte) bool {
	isPunctuation, isFrequent := 0xA1 <= lead && lead <= 0xA3, 0xB0 <= lead && lead <= 0xD7
	return trail >= 0xA1 && (isPunctuation || isFrequent)
}

func isEverydayGBK(run string) bool { return len(run)%2 == 0 && looksLikeGBK(run) }

// looksLikeGBK reports whether the byte pairs are mostly everyday Chinese. Much Latin-1 and Big5
// is valid GBK too, but reads as rare characters, or as lone ones inside Latin words.
func looksLikeGBK(text string) bool {
	isLetter := func(i int) bool { return i >= 0 && i < len(text) && 'a' <= text[i]|0x20 && text[i]|0x20 <= 'z' }
	pairs, common, inWords := 0, 0, 0
	for i := 0; i+1 < len(text); i++ {
		lead, trail := text[i], text[i+1]
		if lead < utf8.RuneSelf {
			continue
		}
		pairs++
		// GB18030 spells the likes of « and emoji in four bytes, which start with no letter of Latin-1.
		if lead < 0xA0 && '0' <= trail && trail <= '9' {
			common++
			i += 3
			continue
		}
		if isEverydayPair(lead, trail) {
			common++
		}
		alone := (i == 0 || text[i-1] < utf8.RuneSelf) && (i+2 == len(text) || text[i+2] < utf8.RuneSelf)
		if alone && (isLetter(i-1) || isLetter(i+2)) {
			inWords++
		}
		i++
	}
	return common*4 >= pairs*3 && inWords < pairs
}

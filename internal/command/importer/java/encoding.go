package java

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/simplifiedchinese"
	utf16 "golang.org/x/text/encoding/unicode"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

const byteOrderMark = "\uFEFF"

// decode turns each file into UTF-8, and warns where its encoding is a guess.
func decode(files []javac.File, warn warner) {
	besideGBK := slices.ContainsFunc(files, func(file javac.File) bool { return !utf8.ValidString(file.Text) && isEverydayGBK(file.Text) })
	for i, file := range files {
		files[i].Text = strings.TrimPrefix(decodeFile(file, besideGBK, warn), byteOrderMark)
	}
}

func decodeFile(file javac.File, besideGBK bool, warn warner) string {
	warnAtFirst := func(text string, match func(rune) bool, format string, args ...any) {
		if i := strings.IndexFunc(text, match); i >= 0 {
			warn(diag.Position{File: file.Path, Line: 1 + strings.Count(text[:i], "\n")}, format, args...)
		}
	}
	data := file.Text
	if order, isUTF16 := utf16Order(data); isUTF16 {
		text, _ := utf16.UTF16(order, utf16.IgnoreBOM).NewDecoder().String(data)
		warnAtFirst(text, isDamaged, "this line is not UTF-16 as the file's start is, so text from this file may be wrong")
		return text
	}
	data, marked := strings.CutPrefix(data, byteOrderMark)
	isUTF8 := utf8.ValidString(data)
	// A little GBK can pass for UTF-8, but then only for characters of two bytes.
	if isUTF8 && (marked || !strings.ContainsFunc(data, isWide) || strings.ContainsFunc(data, func(r rune) bool { return r > 0x7FF })) {
		return data
	}
	gbk, _ := simplifiedchinese.GB18030.NewDecoder().String(data)
	switch everyday := isEverydayGBK(data); {
	case !isUTF8 && strings.ContainsFunc(gbk, isDamaged):
		mended := strings.ToValidUTF8(data, "\uFFFD")
		if strings.Count(gbk, "\uFFFD") < strings.Count(mended, "\uFFFD") {
			mended = gbk
		}
		warnAtFirst(mended, isDamaged, "this line is neither UTF-8 nor GBK, so text from this file may be wrong")
		return mended
	case !isUTF8:
		if !everyday {
			warnAtFirst(gbk, isWide, "the file is not UTF-8, and is read as GBK, which gives rare characters such as %q; if that is wrong, save it as UTF-8", firstWideRun(gbk))
		}
		return gbk
	case everyday && !isLikelyUTF8(data, besideGBK):
		warnAtFirst(gbk, isWide, "the file may be GBK or UTF-8, and is read as GBK: %q and not %q", firstWideRun(gbk), firstWideRun(data))
		return gbk
	case everyday || !isLikelyUTF8(data, false):
		warnAtFirst(data, isWide, "the file may be UTF-8 or GBK, and is read as UTF-8: %q and not %q", firstWideRun(data), firstWideRun(gbk))
	}
	return data
}

func isWide(r rune) bool    { return r >= utf8.RuneSelf }
func isDamaged(r rune) bool { return r == utf8.RuneError }

func firstWideRun(text string) string {
	for run := range strings.FieldsFuncSeq(text, func(r rune) bool { return !isWide(r) }) {
		letters := []rune(run)
		return string(letters[:min(len(letters), 10)])
	}
	return ""
}

// utf16Order knows UTF-16 by its byte-order mark, or by the zero in a first ASCII character.
func utf16Order(data string) (order utf16.Endianness, isUTF16 bool) {
	if len(data) < 2 {
		return order, false
	}
	if strings.HasPrefix(data, "\xfe\xff") || data[0] == 0 {
		return utf16.BigEndian, true
	}
	return utf16.LittleEndian, strings.HasPrefix(data, "\xff\xfe") || data[1] == 0
}

// isEverydayGBK reports whether at least three in four byte pairs are GBK's punctuation or its frequent characters.
func isEverydayGBK(data string) bool {
	pairs, everyday := 0, 0
	for i := 0; i+1 < len(data); i++ {
		if lead, trail := data[i], data[i+1]; lead >= utf8.RuneSelf {
			if trail >= 0xA1 && (0xA1 <= lead && lead <= 0xA3 || 0xB0 <= lead && lead <= 0xD7) {
				everyday++
			}
			pairs++
			i++
		}
	}
	return everyday*4 >= pairs*3
}

// isLikelyUTF8 reports whether each run of characters beyond ASCII is something that a person would write.
// GBK that is misread gives a jumble of alphabets, accents with no letter, and letters that are long out of use.
func isLikelyUTF8(text string, besideGBK bool) bool {
	letters := []rune(text)
	isLowerASCII := func(i int) bool { return i >= 0 && i < len(letters) && 'a' <= letters[i] && letters[i] <= 'z' }
	for start := 0; start < len(letters); start++ {
		end := start
		for end < len(letters) && isWide(letters[end]) {
			end++
		}
		if end > start && !isLikelyRun(letters[start:end], isLowerASCII(start-1) || isLowerASCII(end), besideGBK) {
			return false
		}
		start = end
	}
	return true
}

func isLikelyRun(run []rune, inWord, besideGBK bool) bool {
	allWithin := func(first, last rune) bool {
		return !slices.ContainsFunc(run, func(r rune) bool { return r > unicode.MaxLatin1 && (r < first || r > last) })
	}
	switch {
	case slices.Max(run) <= unicode.MaxLatin1:
		return true
	case allWithin('Ā', 'ț'):
		return inWord
	case allWithin('Ά', 'ώ'), allWithin('Ё', 'џ'), allWithin('א', 'ת'), allWithin('\u0600', '\u06FF'):
		// Only the other files can tell a lone λ from 位, which has the same bytes.
		return inWord || len(run) > 2 || !besideGBK
	default:
		return false
	}
}

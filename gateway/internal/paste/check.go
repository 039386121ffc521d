package paste

import (
	"errors"
	"regexp"
	"strings"
	"unicode"
)

var (
	errNotARequest = errors.New("part of it is not a URL, a form, JSON, raw HTTP, a curl command, a line of an access log or name: value lines")

	// plainName lets an index, as in attrs['a b'], hold anything.
	plainName = regexp.MustCompile(`^(?:[\pL\pN_.%+~$@*-]|\[[^\]]*\])+$`)
	// unencodedValue matches what logs often show without its URL encoding: a time, JSON or XML.
	unencodedValue = regexp.MustCompile(`^(?:[\d/-]+ [\d:.]+|\{.*\}|\[.*\]|<.*>)$`)
)

// checkForm returns a reason to doubt that text is exactly a query or a form, or nil. Parsing can't tell, since any
// text can be split at & and =.
func checkForm(text string) error {
	last := ""
	for pair := range strings.SplitSeq(text, "&") {
		name, value, hasValue := strings.Cut(pair, "=")
		last = value
		switch {
		case pair == "":
		case strings.HasPrefix(name, "amp;"):
			return errors.New("it has &amp; for &, as in HTML")
		case !hasValue || !plainName.MatchString(name):
			return errNotARequest
		case unencodedValue.MatchString(value):
			last = ""
		case strings.Contains(strings.TrimRight(value, "="), "="): // Base64 may end in some.
			return errors.New("a value has another = in it, so a label or another separator than & may have run into it")
		case strings.ContainsFunc(value, isNeverSentBare):
			return errors.New("a value has a space, a quote or a backslash with no URL encoding, so other text may have run into it")
		}
	}
	if isCutOff(last) {
		return errors.New("it ends in an ellipsis, so it seems to be cut off")
	}
	if last != "" && strings.ContainsAny(last[len(last)-1:], `,;.')]}`) {
		return errors.New("it ends in punctuation that may not belong to it")
	}
	return nil
}

func isNeverSentBare(r rune) bool {
	return unicode.IsSpace(r) || unicode.IsControl(r) || strings.ContainsRune("\"\\<>`“”，。", r)
}

func isCutOff(value string) bool {
	return strings.HasSuffix(value, "...") || strings.HasSuffix(value, "…")
}

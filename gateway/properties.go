package gateway

import (
	"bytes"
	"fmt"
	"io"
	"iter"
	"os"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/magiconair/properties"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

const (
	maxSecretsBytes = 64 << 20
	javaSpace       = " \t\f"
)

// LoadSecrets reads a file of appKey=secret lines, such as Rop's rop.appSecret.properties, as Java
// does. The warnings are about lines that may not mean what they seem to. Neither they nor the
// error hold a secret.
func LoadSecrets(path string) (store SecretStore, warnings []string, err error) {
	text, err := readProperties(path)
	if err != nil {
		return nil, nil, err
	}
	secrets, lines := map[string]string{}, map[string]int{}
	loader := properties.Loader{Encoding: properties.UTF8, DisableExpansion: true}
	for number, line := range logicalLines(text) {
		parsed, err := loader.LoadBytes([]byte(joinSurrogates(line) + "\n"))
		if err != nil { // The library's own message quotes the line.
			return nil, nil, fmt.Errorf(`%s:%d: this is not appKey=secret: the key is missing, or a \u lacks its four hex digits`, path, number)
		}
		for appKey, secret := range parsed.Map() {
			for _, warning := range entryWarnings(line, appKey, secret, lines[appKey]) {
				warnings = append(warnings, fmt.Sprintf("%s:%d: %s", path, number, warning))
			}
			secrets[appKey], lines[appKey] = secret, number
		}
	}
	for _, secret := range secrets {
		if secret != "" {
			return FixedSecrets(secrets), warnings, nil
		}
	}
	return nil, nil, fmt.Errorf("%s has no secrets: give each app a line of the form appKey=secret", path)
}

func readProperties(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer file.Close()
	unmarked := transform.NewReader(file, unicode.BOMOverride(transform.Nop))
	data, err := io.ReadAll(io.LimitReader(unmarked, maxSecretsBytes+1))
	switch {
	case err != nil:
		return "", err
	case len(data) > maxSecretsBytes:
		return "", fmt.Errorf("%s is over %d MiB, too large for a file of secrets", path, maxSecretsBytes>>20)
	case bytes.IndexByte(data, 0) >= 0:
		return "", fmt.Errorf("%s holds NUL bytes, so it may be UTF-32, or UTF-16 with no byte-order mark: save it as ASCII", path)
	}
	return charmap.ISO8859_1.NewDecoder().String(string(data))
}

// logicalLines yields each entry with the number of its first line. Continued lines are joined
// here, since the library mishandles them in a key and before CRLF, and reports no line numbers.
func logicalLines(text string) iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		var entry strings.Builder
		first := 0
		for i, line := range strings.Split(strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)+"\n", "\n") {
			line = strings.TrimLeft(line, javaSpace)
			if entry.Len() == 0 {
				if line == "" || line[0] == '#' || line[0] == '!' {
					continue
				}
				first = i + 1
			}
			if backslashes := len(line) - len(strings.TrimRight(line, `\`)); backslashes%2 == 1 {
				entry.WriteString(line[:len(line)-1])
				continue
			}
			if !yield(first, entry.String()+line) {
				return
			}
			entry.Reset()
		}
	}
}

var surrogatesOrBackslash = regexp.MustCompile(`\\\\|\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}`)

// joinSurrogates decodes \uD83D\uDE00, whose halves the library would each replace.
func joinSurrogates(line string) string {
	return surrogatesOrBackslash.ReplaceAllStringFunc(line, func(match string) string {
		if match == `\\` {
			return match
		}
		high, _ := strconv.ParseInt(match[2:6], 16, 32)
		low, _ := strconv.ParseInt(match[8:], 16, 32)
		return string(utf16.DecodeRune(rune(high), rune(low)))
	})
}

var (
	trailingComment = regexp.MustCompile(`\s#`)
	// strayBackslash matches a line with a backslash that starts no escape.
	strayBackslash = regexp.MustCompile(`^(?:[^\\]|\\.)*?\\[^\\tnrfu :=#!]`)
)

// entryWarnings returns a warning for each way in which an entry may not mean what it seems to. earlierLine is the
// line that had the same key before, or 0.
func entryWarnings(line, appKey, secret string, earlierLine int) []string {
	if secret == "" {
		// The key isn't shown, since a line with no separator may be a secret alone.
		return []string{"this line has no secret, so its app can't call: write appKey=secret"}
	}
	var found []string
	warnIf := func(applies bool, format string, args ...any) {
		if applies {
			found = append(found, fmt.Sprintf(format, args...))
		}
	}
	last, _ := utf8.DecodeLastRuneInString(secret)
	warnIf(strings.ContainsRune(javaSpace, last),
		"the secret of %q ends in white space, which Java keeps as part of it: remove it unless the partner signs with it", appKey)
	warnIf(strings.ContainsFunc(line, func(r rune) bool { return r >= utf8.RuneSelf }),
		`this line is not ASCII, and Java reads each of its bytes as a Latin-1 character: write such characters as \uXXXX`)
	warnIf(len(secret) > 1 && (last == '"' || last == '\'') && rune(secret[0]) == last,
		"the quotes around this secret are part of it, as in Java: remove them unless the partner signs with them")
	warnIf(trailingComment.MatchString(secret), "the # and what follows it are part of the secret, as in Java: give a comment its own line")
	warnIf(strayBackslash.MatchString(line), `Java drops a backslash on this line: write \\ to keep it`)
	warnIf(earlierLine > 0, "this line repeats the app key of line %d and replaces it, as in Java: remove one of them", earlierLine)
	return found
}

package rop

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

var charsetName = lazyRegexp(`(?i)(?:charset|encoding)\s*=\s*["']?([\w.-]{1,40})`)

// checkCharset refuses a body that is not UTF-8. The error names the charset that the reply declares.
func checkCharset(content, contentType string) error {
	declared := contentType
	if strings.HasPrefix(content, "<?xml") {
		declaration, _, _ := strings.Cut(content, "?>")
		declared += " " + declaration
	}
	isValid := utf8.ValidString(content)
	if isValid && (!strings.Contains(strings.ToLower(declared), "gb") || !couldBeGBK(content)) {
		return nil
	}
	for _, match := range charsetName().FindAllStringSubmatch(declared, -1) {
		if name := strings.ToUpper(match[1]); strings.HasPrefix(name, "GB") || !isValid && name != "UTF-8" {
			return fmt.Errorf("it is declared as %s, and only UTF-8 is read", match[1])
		}
	}
	if !isValid {
		return errors.New("it is not UTF-8")
	}
	return nil
}

// couldBeGBK takes valid UTF-8. GBK that passes for that reads as Latin, Greek or Cyrillic letters, which
// take two bytes, and never as Chinese.
func couldBeGBK(text string) bool {
	widest := 0
	for _, r := range text {
		widest = max(widest, utf8.RuneLen(r))
	}
	return widest == 2
}

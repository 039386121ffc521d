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
	valid := utf8.ValidString(content)
	// GBK that happens to be valid UTF-8 reads as Latin, Greek or Cyrillic, which take two bytes. So a valid body
	// is in doubt only if its widest character has two, and then the declared charset decides.
	if widest := widestByte(content); valid && (widest < utf8.RuneSelf || widest >= 0xE0) {
		return nil
	}
	if declaration, _, isXML := strings.Cut(content, "?>"); isXML && strings.HasPrefix(content, "<?xml") {
		contentType += " " + declaration
	}
	for _, match := range charsetName().FindAllStringSubmatch(contentType, -1) {
		if name := strings.ToUpper(match[1]); strings.HasPrefix(name, "GB") || !valid && name != "UTF-8" {
			return fmt.Errorf("it is declared as %s, and only UTF-8 is read", match[1])
		}
	}
	if !valid {
		return errors.New("it is not UTF-8")
	}
	return nil
}

// widestByte returns the highest byte, but stops at the first that starts a character of three bytes or more.
func widestByte(text string) (widest byte) {
	for i := 0; i < len(text) && widest < 0xE0; i++ {
		widest = max(widest, text[i])
	}
	return widest
}

package harness

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

// allowedSkew is Taobao's. It is wide enough for any load, and narrower than any wrong zone.
const allowedSkew = 10 * time.Minute

// checkTimestamp checks that a timestamp spells a moment near now. Trying each second spares
// the harness a parser of date patterns.
func checkTimestamp(stamp, format string, zone *time.Location) error {
	now := time.Now().In(zone)
	for age := time.Duration(0); age <= allowedSkew; age += time.Second {
		if matchesTemplate(stamp, timestampTemplate(now.Add(-age), format)) {
			return nil
		}
	}
	return fmt.Errorf("the timestamp is %q, but now is %q", stamp, strings.ReplaceAll(timestampTemplate(now, format), anyDigit, "0"))
}

const anyDigit = "\x00"

func timestampTemplate(moment time.Time, format string) string {
	millis := strings.Repeat(anyDigit, 3)
	switch format {
	case "unix":
		return strconv.FormatInt(moment.Unix(), 10)
	case "unix-ms":
		return strconv.FormatInt(moment.Unix(), 10) + millis
	}
	fields := strings.NewReplacer("yyyy", moment.Format("2006"), "MM", moment.Format("01"), "dd", moment.Format("02"),
		"HH", moment.Format("15"), "mm", moment.Format("04"), "ss", moment.Format("05"), "SSS", millis)
	const escapedQuote = "\x01"
	pieces := strings.Split(strings.ReplaceAll(format, "''", escapedQuote), "'")
	for i := 0; i < len(pieces); i += 2 {
		pieces[i] = fields.Replace(pieces[i])
	}
	return strings.ReplaceAll(strings.Join(pieces, ""), escapedQuote, "'")
}

func matchesTemplate(text, template string) bool {
	if len(text) != len(template) {
		return false
	}
	for i := range len(text) {
		isDigit := '0' <= text[i] && text[i] <= '9'
		if text[i] != template[i] && (template[i] != anyDigit[0] || !isDigit) {
			return false
		}
	}
	return true
}

package signer

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// clock is how a call's timestamp is written.
type clock struct {
	// Count is rop.UnixSeconds or rop.UnixMillis, or empty for a date format.
	Count string
	// Zone is the name of a zone that still changes its clocks. Any other is given by Offset, and needs no zone database.
	Zone   string
	Offset time.Duration
	// pieces has the format's literals, and its dateUnits as placeholders.
	pieces []piece
}

var (
	dateUnits     = []string{"yyyy", "MM", "dd", "HH", "mm", "ss", "SSS"}
	offsetLayouts = map[string]string{"XXX": "Z07:00", "Z": "-0700"}
	// dateToken is a quote, quoted text, a run of one letter, or any other character.
	dateToken = regexp.MustCompile(`(?s)''|'(?:[^']|'')*'|y+|M+|d+|H+|m+|s+|S+|X+|Z+|.`)
	// recentPast is a fixed day, so that a spec gives the same signer whenever it is generated.
	recentPast = time.Date(2026, 1, 1, 0, 0, 0, 0, time.UTC)
)

func newClock(p rop.Profile) (*clock, error) {
	if profile.IsUnixTime(p.Timestamp) {
		return &clock{Count: p.Timestamp}, nil
	}
	now := recentPast.In(p.Location())
	_, offset := now.Zone()
	c := &clock{Offset: time.Duration(offset) * time.Second}
	if _, nextChange := now.ZoneBounds(); !nextChange.IsZero() {
		c.Zone = p.TimeZone
	}
	for _, token := range dateToken.FindAllString(p.Timestamp, -1) {
		switch {
		case slices.Contains(dateUnits, token):
			c.pieces = append(c.pieces, piece{Placeholder: token})
		case token == "''":
			c.addLiteral("'")
		case token[0] == '\'':
			c.addLiteral(strings.ReplaceAll(token[1:len(token)-1], "''", "'"))
		case isLetter(rune(token[0])):
			// A time that states its offset is right at any offset, so it needs no zone.
			layout, isOffset := offsetLayouts[token]
			if !isOffset {
				return nil, fmt.Errorf("a signer can't write the %s of the timestamp's format %q", token, p.Timestamp)
			}
			c.Zone = ""
			c.addLiteral(now.Format(layout))
		default:
			c.addLiteral(token)
		}
	}
	return c, nil
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' }

func (c *clock) addLiteral(text string) {
	if last := len(c.pieces) - 1; last >= 0 && c.pieces[last].Placeholder == "" {
		c.pieces[last].Literal += text
	} else {
		c.pieces = append(c.pieces, piece{Literal: text})
	}
}

// spell writes the format with a language's spelling of each of dateUnits, and its way to escape a literal.
func (c *clock) spell(escape func(string) string, units ...string) (format string) {
	for _, p := range c.pieces {
		if p.Placeholder == "" {
			format += escape(p.Literal)
		} else {
			format += units[slices.Index(dateUnits, p.Placeholder)]
		}
	}
	return format
}

// Has reports whether the format has one of dateUnits.
func (c *clock) Has(unit string) bool { return slices.Contains(c.pieces, piece{Placeholder: unit}) }

// ZoneID returns the zone's name, or its offset as in +08:00.
func (c *clock) ZoneID() string {
	if c.Zone != "" {
		return c.Zone
	}
	return recentPast.In(time.FixedZone("", int(c.Offset.Seconds()))).Format("-07:00")
}

// Hours returns the offset as a number, such as 8 or -3.5.
func (c *clock) Hours() string { return strconv.FormatFloat(c.Offset.Hours(), 'f', -1, 64) }

// Seconds returns the offset in seconds.
func (c *clock) Seconds() int { return int(c.Offset.Seconds()) }

var (
	plainInJava   = regexp.MustCompile(`^[-:. /_']*$`)
	plainInGo     = regexp.MustCompile(`^[-: /T]?$`)
	specialInPHP  = regexp.MustCompile(`[A-Za-z\\]`)
	specialInNET  = regexp.MustCompile(`[A-Za-z\\'"%]`)
	doublePercent = strings.NewReplacer("%", "%%").Replace
)

// GoLayout returns the format as a layout, which has a dot before any milliseconds. A layout can't escape its
// literals, so this is empty unless they are all plain.
func (c *clock) GoLayout() string {
	if slices.ContainsFunc(c.pieces, func(p piece) bool { return !plainInGo.MatchString(p.Literal) }) {
		return ""
	}
	layout := c.spell(strings.Clone, "2006", "01", "02", "15", "04", "05", ".000")
	if strings.Contains(strings.TrimSuffix(layout, ".000"), ".") {
		return "" // Go may take a digit after the milliseconds for one of theirs.
	}
	return layout
}

// GoSprintf returns the expression that writes a time named now in any format.
func (c *clock) GoSprintf() string {
	arguments := []string{strconv.Quote(c.spell(doublePercent, "%04d", "%02d", "%02d", "%02d", "%02d", "%02d", "%03d"))}
	values := []string{"Year()", "Month()", "Day()", "Hour()", "Minute()", "Second()", "Nanosecond()/1e6"}
	for _, p := range c.pieces {
		if p.Placeholder != "" {
			arguments = append(arguments, "now."+values[slices.Index(dateUnits, p.Placeholder)])
		}
	}
	return "fmt.Sprintf(" + strings.Join(arguments, ", ") + ")"
}

// Java returns the pattern for a DateTimeFormatter, which reserves more characters than x-rop does.
func (c *clock) Java() string {
	return c.spell(func(text string) string {
		text = strings.ReplaceAll(text, "'", "''")
		if plainInJava.MatchString(text) {
			return text
		}
		return "'" + text + "'"
	}, dateUnits...)
}

// Python returns the argument of strftime, which has no milliseconds, for a time named now.
func (c *clock) Python() string {
	units := []string{"%Y", "%m", "%d", "%H", "%M", "%S", "{now.microsecond // 1000:03}"}
	if !c.Has("SSS") {
		return quotePython(c.spell(doublePercent, units...))
	}
	return "f" + quotePython(c.spell(strings.NewReplacer("%", "%%", "{", "{{", "}", "}}").Replace, units...))
}

// PHP returns the format for DateTime.
func (c *clock) PHP() string {
	return c.spell(func(text string) string { return specialInPHP.ReplaceAllString(text, `\$0`) }, "Y", "m", "d", "H", "i", "s", "v")
}

// CSharp returns the custom format for DateTime.
func (c *clock) CSharp() string {
	return c.spell(func(text string) string { return specialInNET.ReplaceAllString(text, `\$0`) }, "yyyy", "MM", "dd", "HH", "mm", "ss", "fff")
}

var javaScriptUnits = []string{"year", "month", "day", "hour", "minute", "second", "ms"}

// JavaScriptNames returns the pattern that takes what the format needs from a list of all dateUnits.
func (c *clock) JavaScriptNames() string {
	names := make([]string, len(dateUnits))
	for i, unit := range dateUnits {
		if c.Has(unit) {
			names[i] = javaScriptUnits[i]
		}
	}
	return strings.TrimRight(strings.Join(names, ", "), ", ")
}

// JavaScript returns the template literal that writes those names.
func (c *clock) JavaScript() string {
	units := make([]string, len(javaScriptUnits))
	for i, name := range javaScriptUnits {
		units[i] = "${" + name + "}"
	}
	return "`" + c.spell(escapeInBackticks, units...) + "`"
}

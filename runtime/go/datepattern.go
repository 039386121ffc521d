package rop

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// DatePattern is a Java date pattern of yyyy, MM, dd, HH, mm, ss, SSS, XXX, Z and literals, or UnixSeconds or UnixMillis.
type DatePattern struct {
	source string
	parts  []datePart
}

// datePart is a literal, or the time package's layout of an offset, or else an index into dateUnits.
type datePart struct {
	literal, offset string
	unit            int
}

var dateUnits = [...]string{"yyyy", "MM", "dd", "HH", "mm", "ss", "SSS"}

var offsetLayouts = map[string]string{"XXX": "Z07:00", "Z": "-0700"}

// dateValues holds a number for each of dateUnits.
type dateValues [len(dateUnits)]int

func valuesOf(t time.Time) dateValues {
	year, month, day := t.Date()
	hour, minute, second := t.Clock()
	return dateValues{year, int(month), day, hour, minute, second, t.Nanosecond() / 1e6}
}

// ParseDatePattern reads a pattern. Text in single quotes is literal, and two quotes stand for one.
func ParseDatePattern(pattern string) (DatePattern, error) {
	parsed := DatePattern{source: pattern}
	if parsed.isUnix() {
		return parsed, nil
	}
	quoted, hasUnit := false, false
	for rest := pattern; rest != ""; {
		size := 1
		switch c := rest[0]; {
		case strings.HasPrefix(rest, "''"):
			parsed.parts = append(parsed.parts, datePart{literal: "'"})
			size = 2
		case c == '\'':
			quoted = !quoted
		case !quoted && isASCIILetter(c):
			size = len(rest) - len(strings.TrimLeft(rest, rest[:1]))
			unit, offset := slices.Index(dateUnits[:], rest[:size]), offsetLayouts[rest[:size]]
			if unit < 0 && offset == "" {
				return DatePattern{}, fmt.Errorf("the date format %q has %q: use %s, XXX or Z, and put other letters in single quotes",
					pattern, rest[:size], strings.Join(dateUnits[:], ", "))
			}
			parsed.parts = append(parsed.parts, datePart{unit: unit, offset: offset})
			hasUnit = hasUnit || unit >= 0
		default:
			parsed.parts = append(parsed.parts, datePart{literal: rest[:1]})
		}
		rest = rest[size:]
	}
	if quoted {
		return DatePattern{}, fmt.Errorf("the date format %q has a quote that is never closed", pattern)
	}
	if !hasUnit {
		return DatePattern{}, fmt.Errorf("the date format %q has none of %s", pattern, strings.Join(dateUnits[:], ", "))
	}
	return parsed, nil
}

// isUnix reports whether the pattern writes a time as a Unix timestamp, in seconds or milliseconds.
func (p DatePattern) isUnix() bool { return p.source == UnixSeconds || p.source == UnixMillis }

// String returns the pattern as it was written.
func (p DatePattern) String() string { return p.source }

// Format writes t in its own location. What the pattern can't hold is dropped, not rounded.
func (p DatePattern) Format(t time.Time) string {
	switch p.source {
	case UnixSeconds:
		return strconv.FormatInt(t.Unix(), 10)
	case UnixMillis:
		return strconv.FormatInt(t.UnixMilli(), 10)
	}
	// No pattern can write the seconds of an old offset, so the clock moves with them and the moment stays the same.
	if _, seconds := t.Zone(); seconds%60 != 0 && slices.ContainsFunc(p.parts, func(part datePart) bool { return part.offset != "" }) {
		t = t.In(time.FixedZone("", seconds-seconds%60))
	}
	values := valuesOf(t)
	text := make([]byte, 0, 32)
	for _, part := range p.parts {
		if part.literal != "" || part.offset != "" {
			text = t.AppendFormat(append(text, part.literal...), part.offset)
			continue
		}
		digits := strconv.Itoa(values[part.unit])
		text = append(text, "0000"[:max(len(dateUnits[part.unit])-len(digits), 0)]...)
		text = append(text, digits...)
	}
	return string(text)
}

// Parse reads text that fits the pattern exactly, as a time in location unless it has an offset. What the
// pattern lacks is taken from midnight on 1 January 1970.
func (p DatePattern) Parse(text string, location *time.Location) (time.Time, error) {
	t, fits := p.match(text, location)
	if !fits {
		return time.Time{}, fmt.Errorf("%q is not a time of the form %s", text, p.source)
	}
	return t, nil
}

var leadingOffset = lazyRegexp(`^(Z|[-+]\d\d:?\d\d)`)

func (p DatePattern) match(text string, location *time.Location) (t time.Time, fits bool) {
	if p.isUnix() {
		count, err := strconv.ParseInt(plainInteger(text), 10, 52) // Any wider could overflow a time.Time.
		t = time.UnixMilli(count)
		if p.source == UnixSeconds {
			t = time.Unix(count, 0)
		}
		return t.In(location), err == nil && isYearInRange(t.In(location))
	}
	values := dateValues{1970, 1, 1}
	for _, part := range p.parts {
		if part.literal != "" {
			if text, fits = strings.CutPrefix(text, part.literal); !fits {
				return t, false
			}
			continue
		}
		if part.offset != "" {
			written := leadingOffset().FindString(text)
			if location, fits = parseOffset(written); !fits {
				return t, false
			}
			text = text[len(written):]
			continue
		}
		width := len(dateUnits[part.unit])
		if len(text) < width || !allDigits(text[:width]) {
			return t, false
		}
		values[part.unit], _ = strconv.Atoi(text[:width])
		text = text[width:]
	}
	t = time.Date(values[0], time.Month(values[1]), values[2], values[3], values[4], values[5], values[6]*1e6, time.UTC)
	// time.Date carries 30 February over into March, which the round trip shows.
	return fromWallClock(t, location), text == "" && len(p.parts) > 0 && values[0] > 0 && valuesOf(t) == values
}

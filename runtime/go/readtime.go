package rop

import (
	"strings"
	"time"
)

// zeroDate matches 0000-00-00, which MySQL writes for no time.
var zeroDate = lazyRegexp(`^0000[-/]?00[-/]?00(0*$|[ T])`)

// readTime tries the field's own format, the platform's, ISO 8601 and Unix milliseconds, in that order.
// The time is in the offset that it was written with, or else in the platform's zone.
func (p *platform) readTime(n *node, own *DatePattern) (time.Time, bool) {
	if t, fits := p.matchTime(own, n.text); fits {
		return t, true
	}
	// A JSON number is a Unix timestamp, even if its digits would fit a platform's format such as yyyyMMdd.
	if n.kind != nodeNumber || p.dateFormat.isUnix() {
		if t, fits := p.matchTime(&p.dateFormat, n.text); fits {
			return t, true
		}
		if t, fits := parseISO(trimSpace(n.text), p.zone); fits {
			return t, true
		}
	}
	return p.matchTime(&DatePattern{source: UnixMillis}, n.text)
}

// matchTime tries the text as it is before it trims it, since a pattern may start or end with a space.
func (p *platform) matchTime(pattern *DatePattern, text string) (t time.Time, fits bool) {
	if pattern == nil {
		return t, false
	}
	if t, fits = pattern.match(text, p.zone); fits || trimSpace(text) == text {
		return t, fits
	}
	return pattern.match(trimSpace(text), p.zone)
}

// parseISO reads xs:dateTime or xs:date, also with a space for the T, a space before the offset, or no colon in it.
func parseISO(text string, zone *time.Location) (t time.Time, fits bool) {
	const day, clock = len(time.DateOnly), len(time.DateTime)
	if len(text) < day {
		return t, false
	}
	if at := strings.IndexAny(text[day:], "Z+-"); at >= 0 {
		if zone, fits = parseOffset(text[day+at:]); !fits {
			return t, false
		}
		text = strings.TrimSuffix(text[:day+at], " ")
	}
	layout := time.DateTime
	switch {
	case len(text) == day:
		layout = time.DateOnly
	case len(text) < clock || !allDigits(text[day+1:day+3]) || strings.Contains(text, ","):
		return t, false // time.Parse would take a one-digit hour, and a comma before the fraction.
	case text[day] == 'T':
		layout = "2006-01-02T15:04:05"
	}
	t, err := time.Parse(layout, text)
	return fromWallClock(t, zone), err == nil && isYearInRange(t)
}

// parseOffset reads Z, +08:00 or +0800. It is stricter than time.Parse, which takes +24:00 and +08:60.
func parseOffset(text string) (*time.Location, bool) {
	const widest = 14 * 60 * 60
	if len(text) == len("+0800") {
		text = text[:3] + ":" + text[3:]
	}
	t, err := time.ParseInLocation("Z07:00", text, time.UTC)
	_, seconds := t.Zone()
	return t.Location(), err == nil && !strings.HasSuffix(text, "60") && -widest <= seconds && seconds <= widest
}

// inZone returns a time in the platform's zone. It uses standard time where a historical offset has
// seconds, because RFC 3339 would drop them and so move the time.
func (p *platform) inZone(t time.Time) time.Time {
	if _, offset := t.In(p.zone).Zone(); offset%60 != 0 {
		return t.In(p.standard)
	}
	return t.In(p.zone)
}

func isYearInRange(t time.Time) bool { return 1 <= t.Year() && t.Year() <= 9999 }

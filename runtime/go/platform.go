package rop

import (
	"errors"
	"fmt"
	"regexp"
	"strings"
	"sync"
	"time"
)

// platform is a profile that has been checked, with its patterns parsed.
type platform struct {
	Profile
	zone, standard              *time.Location
	dateFormat, timestampFormat DatePattern
	constants                   []Param
	// statuses pairs the path of each status with its list of good values.
	statuses []Param
	// metadataKeys names the status and the parts of a failure.
	metadataKeys []string
}

// methodPlatforms caches the platform of each profile that a method has of its own.
var methodPlatforms sync.Map

func platformOf(profile Profile) (*platform, error) {
	return cached(&methodPlatforms, profile, newPlatform)
}

func newPlatform(profile Profile) (*platform, error) {
	profile = profile.Resolved()
	if _, err := profile.Sign(Signer{}, nil); err != nil && (profile.Digest != RSASHA256 || signRSA == nil) {
		return nil, fmt.Errorf("the digest %q is unknown: start from RopProfile or TopProfile", profile.Digest)
	}
	zone, err := profile.location()
	if err != nil {
		return nil, err
	}
	p := &platform{Profile: profile, zone: zone, standard: profile.standardZone()}
	if p.constants, err = parseQuery(p.Constants); err != nil {
		return nil, errors.New("the constants are not a query")
	}
	r := &p.Reply
	if p.statuses, err = parseQuery(r.OKIfPresent); err != nil {
		return nil, errors.New("the reply's OKIfPresent is not a query")
	}
	p.statuses = append([]Param{{r.Status, r.OK}}, p.statuses...)
	p.metadataKeys = strings.Split(strings.Join([]string{r.Status, r.Code, r.Message, r.SubCode, r.SubMessage, r.RequestID}, "|"), "|")
	if p.dateFormat, err = ParseDatePattern(p.DateFormat); err != nil {
		return nil, err
	}
	if p.Timestamp != "" {
		p.timestampFormat, err = ParseDatePattern(p.Timestamp)
	}
	return p, err
}

// local keeps to standard time where an old offset has seconds, which RFC 3339 would drop.
func (p *platform) local(t time.Time) time.Time {
	if _, offset := t.In(p.zone).Zone(); offset%60 != 0 {
		return t.In(p.standard)
	}
	return t.In(p.zone)
}

var errNotATime = errors.New("is not a time")

// parseISO reads xs:dateTime or xs:date, also with a space for the T, a space before the offset, or no colon in it.
func parseISO(text string, zone *time.Location) (time.Time, bool) {
	const day, clock = len(time.DateOnly), len(time.DateTime)
	if len(text) < day {
		return time.Time{}, false
	}
	layout := time.DateOnly
	if at := strings.IndexAny(text[day:], "Z+-"); at >= 0 {
		var valid bool
		if zone, valid = parseOffset(text[day+at:]); !valid {
			return time.Time{}, false
		}
		text = strings.TrimSuffix(text[:day+at], " ")
	}
	switch {
	case len(text) == day:
	// The time package would also take a one-digit hour, and a comma before the fraction.
	case len(text) < clock || !allDigits(text[day+1:day+3]) || strings.Contains(text, ","):
		return time.Time{}, false
	case text[day] == 'T':
		layout = "2006-01-02T15:04:05"
	default:
		layout = time.DateTime
	}
	t, err := time.Parse(layout, text)
	return whenClocksShow(t, zone), err == nil && inCalendar(t)
}

func parseOffset(text string) (*time.Location, bool) {
	const widest = 14 * 60 * 60
	if len(text) == len("+0800") {
		text = text[:3] + ":" + text[3:]
	}
	t, err := time.ParseInLocation("Z07:00", text, time.UTC)
	_, seconds := t.Zone()
	return t.Location(), err == nil && !strings.HasSuffix(text, "60") && -widest <= seconds && seconds <= widest
}

// readTime returns a time in the offset it was written with, and else in the platform's zone.
func (p *platform) readTime(text string, own *DatePattern, isNumber bool) (time.Time, error) {
	if own != nil {
		if t, fits := p.matchTime(own, text); fits {
			return t, nil
		}
	}
	if !isNumber || p.dateFormat.isCount() {
		if t, fits := p.matchTime(&p.dateFormat, text); fits {
			return t, nil
		}
		if t, fits := parseISO(trimSpace(text), p.zone); fits {
			return t, nil
		}
	}
	if t, fits := p.matchTime(&DatePattern{source: UnixMillis}, text); fits {
		return t, nil
	}
	return time.Time{}, errNotATime
}

// zeroDate is how MySQL writes no time.
var zeroDate = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^0000[-/]?00[-/]?00(0*$|[ T])`) })

func (p *platform) matchTime(pattern *DatePattern, text string) (time.Time, bool) {
	t, fits := pattern.match(text, p.zone)
	if trimmed := trimSpace(text); !fits && trimmed != text {
		return pattern.match(trimmed, p.zone)
	}
	return t, fits
}

func inCalendar(t time.Time) bool {
	year := t.Year()
	return 1 <= year && year <= 9999
}

func trimSpace(text string) string { return strings.TrimFunc(text, isJavaSpace) }

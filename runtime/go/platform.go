package rop

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"time"
)

// platform is a profile that has been checked, with its patterns parsed.
type platform struct {
	Profile
	zone                        *time.Location
	dateFormat, timestampFormat DatePattern
}

func newPlatform(profile Profile) (*platform, error) {
	if !slices.Contains([]Digest{SHA1, MD5, SHA256, HMACMD5, HMACSHA256}, profile.Digest) {
		return nil, fmt.Errorf("the digest %q is unknown: start from RopProfile or TopProfile", profile.Digest)
	}
	p := &platform{Profile: profile, zone: profile.Location()}
	var err error
	if p.dateFormat, err = ParseDatePattern(p.DateFormat); err != nil {
		return nil, err
	}
	if p.Timestamp != "" && p.Timestamp != UnixSeconds && p.Timestamp != UnixMillis {
		p.timestampFormat, err = ParseDatePattern(p.Timestamp)
	}
	return p, err
}

func (p *platform) timestamp(now time.Time) string {
	switch p.Timestamp {
	case "":
		return ""
	case UnixSeconds:
		return strconv.FormatInt(now.Unix(), 10)
	case UnixMillis:
		return strconv.FormatInt(now.UnixMilli(), 10)
	default:
		return p.timestampFormat.Format(now.In(p.zone))
	}
}

var errNotATime = errors.New("is not a time")

// timeLayouts is tried after the patterns. Each takes a fraction of a second too.
var timeLayouts = []string{time.RFC3339, "2006-01-02T15:04:05", time.DateTime, time.DateOnly, "2006-01-02Z07:00"}

// readTime returns a time in the offset it was written with, and else in the platform's zone.
func (p *platform) readTime(text string, own *DatePattern, isNumber bool) (time.Time, error) {
	if own != nil {
		if t, fits := p.matchTime(own, text); fits {
			return t, nil
		}
	}
	if !isNumber {
		if t, fits := p.matchTime(&p.dateFormat, text); fits {
			return t, nil
		}
		for _, layout := range timeLayouts {
			if t, err := time.ParseInLocation(layout, trimSpace(text), p.zone); err == nil && inCalendar(t) {
				return t, nil
			}
		}
	}
	digits, whole := wholeDigits(trimSpace(text))
	millis, err := strconv.ParseInt(digits, 10, 64)
	t := time.UnixMilli(millis).In(p.zone)
	if !whole || err != nil || !inCalendar(t) {
		return t, errNotATime
	}
	return t, nil
}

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

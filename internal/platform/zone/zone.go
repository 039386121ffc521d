// Package zone copies a named time zone's rules into a profile, so that no SDK needs a zone database.
package zone

import (
	"fmt"
	"strings"
	"time"
	_ "time/tzdata" // For a machine that has no database of its own.

	rop "github.com/ropgen/ropgen/runtime/go"
)

// Java's TimeZone, with which gateways bind a time, knows no change before 1900. Changes after 2099 are unknown.
var (
	first = time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC)
	last  = time.Date(2100, 1, 1, 0, 0, 0, 0, time.UTC)
)

// Set gives the profile the zone of a name such as Asia/Shanghai, and reports whether there is one.
func Set(profile *rop.Profile, name string) bool {
	location, err := time.LoadLocation(name)
	// A name with no area, such as Local or CST, means different things on different machines.
	if err != nil || !strings.Contains(name, "/") {
		return false
	}
	offsetAt := func(t time.Time) int {
		_, offset := t.In(location).Zone()
		return offset
	}
	standard := min(offsetAt(last), offsetAt(last.AddDate(0, -6, 0)))
	var changes []string
	current := standard
	change := func(at time.Time, offset int) {
		if offset != current {
			changes, current = append(changes, fmt.Sprintf("%d:%d", at.Unix(), offset)), offset
		}
	}
	for at := first; at.Before(last); {
		change(at, offsetAt(at))
		_, end := at.In(location).ZoneBounds()
		if end.IsZero() {
			break
		} else if !end.After(at) { // ZoneBounds ends a leap year a day early.
			end = at.Add(24 * time.Hour)
		}
		at = end
	}
	change(last, standard)
	profile.TimeZone, profile.UTCOffset, profile.ZoneChanges = name, time.Duration(standard)*time.Second, strings.Join(changes, " ")
	return true
}

// Name returns a profile's zone as a spec would write it.
func Name(profile rop.Profile) string {
	if profile.TimeZone != "" {
		return profile.TimeZone
	}
	return time.Unix(0, 0).In(profile.Location()).Format("-07:00")
}

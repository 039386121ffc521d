package realrop

import (
	"time"
	_ "time/tzdata" // For a machine that has no database of its own.
)

var (
	shanghai, _ = time.LoadLocation("Asia/Shanghai")
	standard    = time.FixedZone("", 8*60*60)
	// Java's TimeZone has standard time before zoneStart, and its calendar is the Julian before reform.
	zoneStart = time.Date(1900, 1, 1, 0, 0, 0, 0, time.UTC)
	reform    = time.Date(1582, 10, 15, 0, 0, 0, 0, standard)
)

// Landmarks returns the moments at which the application's clocks or calendar jump.
func Landmarks() []time.Time {
	landmarks := []time.Time{reform}
	for at := zoneStart; !at.IsZero(); _, at = at.In(shanghai).ZoneBounds() {
		landmarks = append(landmarks, at.In(standard))
	}
	return landmarks
}

func local(at time.Time) time.Time {
	if at.Before(zoneStart) {
		return at.In(standard)
	}
	return at.In(shanghai)
}

func offset(at time.Time) time.Duration {
	_, seconds := local(at).Zone()
	return time.Duration(seconds) * time.Second
}

// lastShowing returns the last moment at which the application's clocks show what wall shows in UTC.
func lastShowing(wall time.Time) time.Time {
	shift := offset(wall.AddDate(0, 0, 1))
	if offset(wall.Add(-shift)) != shift {
		shift = offset(wall.AddDate(0, 0, -1))
	}
	return wall.Add(-shift)
}

// julianLag returns how many days after a Gregorian date the Julian date of the same name comes.
func julianLag(at time.Time) int {
	year, month, _ := local(at).Date()
	if month < time.March {
		year--
	}
	return year/100 - year/400 - 2
}

func (p *Prediction) time(sent string, inObject, hasMillis bool) string {
	at, _ := time.Parse(time.RFC3339, sent)
	if !inObject {
		if !hasMillis {
			at = p.change(fraction, at, at.Truncate(time.Second))
		}
		at = p.change(repeatedHour, at, lastShowing(at.Add(offset(at)).UTC()))
	}
	at = p.throughCalendar(at, inObject)
	if p.xml {
		at = p.change(offsetSeconds, at, at.Add(offset(at)%time.Minute))
	}
	return at.UTC().Format(time.RFC3339Nano)
}

func (p *Prediction) day(sent string) string {
	wall, _ := time.Parse(time.DateOnly, sent)
	return local(p.throughCalendar(lastShowing(wall.Add(12*time.Hour)), false)).Format(time.DateOnly)
}

// throughCalendar follows a moment that Rop reads as Julian from a parameter, and writes as Julian in XML.
// Where it does both, the two cancel out.
func (p *Prediction) throughCalendar(at time.Time, inObject bool) time.Time {
	switch at = at.In(standard); {
	case !at.Before(reform) || inObject && !p.xml:
	case inObject:
		for lag := julianLag(at) - 1; lag <= julianLag(at)+1; lag++ {
			if named := at.AddDate(0, 0, -lag); julianLag(named) == lag {
				return p.change(julian, at, named)
			}
		}
		p.fail(julian, unreadable) // 29 February of a year such as 1500.
	case !at.Before(reform.AddDate(0, 0, -10)):
		p.fail(julian, invalidParameter)
	case !p.xml:
		if at = p.change(julian, at, at.AddDate(0, 0, julianLag(at))); at.Year() < 1 {
			p.fail(julian, unreadable)
		}
	}
	return at
}

func (p *Prediction) change(name Change, from, to time.Time) time.Time {
	if !to.Equal(from) {
		p.Changes[name] = true
	}
	return to
}

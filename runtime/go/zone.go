package rop

import (
	"encoding/binary"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"
)

// Location returns the platform's time zone. It reads no zone database.
func (p Profile) Location() *time.Location {
	if zone, err := p.location(); err == nil {
		return zone
	}
	return p.standardZone()
}

func (p Profile) standardZone() *time.Location {
	return time.FixedZone("", int(p.UTCOffset/time.Second))
}

// location builds a zone file (RFC 8536) from ZoneChanges, since only such a file can give a Location changes of offset.
func (p Profile) location() (*time.Location, error) {
	changes := strings.Fields(p.ZoneChanges)
	if len(changes) == 0 {
		return p.standardZone(), nil
	}
	var times, kinds []byte
	// A zone file numbers its kinds of local time. No change uses kind 0, so that one holds before the first change.
	offsets := append(binary.BigEndian.AppendUint32(nil, uint32(p.UTCOffset/time.Second)), 0, 0)
	kindOf := map[int64]byte{}
	for _, change := range changes {
		before, after, _ := strings.Cut(change, ":")
		at, badTime := strconv.ParseInt(before, 10, 64)
		offset, badOffset := strconv.ParseInt(after, 10, 18)
		if badTime != nil || badOffset != nil || len(kindOf) == math.MaxUint8 {
			return nil, fmt.Errorf("the zone change %q is not like 515527200:32400", change)
		}
		if kindOf[offset] == 0 {
			kindOf[offset] = byte(len(kindOf) + 1)
			offsets = append(binary.BigEndian.AppendUint32(offsets, uint32(offset)), 0, 0)
		}
		times, kinds = binary.BigEndian.AppendUint64(times, uint64(at)), append(kinds, kindOf[offset])
	}
	header := "TZif2" + strings.Repeat("\x00", 27)
	file := []byte(header + strings.Repeat("\x00", 12) + header)
	for _, count := range []int{len(changes), len(kindOf) + 1, 1} {
		file = binary.BigEndian.AppendUint32(file, uint32(count))
	}
	return time.LoadLocationFromTZData(p.TimeZone, append(append(append(append(file, times...), kinds...), offsets...), 0))
}

// fromWallClock returns the moment at which a zone's clocks show what wall shows in UTC. As in Java,
// a time that occurs twice is the later, and one that is skipped keeps the offset from before.
func fromWallClock(wall time.Time, zone *time.Location) time.Time {
	offsetAt := func(t time.Time) time.Duration {
		_, seconds := t.In(zone).Zone()
		return time.Duration(seconds) * time.Second
	}
	offset := offsetAt(wall.Add(24 * time.Hour))
	if offsetAt(wall.Add(-offset)) != offset {
		offset = offsetAt(wall.Add(-24 * time.Hour))
	}
	return wall.Add(-offset).In(zone)
}

package gateway

import (
	"time"

	"github.com/ropgen/ropgen/gateway/internal/fault"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// timestampFormat is how a profile writes the time of a call.
type timestampFormat struct {
	write func(time.Time) string
	read  func(string) (time.Time, error)
}

// newTimestampFormat returns nil for a profile with no timestamp.
func newTimestampFormat(profile *rop.Profile) (*timestampFormat, error) {
	if profile.Timestamp == "" || profile.Params.Timestamp == "" {
		return nil, nil
	}
	pattern, err := rop.ParseDatePattern(profile.Timestamp)
	zone := profile.Location()
	return &timestampFormat{
		write: func(t time.Time) string { return pattern.Format(t.In(zone)) },
		read:  func(text string) (time.Time, error) { return pattern.Parse(text, zone) },
	}, err
}

func (g *Gateway) checkTimestamp(call *Call) *rejection {
	if g.timestamp == nil {
		return nil
	}
	name, now, skew := g.api.Profile.Params.Timestamp, g.options.Now(), g.options.MaxSkew
	text, sent := call.kept.Lookup(name)
	if !sent {
		return rejectMissing(fault.MissingTimestamp, name)
	}
	at, err := g.timestamp.read(text)
	// The earliest time is cut to the format's precision, as the caller's was.
	earliest, _ := g.timestamp.read(g.timestamp.write(now.Add(-skew)))
	if err != nil || at.Before(earliest) || at.After(now.Add(skew)) {
		return reject(fault.InvalidTimestamp, "isv.invalid-parameter:"+name,
			"%s must be within %s of %s, and in that form", "%[1]s 与 %[3]s 的偏差不得超过 %[2]s，且格式须相同", name, skew, g.timestamp.write(now))
	}
	return nil
}

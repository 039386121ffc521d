package zone

import (
	"math/rand/v2"
	"testing"
	"time"

	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestAProfileAgreesWithTheDatabase(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for name, standard := range map[string]string{
		"Asia/Shanghai": "+08:00", "America/New_York": "-05:00", "Australia/Lord_Howe": "+10:30",
		"Europe/Dublin": "+00:00", "Asia/Kathmandu": "+05:45", "Etc/UTC": "+00:00",
	} {
		var profile rop.Profile
		database, err := time.LoadLocation(name)
		if !Set(&profile, name) || err != nil {
			t.Fatalf("%s is unknown: %v", name, err)
		}
		copied := profile.Location()
		for range 5000 {
			at := time.Unix(first.Unix()+random.Int64N(last.Unix()-first.Unix()), 0)
			if got, want := at.In(copied).Format(time.DateTime), at.In(database).Format(time.DateTime); got != want {
				t.Fatalf("%s at %v: %s, want %s", name, at.UTC(), got, want)
			}
		}
		for _, at := range []time.Time{first.Add(-time.Second), last, last.AddDate(7000, 6, 0)} {
			if got := at.In(copied).Format("-07:00"); got != standard {
				t.Errorf("%s at %v: %s, want %s", name, at, got, standard)
			}
		}
	}
}

func TestVagueNamesAreRefused(t *testing.T) {
	for _, name := range []string{"", "Local", "CST", "EST", "Asia/Beijing", "../zoneinfo/UTC"} {
		if Set(&rop.Profile{}, name) {
			t.Errorf("%q was taken", name)
		}
	}
}

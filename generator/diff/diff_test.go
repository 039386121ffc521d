package diff

import "testing"

func TestNextVersion(t *testing.T) {
	for _, c := range []struct {
		version string
		step    Step
		want    string
	}{
		{"1.9.3", Major, "2.0.0"}, {"1.9.3", Minor, "1.10.0"}, {"1.9.3", Patch, "1.9.4"}, {"1.9.3-rc.1", None, "1.9.3-rc.1"},
		{"2.0.0-rc.1", Major, "2.0.0"}, {"2.1.0-rc.1", Major, "3.0.0"}, {"2.1.0-rc.1", Patch, "2.1.0"},
	} {
		if got := next(c.version, c.step); got != c.want {
			t.Errorf("%+v: got %s", c, got)
		}
	}
}

func TestAVersionCoversAStep(t *testing.T) {
	for _, c := range []struct {
		before, after string
		step          Step
		covers        bool
	}{
		{"1.4.0", "2.0.0", Major, true}, {"1.4.0", "1.5.0", Major, false}, {"1.9.0", "1.10.0", Minor, true}, {"1.4.0", "1.4.1", Minor, false},
		{"1.4.0", "3.0.0", Patch, true}, {"1.4.0", "1.4.0", Patch, false}, {"1.4.0", "1.4.0", None, true}, {"1.4.0", "1.3.0", None, false},
		{"1.4.0", "2.0.0-rc.1", Major, true}, {"2.0.0-rc.9", "2.0.0-rc.10", Major, true}, {"2.0.0-rc.1", "2.0.0-rc.1", Patch, false},
		{"2.0.0-rc.1", "2.0.0-beta.2", Patch, false}, {"2.1.0-rc.1", "2.1.0", Major, false},
	} {
		if fault := versionFault(c.before, c.after, c.step); (fault == "") != c.covers {
			t.Errorf("%+v: got %q", c, fault)
		}
	}
}

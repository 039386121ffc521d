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

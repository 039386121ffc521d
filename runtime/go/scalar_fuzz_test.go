package rop

import (
	"math/big"
	"testing"
	"time"
)

// FuzzDatePattern checks that a pattern reads what it writes.
func FuzzDatePattern(f *testing.F) {
	f.Add("yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2024-02-29T23:59:59.999+08:00")
	f.Add("dd 'o''clock' HHZ", "31 o'clock 07-0330")
	f.Add(UnixMillis, "1.7e12")
	f.Fuzz(func(t *testing.T, source, text string) {
		pattern, err := ParseDatePattern(source)
		if err != nil {
			return
		}
		read, err := pattern.Parse(text, time.UTC)
		if err != nil {
			return
		}
		if again, err := pattern.Parse(pattern.Format(read), time.UTC); err != nil || !again.Equal(read) {
			t.Errorf("%v was written as %q, and read as %v: %v", read, pattern.Format(read), again, err)
		}
	})
}

// FuzzISOTime holds the reader to the time package, wherever both accept the text.
func FuzzISOTime(f *testing.F) {
	for _, text := range []string{"2024-02-29T23:59:59.5+08:00", "2024-02-29 23:59:59 -0330", "2024-02-29Z"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		got, fits := parseISO(text, time.UTC)
		if want, err := time.Parse(time.RFC3339, text); fits && (err == nil && !got.Equal(want) || !isYearInRange(got)) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}

// FuzzDecimal checks that respelling a number keeps its value exactly.
func FuzzDecimal(f *testing.F) {
	for _, text := range []string{"-0.0", "+012.50e-3", "1.2E1", ".5e1000"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		plain := plainDecimal(text)
		if plain == "" {
			return
		}
		got, _ := new(big.Rat).SetString(plain)
		want, _ := new(big.Rat).SetString(text)
		if got == nil || want == nil || got.Cmp(want) != 0 || plainDecimal(plain) != plain || (plainInteger(text) != "") != want.IsInt() {
			t.Errorf("got %q, and as an integer %q", plain, plainInteger(text))
		}
	})
}

package rop

import (
	"testing"
	"time"
)

func TestDatePatternsWriteAndReadBack(t *testing.T) {
	zone := RopProfile().Location()
	at := time.Date(987, 1, 2, 3, 4, 5, 6_999_999, zone)
	for source, want := range map[string]string{
		"yyyy-MM-dd HH:mm:ss":    "0987-01-02 03:04:05",
		"yyyyMMddHHmmssSSS":      "09870102030405006",
		"yyyy年MM月dd日":            "0987年01月02日",
		"yyyy'T'HH 'o''clock'''": "0987T03 o'clock'",
		"2006 yyyy":              "2006 0987",
	} {
		pattern, err := ParseDatePattern(source)
		if err != nil {
			t.Fatal(err)
		}
		if got := pattern.Format(at); got != want {
			t.Errorf("%s: got %s, want %s", source, got, want)
		}
		if back, err := pattern.Parse(want, zone); err != nil || pattern.Format(back) != want {
			t.Errorf("%s: read back %v, %v", source, back, err)
		}
	}
}

func TestBadDatePatternsAreRefused(t *testing.T) {
	for _, source := range []string{"", "--", "yy", "yyyyy", "yyyy-MM-ddTHH", "YYYY", "yyyy'"} {
		if _, err := ParseDatePattern(source); err == nil {
			t.Errorf("%q was accepted", source)
		}
	}
}

func TestDatePatternsReadStrictly(t *testing.T) {
	pattern, _ := ParseDatePattern("yyyy-MM-dd")
	for _, text := range []string{"", "2026-02-30", "2026-1-2", "2026-01-02 ", "0000-01-01", "+026-01-02", "2026/01/02"} {
		if got, err := pattern.Parse(text, time.UTC); err == nil {
			t.Errorf("%q was read as %v", text, got)
		}
	}
}

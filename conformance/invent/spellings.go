package invent

import (
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// Each list has spellings that a reader must take and spellings that it must not.
var (
	oddNumbers = strings.Fields(`0 -0 -0.0 +1 007 -007 1. .5 -.5 . - + 12.0 12.50 1.2E1 1e+2 1200e-2 1e0003 0e5 0.000 1e e1 1e1.5 --1
		1_000 1,5 0x10 1.5d 1L １２ ٣ NaN INF -INF Infinity null true 2147483647 2147483648 -2147483649 9223372036854775807
		9223372036854775808 -9223372036854775808 9007199254740993 1e18 1e19 1e308 1e309 1e-400 4.9E-324 1e1000 1e1001 1.5e-1000 1e-1001 0e1001`)
	oddBooleans = strings.Fields(`true false TRUE False 1 0 2 -0 01 1.0 yes t null falſe`)
	oddBytes    = []string{
		"AAEC", "AA==", "AA", "AAE", "AA=", "A", "AAE=", "AAE==", "AAEC=", "AAEC====", "=", "====", "AB==", "AA==AA==", "A A\nE\tC", "AA= =",
		"AA\u3000EC", "AA\u00A0EC", "-_8=", "+/8=", "1234", "100", "true", "AA*C",
	}
	oddDays = []string{
		"2026-01-02", "2026-01-02", "2026-01-02", "2024-02-29", "1969-12-31", "1582-10-10", "0001-01-03", "9999-12-29",
		"2026-02-29", "0000-01-01", "2026-1-2", "2026/01/02", "12026-01-02", "-2026-01-02", "0000-00-00", "0000/00/00",
	}
	oddClocks    = []string{"03:04:05", "03:04:05", "03:04:05", "23:59:59", "00:00:00", "24:00:00", "23:59:60", "3:04:05", "03:04"}
	oddFractions = []string{"", "", "", "", ".0", ".5", ".678", ".678999", ".1234567891", ".", ",5"}
	oddOffsets   = []string{"", "", "", "", "Z", "z", "+08:00", "-03:30", "+0800", "-00:00", "+14:00", "+14:01", "+19:00", "+24:00", "+08:60", "+08", " +08:00"}
	oddMoments   = []string{
		"1767294245678", "1715000000", "00000000", "0", "-1", "1767294245678.0", "1.767294245678E12", "1767294245.5", "+5", "20260102", "20260102030405", "20261302030405",
		"253402271999999", "253402272000000", "-62135700000000", "9223372036854775807", "02.01.2026T03:04:05.006", "2026/01/02 23:59",
		"2026年01月02日 15 o'clock, MM '", "0001-01-01T00:00:00+14:00", "9999-12-31T23:59:59-12:00", "true",
	}
	oddTexts = []string{"", " ", "a", "a b", " a ", "a,b", "red", "名😀", "007", "1.50", "true", "null", "a\tb\nc", "a\r\nb\rc", `<&>"'\`, "]]>", "\u3000", "\u00A0", "\u0085\u2028",
		"[]", "{}", "[1, 2]", ` {"sku":"a"}`, `[{"qty":1}]`, "{a}"}
	oddSpaces = []string{" ", "\n  ", "\t", "\r\n", "\u3000", "\u00A0"}
)

// spelling returns text for a scalar of a kind, which is often odd and sometimes wrong.
func (r Replies) spelling(kind model.Kind) string {
	var text string
	switch {
	case r.oneIn(15):
		return r.pick(oddTexts...)
	case kind == model.Bool:
		text = r.pick(oddBooleans...)
	case kind == model.Bytes:
		text = r.pick(oddBytes...)
	case kind == model.DateTime || kind == model.Date:
		day := r.pick(oddDays...)
		clock := r.pick("T", "T", "T", " ", " ", "t") + r.pick(oddClocks...) + r.pick(oddFractions...)
		text = r.pick(r.pick(oddMoments...), day+r.pick(clock, clock, clock, "")+r.pick(oddOffsets...))
	case kind == model.String || kind == model.Any:
		return r.pick(oddTexts...)
	default:
		text = r.pick(r.pick(oddNumbers...), r.pick("1", "-25", Values{Rand: r.Rand}.scalar(kind)))
	}
	if r.oneIn(8) {
		return r.pick(oddSpaces...) + text + r.pick(oddSpaces...)
	}
	return text
}

package rop

import (
	"cmp"
	"strconv"
	"strings"
)

const maxExponent = 1000

// numeral is a number as it was written.
type numeral struct {
	negative                  bool
	whole, fraction, exponent string
}

func splitNumeral(text string) (n numeral, valid bool) {
	n.negative = strings.HasPrefix(text, "-")
	text = trimSign(text)
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		text, n.exponent = text[:at], text[at+1:]
		if digits := trimSign(n.exponent); digits == "" || !allDigits(digits) {
			return n, false
		}
	}
	n.whole, n.fraction, _ = strings.Cut(text, ".")
	return n, len(n.whole)+len(n.fraction) > 0 && allDigits(n.whole) && allDigits(n.fraction)
}

func trimSign(text string) string {
	if text != "" && (text[0] == '-' || text[0] == '+') {
		return text[1:]
	}
	return text
}

// plainDecimal respells a number with no exponent, plus sign, spare leading zero or negative zero.
// Trailing zeros stay.
func plainDecimal(text string) (plain string, valid bool) {
	n, valid := splitNumeral(text)
	exponent, err := strconv.Atoi(cmp.Or(n.exponent, "0"))
	if !valid || err != nil || exponent < -maxExponent || exponent > maxExponent {
		return "", false
	}
	digits, point := n.whole+n.fraction, len(n.whole)+exponent
	if point < 0 {
		digits, point = strings.Repeat("0", -point)+digits, 0
	} else if point > len(digits) {
		digits += strings.Repeat("0", point-len(digits))
	}
	plain = cmp.Or(strings.TrimLeft(digits[:point], "0"), "0")
	if point < len(digits) {
		plain += "." + digits[point:]
	}
	if n.negative && strings.Trim(digits, "0") != "" {
		plain = "-" + plain
	}
	return plain, true
}

// wholeDigits returns the plain digits of any exact spelling of an integer, such as 1.2E1.
func wholeDigits(text string) (digits string, valid bool) {
	if text != "" && allDigits(text) {
		return text, true
	}
	plain, valid := plainDecimal(text)
	digits, fraction, _ := strings.Cut(plain, ".")
	return digits, valid && strings.Trim(fraction, "0") == ""
}

// compareDecimals orders two numbers that have no exponent and no spare leading zero.
func compareDecimals(a, b string) int {
	signA, wholeA, fractionA := decimalParts(a)
	signB, wholeB, fractionB := decimalParts(b)
	if signA != signB {
		return cmp.Compare(signA, signB)
	}
	return signA * cmp.Or(
		cmp.Compare(len(wholeA), len(wholeB)), strings.Compare(wholeA, wholeB), strings.Compare(fractionA, fractionB))
}

func decimalParts(text string) (sign int, whole, fraction string) {
	text, negative := strings.CutPrefix(text, "-")
	whole, fraction, _ = strings.Cut(text, ".")
	fraction = strings.TrimRight(fraction, "0")
	switch {
	case whole == "0" && fraction == "":
		return 0, whole, fraction
	case negative:
		return -1, whole, fraction
	default:
		return 1, whole, fraction
	}
}

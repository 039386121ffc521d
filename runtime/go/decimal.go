package rop

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
)

const maxExponent = 1000

// numeral holds the parts of a number as it was written, such as -1.50e3.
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
// Trailing zeros stay. It returns "" for text that is not a number.
func plainDecimal(text string) string {
	n, valid := splitNumeral(text)
	exponent, err := strconv.Atoi(cmp.Or(n.exponent, "0"))
	if !valid || err != nil || exponent < -maxExponent || exponent > maxExponent {
		return ""
	}
	digits, point := n.whole+n.fraction, len(n.whole)+exponent
	if point < 0 {
		digits, point = strings.Repeat("0", -point)+digits, 0
	} else if point > len(digits) {
		digits += strings.Repeat("0", point-len(digits))
	}
	plain := cmp.Or(strings.TrimLeft(digits[:point], "0"), "0")
	if point < len(digits) {
		plain += "." + digits[point:]
	}
	if n.negative && strings.Trim(digits, "0") != "" {
		plain = "-" + plain
	}
	return plain
}

// plainInteger returns the plain digits of any exact spelling of an integer, such as 1.2E1, and otherwise "".
func plainInteger(text string) string {
	if allDigits(text) {
		return text
	}
	digits, fraction, _ := strings.Cut(plainDecimal(text), ".")
	if strings.Trim(fraction, "0") != "" {
		return ""
	}
	return digits
}

// compareDecimals orders two valid numbers exactly.
func compareDecimals(a, b string) int {
	// Rounding never reverses an order, so floats settle everything but a tie, and do so with no allocation.
	floatA, _ := strconv.ParseFloat(a, 64)
	floatB, _ := strconv.ParseFloat(b, 64)
	if floatA != floatB || a == b {
		return cmp.Compare(floatA, floatB)
	}
	exactA, _ := new(big.Rat).SetString(a)
	exactB, _ := new(big.Rat).SetString(b)
	return exactA.Cmp(exactB)
}

package rop

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
)

const maxExponent = 1000

// plainDecimal respells a number with no exponent, plus sign, spare leading zero or negative zero.
// Trailing zeros stay. It returns "" for text that is not a number.
func plainDecimal(text string) string {
	exponentText := "0"
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		text, exponentText = text[:at], text[at+1:]
	}
	exponent, err := strconv.Atoi(exponentText)
	text, isNegative := strings.CutPrefix(text, "-")
	if !isNegative {
		text = strings.TrimPrefix(text, "+")
	}
	whole, fraction, _ := strings.Cut(text, ".")
	digits := whole + fraction
	if digits == "" || !allDigits(digits) || err != nil || exponent < -maxExponent || exponent > maxExponent {
		return ""
	}

	// The exponent moves the point, and zeros fill any gap between the point and the digits.
	point := len(whole) + exponent
	digits = strings.Repeat("0", max(-point, 0)) + digits + strings.Repeat("0", max(point-len(digits), 0))
	point = max(point, 0)
	plain := cmp.Or(strings.TrimLeft(digits[:point], "0"), "0")
	if point < len(digits) {
		plain += "." + digits[point:]
	}
	if isNegative && strings.Trim(digits, "0") != "" {
		return "-" + plain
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

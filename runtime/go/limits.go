package rop

import (
	"errors"
	"fmt"
	"strconv"
)

// limits is what is checked before a value is sent. The bounds are plain decimals, or empty.
type limits struct {
	min, max, above, below string
	minLength, maxLength   int
	hasMaxLength           bool
}

func (l *limits) set(key, value string) error {
	plain, valid := plainDecimal(value)
	var err error
	switch key {
	case "min":
		l.min = plain
	case "max":
		l.max = plain
	case "above":
		l.above = plain
	case "below":
		l.below = plain
	case "minlen":
		l.minLength, err = strconv.Atoi(value)
	case "maxlen":
		l.hasMaxLength = true
		l.maxLength, err = strconv.Atoi(value)
	default:
		return errors.New("there is no such option")
	}
	if !valid || err != nil {
		return errors.New("it needs a number")
	}
	return nil
}

func (l *limits) checkRange(number string) error {
	switch {
	case l.min != "" && compareDecimals(number, l.min) < 0:
		return errors.New("must be at least " + l.min)
	case l.max != "" && compareDecimals(number, l.max) > 0:
		return errors.New("must be at most " + l.max)
	case l.above != "" && compareDecimals(number, l.above) <= 0:
		return errors.New("must be more than " + l.above)
	case l.below != "" && compareDecimals(number, l.below) >= 0:
		return errors.New("must be less than " + l.below)
	default:
		return nil
	}
}

func (l *limits) checkLength(length int, unit string) error {
	switch {
	case length < l.minLength:
		return errors.New("must have at least " + countOf(l.minLength, unit))
	case l.hasMaxLength && length > l.maxLength:
		return errors.New("must have at most " + countOf(l.maxLength, unit))
	default:
		return nil
	}
}

func countOf(count int, unit string) string {
	if count != 1 {
		unit += "s"
	}
	return fmt.Sprint(count, " ", unit)
}

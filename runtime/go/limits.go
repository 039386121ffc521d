package rop

import (
	"errors"
	"fmt"
	"strconv"
	"unicode/utf8"
)

// limit is one bound from a field's tag, which is checked before the value is sent.
type limit struct {
	// bound is a plain decimal.
	bound string
	// words go before the bound in an error.
	words                          string
	isLength, isUpper, isExclusive bool
}

var limitsByOption = map[string]limit{
	"min":    {words: "at least"},
	"max":    {words: "at most", isUpper: true},
	"above":  {words: "more than", isExclusive: true},
	"below":  {words: "less than", isUpper: true, isExclusive: true},
	"minlen": {words: "at least", isLength: true},
	"maxlen": {words: "at most", isLength: true, isUpper: true},
}

func (s *shape) addLimit(option, value string) error {
	l, known := limitsByOption[option]
	if !known {
		return errors.New("there is no such option")
	}
	if l.bound = plainDecimal(value); l.bound == "" {
		return errors.New("it needs a number")
	}
	s.limits = append(s.limits, l)
	return nil
}

func (l limit) allows(number string) bool {
	order := compareDecimals(number, l.bound)
	if order == 0 {
		return !l.isExclusive
	}
	return (order < 0) == l.isUpper
}

func (s *shape) checkScalar(text string) error {
	if s.isString() {
		return s.checkLength(utf8.RuneCountInString(text), "character")
	}
	isNumber := s.kind == kindInt || s.kind == kindUint || s.kind == kindFloat || s.kind == kindDecimal
	for _, l := range s.limits {
		if isNumber && !l.isLength && !l.allows(text) {
			return fmt.Errorf("must be %s %s", l.words, l.bound)
		}
	}
	return nil
}

func (s *shape) checkLength(length int, unit string) error {
	for _, l := range s.limits {
		if l.isLength && !l.allows(strconv.Itoa(length)) {
			if l.bound != "1" {
				unit += "s"
			}
			return fmt.Errorf("must have %s %s %s", l.words, l.bound, unit)
		}
	}
	return nil
}

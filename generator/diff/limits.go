package diff

import (
	"cmp"
	"math/big"
	"strconv"

	"github.com/ropgen/ropgen/generator/model"
)

// bound is one end of a range. Its value is empty when that end is open.
type bound struct {
	value     string
	exclusive bool
}

// lower and upper name the ends of a range. Each is what Cmp gives for a bound that is tighter at that end.
const (
	lower = 1
	upper = -1
)

func lengthBound(length *int) bound {
	if length == nil {
		return bound{}
	}
	return bound{value: strconv.Itoa(*length)}
}

func (b bound) String() string {
	if b.value != "" && b.exclusive {
		return b.value + " (exclusive)"
	}
	return b.value
}

// tighter reports whether b refuses a value that old allows.
func (b bound) tighter(old bound, end int) bool {
	is, isSet := new(big.Rat).SetString(b.value)
	was, wasSet := new(big.Rat).SetString(old.value)
	if !isSet || !wasSet {
		return isSet
	}
	return is.Cmp(was) == end || is.Cmp(was) == 0 && b.exclusive && !old.exclusive
}

func (c *comparison) limits(where string, before, after *model.Limits, way direction) {
	before, after = cmp.Or(before, &model.Limits{}), cmp.Or(after, &model.Limits{})
	record := func(what, was, is string, tighter bool) {
		switch {
		case way == received:
			c.changed(Patch, "docs-changed", where, "in replies, "+what, was, is)
		case tighter:
			c.changed(Major, "limit-tightened", where, what, was, is)
		default:
			c.changed(Minor, "limit-loosened", where, what, was, is)
		}
	}
	compare := func(what string, was, is bound, end int) {
		record(what, was.String(), is.String(), is.tighter(was, end))
	}
	shortest := func(limits *model.Limits) bound { return lengthBound(cmp.Or(limits.MinLength, new(0))) }

	compare("the minimum", bound{before.Minimum, before.ExclusiveMinimum}, bound{after.Minimum, after.ExclusiveMinimum}, lower)
	compare("the maximum", bound{before.Maximum, before.ExclusiveMaximum}, bound{after.Maximum, after.ExclusiveMaximum}, upper)
	compare("the least length", shortest(before), shortest(after), lower)
	compare("the greatest length", lengthBound(before.MaxLength), lengthBound(after.MaxLength), upper)
	// Whether one pattern allows all that another does can't be told in general.
	record("the pattern", before.Pattern, after.Pattern, after.Pattern != "")
}

package spec

import (
	"math"
	"math/big"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

// withLimits gives a type the tightest limits of all the layers.
func (b *builder) withLimits(t *model.Type, flat layers) *model.Type {
	var limits model.Limits
	possible := true
	switch t.Kind {
	case model.String, model.List:
		limits, possible = lengthLimits(flat, t.Kind)
	case model.Int32, model.Int64, model.Double, model.Decimal:
		limits, possible = b.rangeLimits(flat, t.Kind)
	}
	if !possible {
		b.diags.Warnf(b.at(flat[len(flat)-1].Schema), "limits that no value meets",
			"no %s value meets these limits, so SDKs don't check them; correct the lower or the upper one", t.Kind)
	} else if limits != (model.Limits{}) {
		t.Limits = new(limits)
	}
	return t
}

func lengthLimits(flat layers, kind model.Kind) (limits model.Limits, possible bool) {
	for _, l := range flat {
		least, most := l.MinItems, l.MaxItems
		if kind == model.String {
			least, most = l.MinLength, l.MaxLength
			if l.Pattern != "" {
				limits.Pattern = l.Pattern
			}
		}
		if least > 0 && (limits.MinLength == nil || int(least) > *limits.MinLength) {
			limits.MinLength = new(int(least))
		}
		if most != nil && (limits.MaxLength == nil || int(*most) < *limits.MaxLength) {
			limits.MaxLength = new(int(*most))
		}
	}
	return limits, limits.MinLength == nil || limits.MaxLength == nil || *limits.MinLength <= *limits.MaxLength
}

func (b *builder) rangeLimits(flat layers, kind model.Kind) (limits model.Limits, possible bool) {
	var lower, upper openapi.Bound
	for _, l := range flat {
		for _, bound := range b.doc.Bounds(l.Schema) {
			if kind == model.Int32 || kind == model.Int64 {
				bound = wholeBound(bound)
			}
			switch side := outOfRange(bound.Value, kind); {
			case side != 0 && (side > 0) == bound.Upper:
				// Every value of the kind meets it.
			case side != 0:
				return limits, false
			case bound.Upper:
				upper = tighter(upper, bound)
			default:
				lower = tighter(lower, bound)
			}
		}
	}
	limits = model.Limits{
		Minimum: plainDecimal(lower.Value), ExclusiveMinimum: lower.Exclusive,
		Maximum: plainDecimal(upper.Value), ExclusiveMaximum: upper.Exclusive,
	}
	if lower.Value == nil || upper.Value == nil {
		return limits, true
	}
	order := lower.Value.Cmp(upper.Value)
	return limits, order < 0 || order == 0 && !lower.Exclusive && !upper.Exclusive
}

// wholeBound returns the inclusive bound that admits the same integers.
func wholeBound(bound openapi.Bound) openapi.Bound {
	whole := new(big.Int).Div(bound.Value.Num(), bound.Value.Denom()) // Rounds down.
	if bound.Upper && bound.Exclusive && bound.Value.IsInt() {
		whole.Sub(whole, big.NewInt(1))
	} else if !bound.Upper && (bound.Exclusive || !bound.Value.IsInt()) {
		whole.Add(whole, big.NewInt(1))
	}
	return openapi.Bound{Value: new(big.Rat).SetInt(whole), Upper: bound.Upper}
}

func tighter(current, other openapi.Bound) openapi.Bound {
	if current.Value == nil {
		return other
	}
	switch order := other.Value.Cmp(current.Value); {
	case order == 0 && other.Exclusive, order < 0 && other.Upper, order > 0 && !other.Upper:
		return other
	default:
		return current
	}
}

// outOfRange returns 1 for a value above all of a kind, -1 for one below, and otherwise 0.
func outOfRange(value *big.Rat, kind model.Kind) int {
	outside := false
	switch kind {
	case model.Double:
		nearest, _ := value.Float64()
		outside = math.IsInf(nearest, 0)
	case model.Int32, model.Int64:
		least, most := integerRange(kind)
		outside = value.Cmp(least) < 0 || value.Cmp(most) > 0
	}
	if outside {
		return value.Sign()
	}
	return 0
}

func integerRange(kind model.Kind) (least, most *big.Rat) {
	if kind == model.Int32 {
		return big.NewRat(math.MinInt32, 1), big.NewRat(math.MaxInt32, 1)
	}
	return big.NewRat(math.MinInt64, 1), big.NewRat(math.MaxInt64, 1)
}

func plainDecimal(value *big.Rat) string {
	if value == nil {
		return ""
	}
	digits, _ := value.FloatPrec()
	return value.FloatString(digits)
}

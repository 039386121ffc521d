package realrop

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/conformance/harness"
	"github.com/ropgen/ropgen/generator/model"
)

// Change is an entry of "What Rop itself changes" in docs/reference/wire.md.
type Change string

// The entries, under the names that the page gives them.
const (
	emptyCollection Change = "Empty lists and maps"
	fraction        Change = "Fractions of a second"
	repeatedHour    Change = "The repeated hour"
	unknownEnum     Change = "Unknown enum values"
	julian          Change = "The Julian calendar"
	offsetSeconds   Change = "Offsets with seconds"
	negativeZero    Change = "Negative zero"
	controls        Change = "Control characters"
)

// The failures that a change can end in.
const (
	unreadable       = "unreadable"
	invalidParameter = "gateway33"
)

// Prediction is what an echo method gives back. It is exact, so a listed change excuses no other.
type Prediction struct {
	// Result is spelt as by Runner.ResultAt.
	Result any
	// Failure is an error's kind and code, if the call must fail.
	Failure string
	// Changes is empty if the result equals the arguments.
	Changes map[Change]bool

	xml, spoilsError bool
}

// place is how a value travels.
type place struct {
	// inObject is set inside a parameter of JSON or XML.
	inObject bool
	field    *model.Field
}

// Predict applies the listed changes to a call's arguments, which are as package invent makes them.
func Predict(method *model.Method, call harness.Call) Prediction {
	p := Prediction{Changes: map[Change]bool{}, xml: call.Format == "xml"}
	p.Result = p.object(method.Request, call.Args, method.Name == "echo.object")
	if p.spoilsError {
		p.Changes[controls], p.Failure = true, unreadable
	}
	return p
}

func (p *Prediction) object(named *model.Named, sent map[string]any, inObject bool) map[string]any {
	fields := map[string]any{}
	for _, field := range named.Fields {
		switch value, at := sent[field.Name], (place{inObject, field}); {
		case value == nil:
		case p.vanishes(value, at):
			p.Changes[emptyCollection] = true
		case isUnknownEnum(field.Type, value):
			p.rejectEnum(value.(string), inObject)
		default:
			fields[field.Name] = p.value(field.Type, value, at)
		}
	}
	return fields
}

// fail notes a failure. One on the way in comes before any in the reply.
func (p *Prediction) fail(name Change, failure string) {
	if p.Changes[name] = true; p.Failure != invalidParameter {
		p.Failure = failure
	}
}

func (p *Prediction) rejectEnum(sent string, inObject bool) {
	p.Changes[unknownEnum] = true
	isBlank := !strings.ContainsFunc(sent, func(r rune) bool { return r > ' ' })
	if inObject && !p.xml || !inObject && !isBlank {
		p.fail(unknownEnum, invalidParameter)
		// The error quotes the value.
		p.spoilsError = p.xml && breaksXML(sent)
	}
}

func breaksXML(text string) bool {
	return strings.ContainsFunc(text, func(r rune) bool { return r < ' ' && !strings.ContainsRune("\t\n\r", r) || r == 0xFFFE || r == 0xFFFF })
}

func isUnknownEnum(t *model.Type, sent any) bool {
	return t.Kind == model.Enum && !slices.ContainsFunc(t.Named.Values, func(known *model.EnumValue) bool { return known.Value == sent })
}

// vanishes reports whether a field is empty, and so has no parameter or no element.
func (p *Prediction) vanishes(sent any, at place) bool {
	t := at.field.Type
	if entries, _ := sent.(map[string]any); t.Kind == model.Map {
		return len(entries) == 0 && !at.inObject
	}
	items, isList := sent.([]any)
	return isList && len(items) == 0 && (!at.inObject && !t.Elem.IsScalar() || p.xml && !at.field.XML.Wrapped)
}

func (p *Prediction) value(t *model.Type, sent any, at place) any {
	switch t.Kind {
	case model.Object:
		return p.object(t.Named, sent.(map[string]any), at.inObject)
	case model.List:
		items := []any{}
		for _, item := range sent.([]any) {
			items = append(items, p.value(t.Elem, item, at))
		}
		return items
	case model.Map:
		entries := map[string]any{}
		for key, value := range sent.(map[string]any) {
			entries[p.text(key, at)] = p.value(t.Elem, value, at)
		}
		return entries
	default:
		return p.scalar(t, sent.(string), at)
	}
}

func (p *Prediction) scalar(t *model.Type, sent string, at place) any {
	switch t.Kind {
	case model.Bool:
		return sent == "true"
	case model.Double:
		number, _ := strconv.ParseFloat(sent, 64)
		if fmt.Sprint(number) == "-0" && at.inObject && !p.xml {
			p.Changes[negativeZero], number = true, 0
		}
		return fmt.Sprint(number)
	case model.Decimal:
		digits, exponent, _ := strings.Cut(strings.ToLower(sent), "e")
		_, decimals, _ := strings.Cut(digits, ".")
		shift, _ := strconv.Atoi(exponent)
		number, _ := new(big.Rat).SetString(sent)
		return number.FloatString(max(len(decimals)-shift, 0))
	case model.DateTime:
		return p.time(sent, at.inObject, t.DateFormat != "")
	case model.Date:
		return p.day(sent)
	case model.String:
		return p.text(sent, at)
	default:
		return sent
	}
}

// text is read from XML in which JAXB has escaped no control character.
func (p *Prediction) text(sent string, at place) string {
	if !p.xml {
		return sent
	}
	got := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(sent)
	if at.field.XML.Attribute {
		got = strings.NewReplacer("\t", " ", "\n", " ").Replace(got)
	}
	if breaksXML(sent) {
		p.fail(controls, unreadable)
	}
	if got != sent {
		p.Changes[controls] = true
	}
	return got
}

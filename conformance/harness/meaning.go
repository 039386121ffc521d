package harness

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/big"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/model"
)

// Meaning makes a case's call, and returns its result or error as text that doesn't depend on the language.
func (r *Runner) Meaning(c Case) (string, error) {
	p, trace, err := r.call(c)
	if err != nil {
		return "", err
	}
	switch e := trace.Answer.Error; {
	case e == nil:
		text, err := json.Marshal(p.neutral(p.method.Result, trace.Answer.Result))
		return string(text), errors.Join(err, p.err())
	case e.Kind == "gateway":
		return fmt.Sprintf("gateway error %q", []any{e.Code, e.Message, e.Solution, e.RequestID, e.SubErrors}), nil
	case e.Kind == "unreadable":
		return e.Kind, nil
	default:
		return "", fmt.Errorf("got %s", e)
	}
}

// neutral puts a driver's value under wire names, and gives each scalar one spelling.
func (p *plan) neutral(t *model.Type, value any) any {
	if t == nil {
		return value
	}
	elem := t.Elem
	if t.Kind == model.Any {
		elem = t
	}
	members := map[string]any{}
	switch value := value.(type) {
	case nil:
		return nil
	case []any:
		items := make([]any, len(value))
		for i, item := range value {
			items[i] = p.neutral(elem, item)
		}
		return items
	case map[string]any:
		if t.Kind != model.Object {
			for key, member := range value {
				members[key] = p.neutral(elem, member)
			}
			return members
		}
		for i, name := range p.names.Fields(t.Named) {
			if field := t.Named.Fields[i]; value[name] != nil {
				members[field.Name] = p.neutral(field.Type, value[name])
			}
		}
		return members
	case bool:
		return value
	case json.Number:
		return map[string]string{"#number": neutralScalar(genericNumber, string(value))}
	default:
		return neutralScalar(t.Kind, fmt.Sprint(value))
	}
}

var numeral = regexp.MustCompile(`^-?\d+(\.\d+)?([eE][-+]?\d{1,4})?$`)

func neutralScalar(kind model.Kind, text string) string {
	switch {
	case kind == model.Double:
		if number, err := strconv.ParseFloat(text, 64); err == nil {
			return fmt.Sprint(number)
		}
	case kind == model.DateTime:
		// An offset can carry a time into the year 10000, which time.Parse can't read. 2000 has the same calendar.
		rest, isLate := strings.CutPrefix(strings.TrimLeft(text, "+0"), "10000-")
		years := 0
		if isLate {
			text, years = "2000-"+rest, 8000
		}
		if at, err := time.Parse(time.RFC3339Nano, text); err == nil {
			return at.AddDate(years, 0, 0).UTC().Truncate(time.Millisecond).Format(time.RFC3339Nano)
		}
	case kind == model.Decimal && numeral.MatchString(text) && strings.Contains(text, "E"):
		digits, exponent, _ := strings.Cut(text, "E")
		_, fraction, _ := strings.Cut(digits, ".")
		shift, _ := strconv.Atoi(exponent)
		number, _ := new(big.Rat).SetString(text)
		return number.FloatString(max(len(fraction)-shift, 0))
	case kind == genericNumber && numeral.MatchString(text):
		number, _ := new(big.Rat).SetString(text)
		return number.RatString()
	}
	return text
}

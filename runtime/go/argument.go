package rop

import (
	"cmp"
	"encoding/base64"
	"encoding/json"
	"errors"
	"math"
	"reflect"
	"slices"
	"strconv"
	"time"
	"unicode/utf8"
)

// argument is a value of a request that has passed its checks, ready to be written as parameters,
// JSON or XML.
type argument struct {
	// shape is nil for a null.
	shape *shape
	// name is the wire name of a field or the key of a map's value.
	name string
	// field is set for the fields of an object.
	field *field
	// text is a scalar as a parameter would carry it.
	text    string
	instant time.Time
	// format is the field's own format of a time or a date, or a platform's that is a count.
	format *DatePattern
	file   *File
	items  []argument
	// generic is set on a value of type any, and on everything inside one.
	generic bool
}

var (
	errRequired    = errors.New("is required")
	errInvalidText = errors.New("is not valid UTF-8")
	errTooDeep     = errors.New("is cyclic, or nested more than " + strconv.Itoa(maxDepth) + " levels deep")
	errMasked      = errors.New("is the mask that encoding/json and fmt write for a Secret: store string(secret), or set the field again")
	errNull        = errors.New("is null, which a gateway can't carry there")
)

// gatherer turns Go values into arguments.
type gatherer struct {
	*platform
	checks bool
	// passwords collects each Secret, to be kept out of errors.
	passwords []string
}

// request returns the parameters in a struct or map, and the names among them that are unsigned.
func (g *gatherer) request(request any) (arguments []argument, unsigned []string, err error) {
	if request == nil {
		return nil, nil, nil
	}
	value := reflect.Indirect(reflect.ValueOf(request))
	s, err := shapeOf(reflect.TypeOf(request))
	switch {
	case err != nil:
		return nil, nil, err
	case s.kind == kindMap && !value.IsValid():
		return nil, nil, nil
	case s.kind == kindMap:
		arguments, err = g.entries(value, s, place{})
		return slices.DeleteFunc(arguments, func(a argument) bool { return a.shape == nil }), nil, err
	case s.kind != kindObject:
		return nil, nil, errors.New("must be a struct or a map")
	}
	o, err := objectOf(s.base)
	if err != nil {
		return nil, nil, err
	}
	arguments, err = g.fields(value, o, place{})
	return arguments, o.unsigned, err
}

// place is where a value stands in its request.
type place struct {
	depth   int
	generic bool
}

func (p place) inner() place { return place{p.depth + 1, p.generic} }

// fields takes the zero Value for a nil request, in which nothing is set.
func (g *gatherer) fields(owner reflect.Value, o *object, at place) ([]argument, error) {
	arguments := make([]argument, 0, min(len(o.fields), 8))
	for _, f := range o.fields {
		var a argument
		var err error
		if owner.IsValid() && !g.isUnset(owner.Field(f.index), f) {
			a, err = g.value(owner.Field(f.index), f.shape, at.inner())
		}
		if err == nil && a.shape == nil && f.required && !f.nullable && g.checks {
			err = errRequired
		}
		if err != nil {
			return nil, inField(f.name, err)
		}
		if a.shape != nil || f.nullable {
			a.name, a.field = f.name, f
			arguments = append(arguments, a)
		}
	}
	return arguments, nil
}

// isUnset also takes in the zero values that nobody means to send: no day, no digits, no time.
func (g *gatherer) isUnset(value reflect.Value, f *field) bool {
	switch value.Kind() {
	case reflect.Pointer, reflect.Slice, reflect.Map, reflect.Interface:
		return value.IsNil()
	default:
		k := f.shape.kind
		return (k == kindDecimal || k == kindDate || k == kindTime) && value.IsZero()
	}
}

func (g *gatherer) value(value reflect.Value, s *shape, at place) (argument, error) {
	if value.Kind() == reflect.Pointer {
		if value.IsNil() {
			return argument{}, errNull
		}
		value = value.Elem()
	}
	a := argument{shape: s, generic: at.generic}
	var err error
	switch {
	case s.isScalar():
		if err = g.scalar(&a, value); err == nil && g.checks {
			err = a.checkLimits()
		}
	case s.kind == kindAny:
		return g.generic(value, at)
	case at.depth > maxDepth:
		err = errTooDeep
	case s.kind == kindFile && at.depth > 1:
		err = errors.New("is a file, which must be a parameter of its own")
	case s.kind == kindFile:
		a.file = Ptr(value.Interface().(File))
	case s.kind == kindList:
		a.items, err = g.items(value, s, at)
	case s.kind == kindMap:
		a.items, err = g.entries(value, s, at)
	default:
		var o *object
		if o, err = objectOf(s.base); err == nil {
			a.items, err = g.fields(value, o, at)
		}
	}
	return a, err
}

func (g *gatherer) generic(value reflect.Value, at place) (argument, error) {
	for hops := 0; value.Kind() == reflect.Interface || value.Kind() == reflect.Pointer; hops++ {
		if value.IsNil() {
			return argument{}, nil
		}
		if hops > maxDepth {
			return argument{}, errTooDeep
		}
		value = value.Elem()
	}
	if value.Type() == reflect.TypeFor[json.RawMessage]() {
		root, err := parseJSON(string(value.Bytes()))
		if err != nil {
			return argument{}, errors.New("is not valid JSON")
		}
		return g.generic(reflect.ValueOf(Ptr(root.generic())), at)
	}
	s, err := shapeOf(value.Type())
	if err != nil {
		return argument{}, err
	}
	return g.value(value, s, place{depth: at.depth, generic: true})
}

func (g *gatherer) items(list reflect.Value, s *shape, at place) ([]argument, error) {
	if err := s.limits.checkLength(list.Len(), "item"); err != nil && g.checks {
		return nil, err
	}
	items := make([]argument, list.Len())
	for i := range items {
		var err error
		if items[i], err = g.value(list.Index(i), s.elem, at.inner()); err != nil {
			return nil, inItem(strconv.Itoa(i), err)
		}
	}
	return items, nil
}

func (g *gatherer) entries(value reflect.Value, s *shape, at place) ([]argument, error) {
	keys := value.MapKeys()
	slices.SortFunc(keys, func(a, b reflect.Value) int { return CompareNames(a.String(), b.String()) })
	entries := make([]argument, len(keys))
	for i, key := range keys {
		if !utf8.ValidString(key.String()) {
			return nil, errors.New("has a key that is not valid UTF-8")
		}
		var err error
		if entries[i], err = g.value(value.MapIndex(key), s.elem, at.inner()); err != nil && at.depth == 0 {
			return nil, inField(key.String(), err)
		} else if err != nil {
			return nil, inItem(key.String(), err)
		}
		entries[i].name = key.String()
	}
	return entries, nil
}

func (g *gatherer) scalar(a *argument, value reflect.Value) error {
	switch a.shape.kind {
	case kindBool:
		a.text = strconv.FormatBool(value.Bool())
	case kindInt:
		a.text = strconv.FormatInt(value.Int(), 10)
	case kindUint:
		a.text = strconv.FormatUint(value.Uint(), 10)
	case kindFloat:
		if math.IsNaN(value.Float()) || math.IsInf(value.Float(), 0) {
			return errors.New("is not a finite number")
		}
		a.text = strconv.FormatFloat(value.Float(), 'f', -1, value.Type().Bits())
	case kindDecimal:
		var valid bool
		if a.text, valid = plainDecimal(value.String()); !valid {
			return errNotADecimal
		}
	case kindBytes:
		a.text = base64.StdEncoding.EncodeToString(value.Bytes())
	case kindTime:
		return g.setTime(a, value.Interface().(time.Time))
	case kindDate:
		return g.setDate(a, value.Interface().(Date))
	default:
		if a.text = value.String(); a.shape.kind == kindSecret {
			g.passwords = append(g.passwords, a.text)
		}
		if a.shape.kind == kindSecret && a.text == mask {
			return errMasked
		} else if !utf8.ValidString(a.text) {
			return errInvalidText
		}
	}
	return nil
}

func (g *gatherer) setTime(a *argument, t time.Time) error {
	if t.IsZero() {
		return errors.New("is the zero time.Time, which a gateway can't give back: leave the field nil")
	}
	if a.instant = t.In(g.zone); !inCalendar(a.instant) {
		return errors.New("is outside the years 1 to 9999")
	}
	if a.format = a.shape.format; g.dateFormat.isCount() {
		a.format = cmp.Or(a.format, &g.dateFormat)
	}
	a.text = cmp.Or(a.format, &g.dateFormat).Format(a.instant)
	a.instant = t.In(g.standard)
	return nil
}

func (g *gatherer) setDate(a *argument, date Date) error {
	midnight := date.In(time.UTC)
	if DateOf(midnight) != date || !inCalendar(midnight) {
		return errors.New("is not a day in the years 1 to 9999")
	}
	switch a.format = a.shape.format; {
	case a.format == nil:
		a.text = midnight.Format(time.DateOnly)
	case a.format.isCount():
		a.text = a.format.Format(whenClocksShow(midnight, g.zone))
	default:
		a.text = a.format.Format(midnight)
	}
	return nil
}

func (a *argument) checkLimits() error {
	switch a.shape.kind {
	case kindString, kindSecret:
		return a.shape.limits.checkLength(utf8.RuneCountInString(a.text), "character")
	case kindInt, kindUint, kindFloat, kindDecimal:
		return a.shape.limits.checkRange(a.text)
	default:
		return nil
	}
}

// isNullField reports whether the argument is a nullable field that is unset, which only JSON writes.
func (a *argument) isNullField() bool { return a.shape == nil && a.field != nil }

// isScalarList reports whether the argument is a list whose items can be joined into one text.
func (a *argument) isScalarList() bool {
	return a.shape.kind == kindList && !a.generic && a.shape.elem.isScalar()
}

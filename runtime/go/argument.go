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
	// name is the wire name of a field, or the key of a map's value.
	name string
	// field is set for the fields of an object.
	field *field
	// text is a scalar as a parameter would carry it.
	text    string
	instant time.Time
	// format is the format that a time or a date must keep in JSON and XML too, if it has one.
	format *DatePattern
	file   *File
	// items holds the contents of a list, a map or an object.
	items []argument
	// freeForm is set on a value of type any, and on everything inside one.
	freeForm bool
}

// eachItem stops at the first error, and adds that item's index, key or name to the error's path.
func (a *argument) eachItem(visit func(*argument) error) error {
	for i := range a.items {
		switch err := visit(&a.items[i]); {
		case err == nil:
		case a.shape.kind == kindList:
			return inItem(strconv.Itoa(i), err)
		case a.shape.kind == kindMap && !a.freeForm:
			return inItem(a.items[i].name, err)
		default:
			return inField(a.items[i].name, err)
		}
	}
	return nil
}

// isNullField reports whether the argument is a nullable field that is unset, which only JSON writes.
func (a *argument) isNullField() bool { return a.shape == nil && a.field != nil }

// isScalarList reports whether the argument is a list whose items can be joined into one text.
func (a *argument) isScalarList() bool {
	return a.shape.kind == kindList && !a.freeForm && a.shape.elem.isScalar()
}

var (
	errInvalidText = errors.New("is not valid UTF-8")
	errTooDeep     = errors.New("is cyclic, or nested more than " + strconv.Itoa(maxDepth) + " levels deep")
	errNull        = errors.New("is null, which a gateway can't carry there")
)

// requestEncoder turns Go values into arguments. It is passed by value, so each level has its own depth.
type requestEncoder struct {
	*platform
	checks bool
	// passwords collects each Secret, so that errors can mask it.
	passwords  *[]string
	depth      int
	inFreeForm bool
}

// request returns the parameters in a struct or map, and the names among them that are unsigned.
func (e requestEncoder) request(request any) (arguments []argument, unsigned []string, err error) {
	if request == nil {
		return nil, nil, nil
	}
	value := reflect.Indirect(reflect.ValueOf(request))
	s, err := shapeOf(reflect.TypeOf(request))
	switch {
	case err != nil || s.kind == kindMap && !value.IsValid():
		return nil, nil, err
	case s.kind == kindMap:
		arguments, err = e.entries(value, s, inField)
		return slices.DeleteFunc(arguments, func(a argument) bool { return a.shape == nil }), nil, err
	case s.kind != kindObject:
		return nil, nil, errors.New("must be a struct or a map")
	}
	o, err := objectOf(s.base)
	if err != nil {
		return nil, nil, err
	}
	arguments, err = e.fields(value, o)
	return arguments, o.unsigned, err
}

// fields leaves out those that are unset. The owner is the zero Value for a nil request, in which all are.
func (e requestEncoder) fields(owner reflect.Value, o *object) ([]argument, error) {
	arguments := make([]argument, 0, min(len(o.fields), 8))
	for _, f := range o.fields {
		var a argument
		var err error
		if owner.IsValid() && !isUnset(owner.Field(f.index), f.shape.kind) {
			a, err = e.value(owner.Field(f.index), f.shape)
		}
		if err == nil && a.shape == nil && f.required && !f.nullable && e.checks {
			err = errors.New("is required")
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

// isUnset is true for nil, and for the zero Decimal, Date and time.Time, which nobody means to send.
func isUnset(value reflect.Value, k kind) bool {
	return isNil(value) || (k == kindDecimal || k == kindDate || k == kindTime) && value.IsZero()
}

// value encodes a field or an item, which is one level deeper than its owner.
func (e requestEncoder) value(value reflect.Value, s *shape) (a argument, err error) {
	if value = reflect.Indirect(value); !value.IsValid() {
		return a, errNull
	}
	if s.kind == kindAny {
		return e.freeForm(value)
	}
	e.depth++
	a.shape, a.freeForm = s, e.inFreeForm
	switch {
	case s.isScalar():
		if err = e.scalar(&a, value); err == nil && e.checks {
			err = s.checkScalar(a.text)
		}
	case e.depth > maxDepth:
		err = errTooDeep
	case s.kind == kindFile && e.depth > 1:
		err = errors.New("is a file, which must be a parameter of its own")
	case s.kind == kindFile:
		a.file = Ptr(value.Interface().(File))
	case s.kind == kindList:
		a.items, err = e.items(value, s)
	case s.kind == kindMap:
		a.items, err = e.entries(value, s, inItem)
	default:
		var o *object
		if o, err = objectOf(s.base); err == nil {
			a.items, err = e.fields(value, o)
		}
	}
	return a, err
}

// freeForm encodes a value of type any by the type that it holds.
func (e requestEncoder) freeForm(value reflect.Value) (argument, error) {
	for hops := 0; value.Kind() == reflect.Interface || value.Kind() == reflect.Pointer; hops++ {
		if hops > maxDepth {
			return argument{}, errTooDeep
		}
		value = value.Elem()
	}
	if !value.IsValid() {
		return argument{}, nil
	}
	if value.Type() == reflect.TypeFor[json.RawMessage]() {
		root, err := parseJSON(string(value.Bytes()))
		if err != nil {
			return argument{}, errors.New("is not valid JSON")
		}
		return e.freeForm(reflect.ValueOf(root.freeForm()))
	}
	s, err := shapeOf(value.Type())
	if err != nil {
		return argument{}, err
	}
	e.inFreeForm = true
	return e.value(value, s)
}

func (e requestEncoder) items(list reflect.Value, s *shape) (items []argument, err error) {
	if err := s.checkLength(list.Len(), "item"); err != nil && e.checks {
		return nil, err
	}
	items = make([]argument, list.Len())
	for i := range items {
		if items[i], err = e.value(list.Index(i), s.elem); err != nil {
			return nil, inItem(strconv.Itoa(i), err)
		}
	}
	return items, nil
}

// entries returns a map's values in the order of their keys. inKey adds a key to an error's path.
func (e requestEncoder) entries(value reflect.Value, s *shape, inKey func(string, error) error) (entries []argument, err error) {
	entries = make([]argument, value.Len())
	for i, key := range sortedKeys(value) {
		if !utf8.ValidString(key.String()) {
			return nil, errors.New("has a key that is not valid UTF-8")
		}
		if entries[i], err = e.value(value.MapIndex(key), s.elem); err != nil {
			return nil, inKey(key.String(), err)
		}
		entries[i].name = key.String()
	}
	return entries, nil
}

func (e requestEncoder) scalar(a *argument, value reflect.Value) error {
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
		if a.text = plainDecimal(value.String()); a.text == "" {
			return scalarErrors[kindDecimal]
		}
	case kindBytes:
		a.text = base64.StdEncoding.EncodeToString(value.Bytes())
	case kindTime:
		return e.setTime(a, value.Interface().(time.Time))
	case kindDate:
		return e.setDate(a, value.Interface().(Date))
	case kindSecret:
		if value.String() == mask {
			return errors.New("is the mask that encoding/json and fmt write for a Secret: store string(secret), or set the field again")
		}
		*e.passwords = append(*e.passwords, value.String())
		fallthrough
	default:
		if a.text = value.String(); !utf8.ValidString(a.text) {
			return errInvalidText
		}
	}
	return nil
}

func (e requestEncoder) setTime(a *argument, t time.Time) error {
	switch {
	case t.IsZero():
		return errors.New("is the zero time.Time, which a gateway can't give back: leave the field nil")
	case !isYearInRange(t.In(e.zone)):
		return errors.New("is outside the years 1 to 9999")
	}
	// If the platform uses Unix timestamps, so does every time field that has no format of its own.
	if a.format = a.shape.format; a.format == nil && e.dateFormat.isUnix() {
		a.format = &e.dateFormat
	}
	a.text = cmp.Or(a.format, &e.dateFormat).Format(t.In(e.zone))
	a.instant = t.In(e.standard)
	return nil
}

func (e requestEncoder) setDate(a *argument, date Date) error {
	midnight := date.In(time.UTC)
	switch a.format = a.shape.format; {
	case DateOf(midnight) != date || !isYearInRange(midnight):
		return errors.New("is not a day in the years 1 to 9999")
	case a.format == nil:
		a.text = midnight.Format(time.DateOnly)
	case a.format.isUnix():
		a.text = a.format.Format(fromWallClock(midnight, e.zone))
	default:
		a.text = a.format.Format(midnight)
	}
	return nil
}

package layout

import (
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"
	"text/template"
)

// Stencils runs the templates of a set that are too hot to interpret each time, such as a field's.
// A template runs once for each shape of value, with holes for its strings, which are then filled in.
//
// A value is a struct of strings, bools and pointers to such structs. Its shape is which of them are set.
// The template may print a string and test whether it is empty. To compare it or pass it to a function other
// than a list is an error, and the text that print or include makes of it must go out unchanged.
type Stencils struct {
	Set *template.Template

	mutex    sync.RWMutex
	compiled map[stencilKey]map[string]stencil
}

type stencilKey struct {
	name string
	of   reflect.Type
}

// stencil is a template's output with holes in it. The hole numbered holes[i] lies between texts[i] and texts[i+1].
type stencil struct {
	texts []string
	holes []int
}

// hole stands for a string while a stencil is made. It is not a string itself, so a template that compares it fails.
type hole struct{ number int }

const holeMark = "\x00"

func (h hole) String() string { return holeMark + strconv.Itoa(h.number) + holeMark }

// Fill returns what the named template makes of a struct, or of a pointer to one.
func (s *Stencils) Fill(name string, data any) (_ string, err error) {
	value := reflect.Indirect(reflect.ValueOf(data))
	shape, fillings := appendShape(value, make([]byte, 0, 64), make([]string, 0, 16))
	key := stencilKey{name, value.Type()}
	s.mutex.RLock()
	compiled, found := s.compiled[key][string(shape)]
	s.mutex.RUnlock()
	if !found {
		if compiled, err = s.add(key, string(shape), value); err != nil {
			return "", err
		}
	}
	parts := append(make([]string, 0, 48), compiled.texts[0])
	for i, number := range compiled.holes {
		parts = append(parts, fillings[number], compiled.texts[i+1])
	}
	return strings.Join(parts, ""), nil
}

// appendShape appends a struct's shape, and its strings that aren't empty.
func appendShape(value reflect.Value, shape []byte, fillings []string) ([]byte, []string) {
	for i := range value.NumField() {
		field := value.Field(i)
		if field.IsZero() {
			shape = append(shape, 0)
			continue
		}
		shape = append(shape, 1)
		if field.Kind() == reflect.String {
			fillings = append(fillings, field.String())
		} else if field.Kind() == reflect.Pointer {
			shape, fillings = appendShape(field.Elem(), shape, fillings)
		}
	}
	return shape, fillings
}

func (s *Stencils) add(key stencilKey, shape string, value reflect.Value) (compiled stencil, err error) {
	var out strings.Builder
	if err := s.Set.ExecuteTemplate(&out, key.name, withHoles(value, new(int)).Interface()); err != nil {
		return compiled, err
	}
	for i, part := range strings.Split(out.String(), holeMark) {
		if i%2 == 0 {
			compiled.texts = append(compiled.texts, part)
		} else if number, err := strconv.Atoi(part); err == nil {
			compiled.holes = append(compiled.holes, number)
		} else {
			return compiled, fmt.Errorf("template %q changes one of its strings", key.name)
		}
	}
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.compiled == nil {
		s.compiled = map[stencilKey]map[string]stencil{}
	}
	if s.compiled[key] == nil {
		s.compiled[key] = map[string]stencil{}
	}
	s.compiled[key][shape] = compiled
	return compiled, nil
}

// withHoles returns a struct with the same fields, where holes stand for strings in the order of appendShape.
func withHoles(value reflect.Value, count *int) reflect.Value {
	fields, values := make([]reflect.StructField, value.NumField()), make([]reflect.Value, value.NumField())
	for i := range fields {
		name, field := value.Type().Field(i).Name, value.Field(i)
		switch kind := field.Kind(); {
		case kind != reflect.String && kind != reflect.Bool && kind != reflect.Pointer:
			panic("layout: a stencil can't take the " + kind.String() + " " + name)
		case kind == reflect.Bool || field.IsZero():
		case kind == reflect.String:
			field = reflect.ValueOf(hole{*count})
			*count++
		default:
			field = withHoles(field.Elem(), count)
		}
		fields[i], values[i] = reflect.StructField{Name: name, Type: field.Type()}, field
	}
	copied := reflect.New(reflect.StructOf(fields)).Elem()
	for i, field := range values {
		copied.Field(i).Set(field)
	}
	return copied
}

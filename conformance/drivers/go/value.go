package main

import (
	"encoding/base64"
	"encoding/json"
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"time"

	"example.com/sample/rop"
)

// errNoNull stands for the compiler, which refuses a nil item of such a list or map.
var errNoNull = errors.New("the type has no null")

// value is an argument as the harness describes it.
type value struct {
	Kind, Type, Base, Text string
	Broken                 bool
	Fields                 map[string]value
	Items                  []value
	Entries                []struct {
		Key   string
		Value value
	}
}

func (v value) store(target reflect.Value) error {
	if v.Kind == "any" {
		if target.Kind() != reflect.Interface {
			return errNoNull
		}
		decoder := json.NewDecoder(strings.NewReader(v.Text))
		decoder.UseNumber()
		return decoder.Decode(target.Addr().Interface())
	}
	if target.Kind() == reflect.Pointer {
		target.Set(reflect.New(target.Type().Elem()))
		target = target.Elem()
	}
	var errs []error
	switch v.Kind {
	case "object":
		for name, member := range v.Fields {
			field := target.FieldByName(name)
			if !field.IsValid() {
				return fmt.Errorf("%s has no field %s", target.Type(), name)
			}
			errs = append(errs, member.store(field))
		}
	case "list":
		target.Set(reflect.MakeSlice(target.Type(), len(v.Items), len(v.Items)))
		for i, item := range v.Items {
			errs = append(errs, item.store(target.Index(i)))
		}
	case "map":
		target.Set(reflect.MakeMap(target.Type()))
		for _, entry := range v.Entries {
			item := reflect.New(target.Type().Elem()).Elem()
			errs = append(errs, entry.Value.store(item))
			target.SetMapIndex(reflect.ValueOf(entry.Key), item)
		}
	default:
		scalar, err := v.scalar()
		if err != nil {
			return err
		}
		target.Set(reflect.ValueOf(scalar).Convert(target.Type()))
	}
	return errors.Join(errs...)
}

func (v value) scalar() (any, error) {
	switch v.Kind {
	case "enum":
		return value{Kind: v.Base, Text: v.Text}.scalar()
	case "bool":
		return strconv.ParseBool(v.Text)
	case "int32", "int64":
		return strconv.ParseInt(v.Text, 10, 64)
	case "double":
		return strconv.ParseFloat(v.Text, 64)
	case "datetime":
		return time.Parse(time.RFC3339, v.Text)
	case "date":
		day, err := time.Parse(time.DateOnly, v.Text)
		return rop.DateOf(day), err
	case "bytes":
		return base64.StdEncoding.DecodeString(v.Text)
	case "file":
		content, err := base64.StdEncoding.DecodeString(v.Text)
		file := rop.FileFromBytes("", content)
		file.Type = v.Type
		return *file, err
	default:
		if v.Broken {
			return v.Text + "\xff", nil
		}
		return v.Text, nil
	}
}

// plain turns a result into what the harness reads, with every number as text.
func plain(result reflect.Value) any {
	switch result.Kind() {
	case reflect.Invalid:
		return nil
	case reflect.Pointer, reflect.Interface:
		return plain(result.Elem())
	case reflect.String:
		return result.String()
	case reflect.Int32, reflect.Int64, reflect.Float64:
		return fmt.Sprint(result.Interface())
	}
	switch whole := result.Interface().(type) {
	case time.Time:
		return whole.Format(time.RFC3339Nano) // encoding/json would refuse the year 10000.
	case bool, []byte, rop.Date:
		return whole
	default:
		return plainContainer(result)
	}
}

func plainContainer(result reflect.Value) any {
	members := map[string]any{}
	switch {
	case result.Kind() == reflect.Struct:
		for i := range result.NumField() {
			members[result.Type().Field(i).Name] = plain(result.Field(i))
		}
	case result.IsNil():
		return nil
	case result.Kind() == reflect.Map:
		for _, key := range result.MapKeys() {
			members[key.String()] = plain(result.MapIndex(key))
		}
	default:
		items := make([]any, result.Len())
		for i := range items {
			items[i] = plain(result.Index(i))
		}
		return items
	}
	return members
}

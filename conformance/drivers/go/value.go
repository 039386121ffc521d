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

// readings holds a value under the kind that its type stands for.
type readings map[string]any

// report turns a result into what the harness reads, with every number as text.
func report(result reflect.Value) any {
	switch result.Kind() {
	case reflect.Invalid:
		return nil
	case reflect.Pointer, reflect.Interface:
		return report(result.Elem())
	case reflect.Slice, reflect.Map:
		if result.IsNil() {
			return nil
		}
	}
	switch whole := result.Interface().(type) {
	case bool:
		return readings{"bool": whole}
	case string, int32, int64:
		return readings{result.Kind().String(): fmt.Sprint(whole)}
	case float64:
		return readings{"double": fmt.Sprint(whole)}
	case rop.Secret:
		return readings{"string": string(whole)}
	case rop.Decimal:
		return readings{"decimal": string(whole)}
	case json.Number:
		return readings{"number": string(whole)}
	case time.Time:
		return readings{"datetime": whole.Format(time.RFC3339Nano)} // encoding/json would refuse the year 10000.
	case rop.Date:
		return readings{"date": whole}
	case []byte:
		return readings{"bytes": whole}
	default:
		return reportDeclared(result)
	}
}

// reportDeclared reports the types that follow from a spec: enums, objects, lists and maps.
func reportDeclared(result reflect.Value) readings {
	members := map[string]any{}
	switch kind := result.Kind(); kind {
	case reflect.String:
		return readings{"enum-string": result.String()}
	case reflect.Int32, reflect.Int64:
		return readings{"enum-" + kind.String(): strconv.FormatInt(result.Int(), 10)}
	case reflect.Struct:
		for i := range result.NumField() {
			if field := result.Type().Field(i); field.IsExported() {
				members[field.Name] = report(result.Field(i))
			}
		}
		return readings{"object": members}
	case reflect.Map:
		for _, key := range result.MapKeys() {
			members[key.String()] = report(result.MapIndex(key))
		}
		return readings{"map": members}
	case reflect.Slice:
		items := make([]any, result.Len())
		for i := range items {
			items[i] = report(result.Index(i))
		}
		return readings{"list": items}
	default:
		return readings{"other": result.Type().String()}
	}
}

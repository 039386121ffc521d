package rop

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"reflect"
	"strings"
)

// UnmarshalJSON takes a number or a string, and keeps every digit. A Decimal is always written as a string.
func (d *Decimal) UnmarshalJSON(data []byte) error {
	if plain := plainDecimal(string(data)); plain != "" {
		*d = Decimal(plain)
		return nil
	}
	err := json.Unmarshal(data, (*string)(d))
	var mismatch *json.UnmarshalTypeError
	if errors.As(err, &mismatch) {
		mismatch.Type = reflect.TypeFor[Decimal]()
	}
	return err
}

// MarshalModel is json.Marshal for a struct with wire names that a json tag can't hold. It is for generated code.
func MarshalModel(model any) ([]byte, error) {
	owner, o, err := modelOf(model)
	if err != nil {
		return nil, err
	}
	var members []string
	for _, f := range o.fields {
		if value := owner.Field(f.index); !isNil(value) {
			text, err := json.Marshal(value.Interface())
			if err != nil {
				return nil, inField(f.name, err)
			}
			members = append(members, fmt.Sprintf("%s:%s", appendJSONString(nil, f.name), text))
		}
	}
	return []byte("{" + strings.Join(members, ",") + "}"), nil
}

// UnmarshalModel is json.Unmarshal for a pointer to a struct that has no UnmarshalJSON method, but it reads a free-form
// number as a json.Number, and knows the wire names that a json tag can't hold. It is for generated code.
func UnmarshalModel(data []byte, model any) error {
	owner, o, err := modelOf(model)
	if err == nil {
		err = unmarshalExactly(data, model)
	}
	if err != nil {
		return err
	}
	var members map[string]json.RawMessage
	for _, f := range o.fields {
		// encoding/json has already read each field whose tag holds its wire name.
		if tagged, _, _ := strings.Cut(owner.Type().Field(f.index).Tag.Get("json"), ","); tagged == f.name && tagged != "" {
			continue
		}
		if members == nil {
			if err := json.Unmarshal(data, &members); err != nil {
				return err
			}
		}
		if member, found := members[f.name]; found {
			if err := unmarshalExactly(member, owner.Field(f.index).Addr().Interface()); err != nil {
				return inField(f.name, err)
			}
		}
	}
	return nil
}

func modelOf(model any) (reflect.Value, *object, error) {
	owner := reflect.Indirect(reflect.ValueOf(model))
	if owner.Kind() != reflect.Struct {
		return owner, nil, errors.New("rop: a model must be a struct")
	}
	o, err := objectOf(owner.Type())
	return owner, o, err
}

func unmarshalExactly(data []byte, target any) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	decoder.UseNumber()
	if err := decoder.Decode(target); err != nil {
		return err
	}
	if _, err := decoder.Token(); !errors.Is(err, io.EOF) {
		return errors.New("rop: there is more after the JSON value")
	}
	return nil
}

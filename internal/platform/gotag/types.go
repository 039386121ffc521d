package gotag

import (
	"reflect"
	"time"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var plainTypes = map[model.Kind]reflect.Type{
	model.String:   reflect.TypeFor[string](),
	model.Bool:     reflect.TypeFor[bool](),
	model.Int32:    reflect.TypeFor[int32](),
	model.Int64:    reflect.TypeFor[int64](),
	model.Double:   reflect.TypeFor[float64](),
	model.Decimal:  reflect.TypeFor[rop.Decimal](),
	model.DateTime: reflect.TypeFor[time.Time](),
	model.Date:     reflect.TypeFor[rop.Date](),
	model.Bytes:    reflect.TypeFor[[]byte](),
	model.File:     reflect.TypeFor[rop.File](),
	model.Any:      reflect.TypeFor[any](),
}

// PlainType returns the Go type by which the runtime knows a scalar, an upload or a free-form value.
func PlainType(t *model.Type) reflect.Type {
	if t.Kind == model.Enum {
		return plainTypes[t.Named.Base]
	}
	return plainTypes[t.Kind]
}

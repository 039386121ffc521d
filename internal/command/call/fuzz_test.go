package call

import (
	"errors"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// FuzzValues checks that any text for a parameter gives a request or a Mistake. Nothing is sent.
func FuzzValues(f *testing.F) {
	api := spec.Load(toolchain.Root("specs", "sample.yaml"), &diag.List{})
	type parameter struct {
		method *model.Method
		name   string
	}
	var parameters []parameter
	for _, method := range api.Methods {
		for _, field := range method.Request.Fields {
			if field.Type.Leaf().Kind != model.File { // Its value would name a file on this machine.
				parameters = append(parameters, parameter{method, field.Name})
			}
		}
	}
	for i := range uint(len(parameters)) {
		for _, value := range []string{"1.5", "2026-01-31 09:30:00", `[{"sku": "a", "quantity": 1}]`, `{"city": null, "streets": ["a"]}`} {
			f.Add(i, value)
		}
	}
	f.Fuzz(func(t *testing.T, index uint, value string) {
		chosen := parameters[index%uint(len(parameters))]
		call := New(api, chosen.method)
		err := call.Set(chosen.name + "=" + value)
		if err == nil {
			_, err = call.request(rop.FileFromPath)
		}
		if err != nil && !errors.As(err, new(Mistake)) {
			t.Errorf("%s: %v is no Mistake", chosen.name, err)
		}
	})
}

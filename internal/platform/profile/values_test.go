package profile

import (
	"testing"

	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func TestADayStaysTextWhereTimesAreUnixTimestamps(t *testing.T) {
	unix := rop.Profile{DateFormat: rop.UnixSeconds}
	for field, want := range map[model.Type]bool{
		{Kind: model.Date}: false,
		{Kind: model.Date, DateFormat: rop.UnixSeconds}: true,
		{Kind: model.DateTime}:                          true,
		{Kind: model.DateTime, DateFormat: "yyyyMMdd"}:  false,
	} {
		if got := IsBareInJSON(&field, unix); got != want {
			t.Errorf("a %s in the format %q: unquoted is %t, want %t", field.Kind, field.DateFormat, got, want)
		}
	}
}

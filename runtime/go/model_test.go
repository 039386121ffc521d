package rop

import (
	"encoding/json"
	"reflect"
	"strings"
	"testing"
	"time"
)

func TestSprintShowsValues(t *testing.T) {
	loop := &line{SKU: Ptr("a")}
	loop.Next = loop
	ring := map[string]any{}
	ring["a"], ring["b"] = ring, ring
	shared := &line{}
	for want, value := range map[string]any{
		`{Text:"a\nb" Password:*** ID:7 Price:19.90 Gift:false At:2026-01-02T03:04:05Z Day:2026-01-02 Content:<2 bytes> ` +
			`Tags:[] Lines:[{Qty:1} {}] Attrs:map["a":"1" "b":"2"] Extra:[<nil> 1.50 *** {Password:***}] File:<file "a.png">}`: order{
			Text: Ptr("a\nb"), Password: Ptr[Secret]("hunter2"), ID: Ptr[int64](7), Price: Ptr[Decimal]("19.90"), Gift: Ptr(false),
			At: Ptr(time.Date(2026, 1, 2, 3, 4, 5, 0, time.UTC)), Day: &Date{2026, 1, 2}, Content: []byte("ab"), Tags: []string{},
			Lines: []line{{Qty: Ptr[int32](1)}, {}}, Attrs: map[string]string{"b": "2", "a": "1"}, File: FileFromBytes("a.png", nil),
			Extra: []any{nil, json.Number("1.50"), Secret("hunter2"), &order{Password: Ptr[Secret]("hunter2")}},
		},
		`{SKU:"a" Next:...}`:   loop,
		`map["a":... "b":...]`: ring,
		`[{} {}]`:              []*line{shared, shared},
		`[[]]`:                 []any{[]any{}},
		`<nil>`:                (*order)(nil),
	} {
		if got := Sprint(value); got != want {
			t.Errorf("got  %s\nwant %s", got, want)
		}
	}
}

func TestADecimalIsReadFromANumberOrAString(t *testing.T) {
	var got []Decimal
	err := json.Unmarshal([]byte(`[19.90, "19.90", -1.5e3, 12345678901234567890.123456789, "", null]`), &got)
	if want := `["19.90","19.90","-1500","12345678901234567890.123456789","",""]`; err != nil || asJSON(t, got) != want {
		t.Errorf("got %q, %v", got, err)
	}
	for _, bad := range []string{"true", "[1]", "1e9999"} {
		err := json.Unmarshal([]byte(`{"price":`+bad+`}`), new(order))
		if err == nil || !strings.Contains(err.Error(), "price of type rop.Decimal") {
			t.Errorf("%s: got %v", bad, err)
		}
	}
}

func TestAnUnsetDateSurvivesJSON(t *testing.T) {
	got := Date{2026, 1, 2}
	if err := json.Unmarshal([]byte(asJSON(t, Date{})), &got); err != nil || got != (Date{}) {
		t.Errorf("got %v, %v", got, err)
	}
}

func TestAModelKeepsItsWireNamesAndDigits(t *testing.T) {
	const want = `{"tags":[],"extra":{"n":9007199254740993},"a,b":"odd"}`
	value := order{Tags: []string{}, Extra: map[string]any{"n": json.Number("9007199254740993")}, Odd: Ptr("odd")}
	if text, err := MarshalModel(value); err != nil || string(text) != want {
		t.Errorf("got %s, %v", text, err)
	}
	// The second is how encoding/json alone names the field, in what programs have stored.
	for _, text := range []string{want, strings.Replace(want, "a,b", "Odd", 1)} {
		var got order
		if err := UnmarshalModel([]byte(text), &got); err != nil || !reflect.DeepEqual(got, value) {
			t.Errorf("%s: got %s, %v", text, Sprint(got), err)
		}
	}
	if text, _ := MarshalModel(order{Password: Ptr[Secret]("hunter2")}); string(text) != `{"password":"***"}` {
		t.Errorf("got %s", text)
	}
	for text, cause := range map[string]string{`{"a,b":1}`: "a,b", `{"id":true}`: ".id", `{} 1`: "more after"} {
		if err := UnmarshalModel([]byte(text), new(order)); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%s: got %v", text, err)
		}
	}
}

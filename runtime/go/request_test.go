package rop

import (
	"encoding/json"
	"maps"
	"math"
	"math/big"
	"math/rand"
	"net/http"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"
)

var instant = time.Date(2026, 1, 1, 19, 4, 5, 6_900_000, time.UTC)

// send returns the request that arrived, with its form parsed.
func send(t *testing.T, profile Profile, method Method, request any, options ...Option) (arrived *http.Request, err error) {
	client := serve(t, profile, func(_ http.ResponseWriter, r *http.Request) {
		_ = r.ParseMultipartForm(1 << 20)
		arrived = r
	})
	err = client.Call(background, method, request, nil, options...)
	return arrived, err
}

func business(form url.Values) map[string]string {
	params := map[string]string{}
	system := strings.Fields("appKey app_key method v format locale sign sign_method timestamp")
	for name, values := range form {
		if !slices.Contains(system, name) {
			params[name] = strings.Join(values, " AND ")
		}
	}
	return params
}

func signatureOf(digest Digest, form url.Values, unsigned ...string) string {
	var params []Param
	for name := range form {
		if name != "sign" && !slices.Contains(unsigned, name) {
			params = append(params, Param{name, form.Get(name)})
		}
	}
	return Sign(digest, testSecret, params)
}

func TestTheManualsCall(t *testing.T) {
	arrived, err := send(t, RopProfile(), Method{Name: "user.create"}, map[string]any{"userName": "tomson", "age": 24, "sex": 1, "none": nil},
		WithCredentials("000001", "abcdef"), WithSession("AAAA"), WithFormat(XML))
	if err != nil {
		t.Fatal(err)
	}
	if got := arrived.PostForm.Get("sign"); got != "8625FD7EEAE1E68203B48C64DE495792BF59E833" {
		t.Errorf("sent %v", arrived.Form)
	}
	if got := arrived.Header.Get("Content-Type"); !strings.Contains(got, "charset=UTF-8") {
		t.Errorf("the content type is %s", got)
	}
}

func TestValuesOnTheWire(t *testing.T) {
	type params = map[string]string
	one := line{SKU: Ptr("a\"<\n"), Due: &instant, Tags: []string{"x", ""}}
	for name, c := range map[string]struct {
		top     bool
		format  Format
		request *order
		want    params
	}{
		"nil": {want: params{}},
		"zeros": {request: &order{Text: Ptr(""), ID: Ptr[int64](0), Gift: Ptr(false), Tags: []string{}, Lines: []line{}, Odd: Ptr("+&")},
			want: params{"text": "", "id": "0", "gift": "false", "tags": "", "a,b": "+&"}},
		"scalars": {
			request: &order{ID: Ptr[int64](math.MinInt64), Ratio: Ptr(1e-7), Price: Ptr[Decimal]("+.50E1"), At: &instant, Stamp: &instant,
				Day: &Date{2026, 1, 2}, Content: []byte{0xFB, 0xFF}, Password: Ptr[Secret]("pw")},
			want: params{"id": "-9223372036854775808", "ratio": "0.0000001", "price": "5.0", "at": "2026-01-02 03:04:05",
				"stamp": "2026010203", "day": "2026-01-02", "content": "+/8=", "password": "pw"}},
		"indexed": {
			request: &order{Tags: []string{"a", "b "}, IDs: []int64{1, 2}, Lines: []line{one}, Grid: [][]int32{{1, 2}, nil}, Attrs: params{"k": "v"}},
			want: params{"tags[0]": "a", "tags[1]": "b ", "ids": "1,2", "lines[0].sku": "a\"<\n", "lines[0].due": "2026-01-02 03:04:05",
				"lines[0].tags[0]": "x", "lines[0].tags[1]": "", "grid[0]": "1,2", "grid[1]": "", "attrs[k]": "v"}},
		"JSON": {request: &order{Line: &one, Extra: map[string]any{"\uFFFF": nil, "😀": []any{1.5, json.Number("1E2"), "\x1f"}}},
			want: params{"line": `{"sku":"a\"<\n","due":1767294245006,"tags":["x",""]}`, "extra": "{\"😀\":[1.5,100,\"\\u001f\"],\"\uFFFF\":null}"}},
		"raw JSON": {request: &order{Extra: json.RawMessage(` {"b": 1.10, "a": null} `)}, want: params{"extra": `{"a":null,"b":1.10}`}},
		"XML": {format: XML, request: &order{Line: &one, Inner: &order{Grid: [][]int32{{1}}, Attrs: params{"k": ""}, Extra: map[string]any{"a": []any{1, nil, 2}}}},
			want: params{
				"line":  `<line sku="a&quot;&lt;&#10;"><due>2026-01-02T03:04:05.006+08:00</due><tags><tag>x</tag><tag/></tags></line>`,
				"inner": `<inner><grid><item>1</item></grid><attrs><entry><key>k</key><value/></entry></attrs><extra><a>1</a><a>2</a></extra></inner>`}},
		"TOP": {top: true, format: XML, request: &order{Text: Ptr(" "), Tags: []string{"a", " "}, Lines: []line{{SKU: Ptr("a"), Due: &instant}}, Attrs: params{}},
			want: params{"tags": "a, ", "lines": `[{"sku":"a","due":"2026-01-02 03:04:05"}]`, "attrs": "{}"}},
	} {
		t.Run(name, func(t *testing.T) {
			profile := RopProfile()
			if c.top {
				profile = TopProfile()
			}
			if c.format != "" {
				profile.Format = c.format
			}
			arrived, err := send(t, profile, Method{Name: "m"}, c.request)
			if err != nil {
				t.Fatal(err)
			}
			if got := business(arrived.PostForm); !maps.Equal(got, c.want) {
				t.Errorf("got  %q\nwant %q", got, c.want)
			}
			if arrived.Form.Get("sign") != signatureOf(profile.Digest, arrived.Form, "password") {
				t.Error("the signature is wrong")
			}
			if inQuery := arrived.URL.Query().Has("method"); inQuery != c.top {
				t.Errorf("the query is %q", arrived.URL.RawQuery)
			}
		})
	}
}

func TestARequestThatHasBeenThroughJSONIsRefused(t *testing.T) {
	type logon struct{ Password Secret }
	var queued logon
	if err := json.Unmarshal([]byte(asJSON(t, logon{"hunter22"})), &queued); err != nil {
		t.Fatal(err)
	}
	_, err := send(t, RopProfile(), Method{Name: "m"}, queued, WithChecks(false))
	if refused := errorAs[*RefusedError](t, err); refused.Field != "Password" || !strings.Contains(err.Error(), "store string(secret)") {
		t.Errorf("got %v", err)
	}
}

func TestRefusals(t *testing.T) {
	cycle := &line{SKU: Ptr("a")}
	cycle.Next = cycle
	var loop any
	loop = &loop
	for i, c := range []struct {
		field   string
		request order
		isCheck bool
		option  Option
	}{
		{field: "lines[0].sku", request: order{Lines: []line{{Qty: Ptr[int32](1)}}}, isCheck: true},
		{field: "line.qty", request: order{Line: &line{SKU: Ptr("a"), Qty: Ptr[int32](0)}}, isCheck: true},
		{field: "text", request: order{Text: Ptr(strings.Repeat("😀", 31))}, isCheck: true},
		{field: "ids", request: order{IDs: make([]int64, 4)}, isCheck: true},
		{field: "ids[1]", request: order{IDs: []int64{0, -1}}, isCheck: true},
		{field: "ratio", request: order{Ratio: Ptr(1e24)}, isCheck: true},
		{field: "ratio", request: order{Ratio: Ptr(math.NaN())}},
		{field: "text", request: order{Text: Ptr("\xff")}},
		{field: "price", request: order{Price: Ptr[Decimal]("1E1001")}},
		{field: "day", request: order{Day: &Date{2026, 2, 30}}},
		{field: "at", request: order{At: Ptr(time.Date(9999, 12, 31, 23, 0, 0, 0, time.UTC))}},
		{field: "at", request: order{At: &time.Time{}}},
		{field: "tags", request: order{Tags: make([]string, 257)}},
		{field: "attrs[a]b]", request: order{Attrs: map[string]string{"a]b": ""}}},
		{field: "line.sku", request: order{Line: &line{SKU: Ptr("\x00")}}, option: WithFormat(XML)},
		{field: "inner.a,b", request: order{Inner: &order{Odd: Ptr("")}}, option: WithFormat(XML)},
		{field: "line" + strings.Repeat(".next", maxDepth), request: order{Line: cycle}},
		{field: "extra", request: order{Extra: loop}},
		{field: "extra", request: order{Extra: make(chan int)}},
		{field: "file", request: order{File: FileFromBytes("untyped", nil)}},
		{field: "file", request: order{File: FileFromPath("testdata/absent.png")}},
		{field: "file", request: order{File: &File{Type: "png"}}},
		{field: "text", request: order{Text: Ptr("a")}, option: WithParam("text", "b")},
		{field: "sign", option: WithParam("sign", "b")},
	} {
		for _, checks := range []bool{true, false} {
			arrived, err := send(t, RopProfile(), Method{Name: "m"}, &c.request, c.option, WithChecks(checks))
			if c.isCheck && !checks {
				if err != nil {
					t.Errorf("case %d, with no checks: %v", i, err)
				}
			} else if got := errorAs[*RefusedError](t, err).Field; got != c.field || arrived != nil {
				t.Errorf("case %d: got %v, want a refusal of %s", i, err, c.field)
			}
		}
	}
}

func TestTopRefusesWhatItWouldLose(t *testing.T) {
	type request struct {
		Nick string   `json:"nick" rop:"required"`
		Tags []string `json:"tags"`
	}
	for field, given := range map[string]request{"nick": {Nick: " "}, "tags[0]": {"a", []string{"a,b"}}} {
		if _, err := send(t, TopProfile(), Method{Name: "m"}, given); errorAs[*RefusedError](t, err).Field != field {
			t.Errorf("got %v, want a refusal of %s", err, field)
		}
	}
}

func TestDecimalsKeepTheirDigits(t *testing.T) {
	for text, want := range map[string]string{
		"1E+3": "1000", ".50": "0.50", "-0.00": "0.00", "007.10": "7.10", "1.": "1", "-1.5e-3": "-0.0015", "0E+3": "0", "1.50E1": "15.0",
		"": "", ".": "", "1e": "", "1.2.3": "", " 1": "", "--1": "", "1_0": "", "-+1": "", "1e+-1": "", "1e1e1": "", "+": "", "NaN": "",
	} {
		if got := plainDecimal(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestDecimalsCompareByValue(t *testing.T) {
	random := rand.New(rand.NewSource(1))
	number := func() (string, *big.Rat) {
		text := strconv.Itoa(random.Intn(41)-20) + "e" + strconv.Itoa(random.Intn(5)-2)
		// The digits that are added are too small for a float64 to tell apart.
		text = strings.Replace(text, "e", "."+strings.Repeat("0", 20)+strconv.Itoa(random.Intn(3))+"e", 1)
		plain := plainDecimal(text)
		value, _ := new(big.Rat).SetString(text)
		return plain, value
	}
	for range 5000 {
		a, valueA := number()
		b, valueB := number()
		if got, want := compareDecimals(a, b), valueA.Cmp(valueB); got != want {
			t.Fatalf("%s against %s: got %d, want %d", a, b, got, want)
		}
	}
}

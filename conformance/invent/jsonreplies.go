package invent

import (
	"encoding/json"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// JSON returns a reply to a method with this result.
func (r Replies) JSON(result *model.Type) string {
	body := r.jsonValue(result, 3)
	switch {
	case r.oneIn(10):
		body = r.jsonFailure()
	case r.Enveloped != r.oneIn(10):
		body = `{"box_response":` + body + r.pick("", "", "", "", "", "", `,"request_id":"r"`, `,"error_response":null`, `,"box_response":{}`) + "}"
	}
	return r.damage(body, ",", ":", `"`, `\`, "]", "}", "0", "-", ".", "e", " ", "\n", "\x01", "\xff", "/**/", `\u12`, `\ud800`)
}

func (r Replies) jsonValue(t *model.Type, depth int) string {
	if r.oneIn(15) {
		return r.pick("null", "null", `""`, `" "`, "{}", "[]", "[null]", "false", "0")
	}
	item := func() string { return r.jsonValue(t.Elem, depth-1) }
	switch t = r.shape(t, depth); t.Kind {
	case model.Object:
		var members []string
		for _, field := range r.fields(t.Named, depth) {
			members = append(members, jsonString(field.Name)+":"+r.jsonValue(field.Type, depth-1))
		}
		if r.oneIn(10) {
			members = append(members, `"new":`+r.jsonValue(&model.Type{Kind: model.Any}, 1))
		}
		return r.jsonJoin("{", members, "}")
	case model.Map:
		return r.jsonJoin("{", r.some(2, func() string { return r.jsonKey() + ":" + item() }), "}")
	case model.List:
		list := r.jsonJoin("[", r.some(2, item), "]")
		if r.Enveloped && r.oneIn(2) {
			return "{" + r.jsonKey() + ":" + r.pick(list, list, item()) + "}"
		}
		return list
	default:
		return r.jsonScalar(r.spelling(t.Kind))
	}
}

func (r Replies) jsonKey() string {
	return r.pick(`"a"`, `"a"`, `"\u0061"`, `""`, `"0"`, `"1.5"`, `"__proto__"`, `"sku"`, `"line"`, `"box"`, `"\u0000"`, `"\udc00"`)
}

func (r Replies) jsonJoin(open string, parts []string, end string) string {
	space := r.pick("", "", "", " ", "\r\n\t")
	return open + space + strings.Join(parts, space+","+space) + space + end
}

func (r Replies) jsonScalar(text string) string {
	switch {
	case r.oneIn(25):
		return r.pick(`"\ud83d\ude00"`, `"\uD83D"`, `"a\ude00\ud83d\ud83d\ude00"`, `"\\ud83d"`, `"\u0031"`, `"\u00011"`, `"\/\b\f"`, `"\x"`, "\"a\tb\"")
	case json.Valid([]byte(text)) && r.oneIn(2), text != "" && r.oneIn(30):
		return text
	default:
		return jsonString(text)
	}
}

func jsonString(text string) string {
	quoted, _ := json.Marshal(text)
	return string(quoted)
}

func (r Replies) jsonFailure() string {
	name, names := r.failure()
	part := func() string {
		return r.pick(`"9"`, `"a b"`, `"m"`, "33", `" 9 "`, "9.0", `""`, "null", "true", "[]", `["a"]`, `{"a":"b"}`)
	}
	sub := func() string { return `{"code":` + part() + r.pick(`,"message":`+part(), "") + "}" }
	var members []string
	for _, member := range names {
		value := part()
		if strings.HasPrefix(member, "subError") {
			list := r.jsonJoin("[", r.some(2, sub), "]")
			value = r.pick(list, list, sub(), `{"subError":`+r.pick(list, sub())+"}", "[{},null,1]", "null")
		}
		members = append(members, jsonString(member)+":"+value)
	}
	if !r.Enveloped && r.oneIn(2) {
		members = append(members, `"errorToken":`+r.pick(`"@@$-ERROR_TOKEN$-@@"`, `"@@$-ERROR_TOKEN$-@@"`, `"other"`))
	}
	failure := r.jsonJoin("{", members, "}")
	if r.Enveloped || r.oneIn(3) {
		return "{" + jsonString(name) + ":" + r.pick(failure, failure, failure, part()) + r.pick("", "", `,"text":"a"`) + "}"
	}
	return failure
}

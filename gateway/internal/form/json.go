package form

import (
	"bytes"
	"encoding/json"
	"errors"
	"net/url"
	"strings"
	"unicode/utf8"
)

// ErrJSON is the fault of text that should be one JSON object.
var ErrJSON = errors.New("it is not one JSON object in UTF-8")

// AppendJSON adds the members of an object, repeats included. A string's value is what it stands
// for, and any other's is its text as sent.
func (p Params) AppendJSON(object string) (Params, error) {
	decoder := json.NewDecoder(strings.NewReader(object))
	if start, _ := decoder.Token(); start != json.Delim('{') || !utf8.ValidString(object) || !json.Valid([]byte(object)) {
		return p, ErrJSON
	}
	for decoder.More() {
		if len(p) >= MaxParams {
			return p, ErrTooMany
		}
		key, _ := decoder.Token()
		name, isName := key.(string)
		var raw json.RawMessage
		if !isName || decoder.Decode(&raw) != nil {
			return p, ErrJSON
		}
		var value string
		bare := raw[0] != '"'
		if bare {
			value = string(raw)
		} else if json.Unmarshal(raw, &value) != nil {
			return p, ErrJSON
		}
		param := Plain(name, value)
		param.Bare = bare
		p = append(p, param)
	}
	return p, nil
}

// IsNull reports whether the parameter came as JSON's null.
func (p Param) IsNull() bool { return p.Bare && p.Value == "null" }

// JSON is the reverse of AppendJSON.
func (p Params) JSON() []byte {
	members := make([][]byte, len(p))
	for i, param := range p {
		name, _ := json.Marshal(param.Name) // A string always encodes.
		value := []byte(param.Value)
		if !param.Bare {
			value, _ = json.Marshal(param.Value)
		}
		members[i] = append(append(name, ':'), value...)
	}
	return append(append([]byte{'{'}, bytes.Join(members, []byte{','})...), '}')
}

// Unpack returns the parameters in a pack, which may be URL-encoded JSON.
func Unpack(pack string, encoded bool) (Params, error) {
	if encoded {
		var err error
		if pack, err = url.QueryUnescape(pack); err != nil {
			return nil, ErrEscape
		}
	}
	return Params{}.AppendJSON(pack)
}

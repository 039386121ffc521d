package harness

import (
	"bytes"
	"encoding/json"
	"maps"
	"slices"
	"strings"
)

// readJSONBody adds the parameters of a JSON body to an arrival's, once. Only the profile can say what they are.
func (p *plan) readJSONBody(a *Arrival) {
	if !a.isJSON || a.bare != nil {
		return
	}
	a.bare = map[string]bool{}
	var compact bytes.Buffer
	if json.Compact(&compact, a.Body) != nil || !bytes.Equal(compact.Bytes(), a.Body) || a.Body[0] != '{' {
		a.faults.addf("the body is not one JSON object with no white space: %s", show(string(a.Body)))
		return
	}
	if p.profile.Request.Body == "pack" {
		a.add(p.profile.Request.Pack, string(a.Body))
		return
	}
	var names []string
	decoder := json.NewDecoder(bytes.NewReader(a.Body))
	for _, _ = decoder.Token(); decoder.More(); {
		key, _ := decoder.Token()
		name, _ := key.(string)
		var member json.RawMessage
		a.faults.add(decoder.Decode(&member))
		text := string(member)
		if member[0] == '"' {
			a.faults.add(json.Unmarshal(member, &text))
		} else {
			a.bare[name] = true
		}
		a.add(name, text)
		names = append(names, name)
	}
	if !slices.IsSortedFunc(names, compareUTF16) {
		a.faults.addf("the keys of the body are not sorted: %q", names)
	}
}

// checkBody checks that a POST has the profile's kind of body, and in JSON, which values have no quotes.
func (p *plan) checkBody(a *Arrival) {
	kind := p.profile.Request.Body
	if wantsJSON := a.Verb == "POST" && (kind == "json" || kind == "pack"); a.isJSON != wantsJSON {
		p.addf("the content type is %q, but should the body be JSON: %t", a.ContentType, wantsJSON)
	}
	if !a.isJSON || kind != "json" {
		return
	}
	got := slices.Sorted(maps.Keys(a.bare))
	want := slices.DeleteFunc(slices.Clone(got), func(name string) bool { return slices.Contains(p.systemNames(), name) })
	if p.Request != nil && !p.Recorded {
		want = slices.Clone(p.Request.Bare)
	}
	if (p.profile.Timestamp == "unix" || p.profile.Timestamp == "unix-ms") && !p.profile.SystemInQuery {
		want = append(want, p.profile.Params.Timestamp)
	}
	if slices.Sort(want); !slices.Equal(got, want) {
		p.differs("the members of the body that are not strings", strings.Join(got, " "), strings.Join(want, " "))
	}
}

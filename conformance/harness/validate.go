package harness

import (
	"cmp"
	"encoding/json"
	"maps"
	"reflect"
	"slices"
	"strings"
)

var (
	// outcomes are the keys of expect, of which a case has exactly one.
	outcomes   = []string{"result", "error", "wholeBody"}
	errorKinds = []string{"gateway", "refused", "transport", "unreadable", "cancelled"}
	clientKeys = strings.Fields("url appKey secret format retries timeoutMs maxReplyBytes checks session locale headers credentialsFrom sessionsFrom")
	optionKeys = strings.Fields("session timeoutMs locale extra cancelAfterMs appKey secret retries headers")
)

// decodeCase refuses whatever would make a case check less than it seems to.
func decodeCase(tree any, recorded bool) (Case, error) {
	c := Case{Recorded: recorded}
	if err := checkKeys(reflect.TypeFor[Case](), tree, ""); err != nil {
		return c, err
	}
	data, err := json.Marshal(tree)
	if err == nil {
		err = decodeJSON(data, &c)
	}
	if err != nil {
		return c, err
	}
	var problems report
	problems.validateCall(c.Call)
	problems.validateRequest(c.Request)
	problems.validateExpect(c.Expect, objectAt(tree, "expect"))
	if recorded {
		problems.validateRecording(c, objectAt(tree, "reply"))
	}
	return c, problems.err()
}

// objectAt returns a member of an object, or nil unless both are objects.
func objectAt(tree any, key string) map[string]any {
	object, _ := tree.(map[string]any)
	member, _ := object[key].(map[string]any)
	return member
}

// keysAmong returns those of the keys that an object has.
func keysAmong(object map[string]any, keys ...string) []string {
	return slices.DeleteFunc(slices.Clone(keys), func(key string) bool {
		_, given := object[key]
		return !given
	})
}

func (r *report) validateCall(call Call) {
	if call.Spec == "" {
		r.addf("needs call.spec")
	}
	if call.Method == "" && call.Raw == nil {
		r.addf("needs call.method")
	}
	r.add(onlyKeys(call.Client, "call.client", clientKeys...))
	r.add(onlyKeys(call.Options, "call.options", optionKeys...))
}

func (r *report) validateRequest(request *Request) {
	if request == nil {
		return
	}
	for path, params := range map[string]map[string]any{"request.params": request.Params, "request.business": request.Business} {
		for _, name := range slices.Sorted(maps.Keys(params)) {
			switch given := params[name].(type) {
			case string:
				if name == "sign" && strings.TrimSpace(given) == "" {
					r.addf("%s.sign is empty; an unsigned call has no such key", path)
				}
			case map[string]any:
				r.add(checkFile(given, keyPath(path, name)))
			default:
				r.addf("%s.%s is %s, but a parameter is a string", path, name, show(given))
			}
		}
	}
}

func (r *report) validateExpect(expect Expect, given map[string]any) {
	if given == nil {
		r.addf("needs expect")
		return
	}
	switch found := keysAmong(given, outcomes...); {
	case len(found) == 0:
		r.addf("needs expect.result or expect.error")
	case len(found) > 1:
		r.addf("has both expect.%s and expect.%s", found[0], found[1])
	case found[0] == "wholeBody" && !expect.WholeBody:
		r.addf("expect.wholeBody can only be true")
	case found[0] == "error":
		r.validateError(cmp.Or(expect.Error, &ExpectedError{}), objectAt(given, "error"))
	}
	if expect.Yielded != nil && expect.Error == nil {
		r.addf("expect.yielded goes with expect.error")
	}
	if _, has := given["attempts"]; has && expect.Attempts < 1 {
		r.addf("expect.attempts must be 1 or more")
	}
}

func (r *report) validateError(failure *ExpectedError, given map[string]any) {
	switch kind := cmp.Or(failure.Kind, "gateway"); {
	case !slices.Contains(errorKinds, kind):
		r.addf("expect.error.kind is %q, which is none of %q", kind, errorKinds)
	case kind == "gateway" && failure.Code == nil:
		r.addf("needs expect.error.code, or an expect.error.kind other than gateway")
	}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		if given[key] == nil || key == "mentions" && failure.Mentions == "" || key == "status" && failure.Status == 0 {
			r.addf("expect.error.%s is empty, and so checks nothing", key)
		}
	}
}

func (r *report) validateRecording(c Case, reply map[string]any) {
	if c.Request == nil || len(c.Request.Params) == 0 {
		r.addf("needs request.params")
	} else if c.Request.Unsigned != nil {
		r.addf("request.unsigned has no effect in a recording, whose spec says what is unsigned")
	}
	if len(keysAmong(reply, "body", "base64", "bodyBase64", "fault")) == 0 {
		r.addf("needs reply.body or reply.base64")
	}
	if bodies := keysAmong(reply, "body", "base64", "bodyBase64"); len(bodies) > 1 {
		r.addf("has both reply.%s and reply.%s", bodies[0], bodies[1])
	}
	if c.BothForms {
		r.addf("bothForms has no effect in a recording")
	}
}

func checkFile(file map[string]any, path string) error {
	var problems report
	problems.add(onlyKeys(file, path, "type", "base64"))
	if _, isText := file["base64"].(string); !isText {
		problems.addf("needs %s.base64", path)
	}
	return problems.err()
}

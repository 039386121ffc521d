package guess

import (
	"cmp"
	"encoding/json"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// block is an x-rop being written. Its notes come after its keys.
type block struct{ keys, notes []string }

func (b *block) key(name, value string) { b.keys = append(b.keys, "  "+name+": "+value+"\n") }

func (b *block) section(name string, entries []string) {
	if len(entries) > 0 {
		b.key(name, "{"+strings.Join(entries, ", ")+"}")
	}
}

func (b *block) note(format string, args ...any) {
	b.notes = append(b.notes, "  # "+fmt.Sprintf(format, args...)+"\n")
}

func (b *block) String() string { return "x-rop:\n" + strings.Join(slices.Concat(b.keys, b.notes), "") }

var (
	yamlWord    = regexp.MustCompile(`^[A-Za-z][\w-]*$`)
	yamlKeyword = regexp.MustCompile(`^(?i:null|true|false|yes|no|on|off|y|n)$`)
)

func yamlText(text string) string {
	if yamlWord.MatchString(text) && !yamlKeyword.MatchString(text) {
		return text
	}
	return strconv.Quote(text)
}

func (e *evidence) list(texts []string) string {
	quoted := make([]string, len(texts))
	for i, text := range texts {
		quoted[i] = e.quote(text)
	}
	return "[" + strings.Join(quoted, ", ") + "]"
}

// block writes a candidate as x-rop. sortedAs, if set, is a name under which the secret could instead be sorted in
// among the parameters.
func (e *evidence) block(f candidate, sortedAs string) string {
	var b block
	b.note("The signature is reproduced. The roles are guessed from the parameters' names.")
	business := e.writeSystem(&b, f)
	e.writeSignature(&b, f)
	if sortedAs != "" {
		b.note("The secret may instead be sorted in as %s, which x-rop can't describe. Try a call with names that sort on both sides of it.", e.quote(sortedAs))
	}
	b.section("request", slices.Concat(e.pathKeys(&b, f), e.bodyKeys(&b, f, business)))
	b.note("A request shows nothing of the replies, so Rop's are assumed. If they differ, say how, as in")
	b.note("reply: {result: data, ok: {code: [0]}, fields: {code: code, message: msg}}")
	return b.String()
}

// writeSystem writes the system parameters and the constants. It returns the other parameters, which it takes to be
// the method's own.
func (e *evidence) writeSystem(b *block, f candidate) (business form.Params) {
	params, taken := []string{}, []string{f.rules.Pack}
	for _, role := range roles {
		switch param, found := f.roles[role.key]; {
		case found:
			params, taken = append(params, role.key+": "+e.quote(param.Name)), append(taken, param.Name)
		case role.key == "appKey":
			b.note("No parameter looks like the app key: name it as params.appKey.")
		case role.key != "timestamp" && role.key != "nonce": // Rop has the others, unless they are turned off.
			params = append(params, role.key+`: ""`)
		}
	}
	b.section("params", append(params, "sign: "+e.quote(f.sign)))
	var constants, others []string
	for _, param := range f.params {
		switch {
		case slices.Contains(taken, param.Name):
		case slices.Contains(constantNames, plainName(param.Name)) && !rop.IsBlank(param.Value):
			constants = append(constants, e.quote(param.Name)+": "+e.quote(param.Value))
		default:
			business, others = append(business, param), append(others, param.Name)
		}
	}
	b.section("constants", constants)
	for _, key := range []string{"version", "format", "locale"} {
		if param, found := f.roles[key]; found && (key == "version" || !rop.IsBlank(param.Value)) {
			b.key(key, e.quote(strings.TrimSpace(param.Value)))
		}
	}
	switch format := timeFormat(f.roles["timestamp"].Value); {
	case strings.HasSuffix(format, "'Z'"):
		b.key("timestamp", yamlText(format))
		b.key("timeZone", "UTC")
	case strings.HasPrefix(format, "yyyy"):
		b.note(`The time zone is taken to be "+08:00": set timeZone if it is another.`)
		fallthrough
	case format != "":
		b.key("timestamp", yamlText(format))
	}
	if _, found := f.roles["session"]; !found {
		b.note("This call has no session. If others do, name it as params.session.")
	}
	if pack, _ := packOf(business); len(others) > 1 || len(others) == 1 && pack == "" {
		others = slices.DeleteFunc(others, func(name string) bool { return name == pack })
		b.note("Taken for the method's own: %s. Any that every call has belongs in params or constants.", e.list(others[:min(len(others), maxUnsignedTried)]))
	}
	return business
}

func (e *evidence) writeSignature(b *block, f candidate) {
	b.key("digest", string(f.digest))
	usual := rop.Profile{Digest: f.digest}.Resolved().Signature
	var keys []string
	for _, key := range []struct{ name, value, usual string }{
		{"text", f.template, usual.Text}, {"pair", f.pair, usual.Pair}, {"join", f.join, usual.Join}, {"output", string(f.output), string(usual.Output)},
	} {
		if key.value == key.usual {
			continue
		}
		// Only a path in the text is the request's, and could hold the secret.
		if key.name == "text" && strings.Contains(e.Path, strings.TrimSpace(e.secret)) {
			keys = append(keys, key.name+": "+e.quote(key.value))
		} else {
			keys = append(keys, key.name+": "+yamlText(key.value))
		}
	}
	if len(f.unsigned) > 0 {
		keys = append(keys, "unsigned: "+e.list(f.unsigned))
		b.note("If only this method leaves a name unsigned, mark that x-ignore-sign in place of listing it.")
	}
	b.section("signature", keys)
}

func (e *evidence) pathKeys(b *block, f candidate) []string {
	method, named := f.roles["method"]
	path := e.pathFor(method.Value)
	if !named {
		_, likely, _ := splitPath(e.Path)
		path = cmp.Or(f.path, likely)
		b.key("methodFrom", "path")
		if f.path == "" {
			b.note("No parameter looks like the method, so the path is taken to name it.")
		} else if mount := strings.TrimSuffix(e.Path, signing.Fill(path, rop.Signer{Method: f.method}, "")); mount != "" {
			b.note("The server's URL ends in %s, and the method here is %s.", e.quote(mount), e.quote(f.method))
		}
	}
	if path == "" {
		return nil
	}
	return []string{"path: " + e.quote(path)}
}

func (e *evidence) bodyKeys(b *block, f candidate, business form.Params) (keys []string) {
	_, inQuery := e.Query.Lookup(f.sign)
	if f.rules.Body == rop.PackBody || inQuery && (len(e.Form) > 0 || e.JSON != "") {
		keys = append(keys, "system: query")
	} else if inQuery {
		b.note("This call has no body. If a POST has its system parameters in the query, add request.system: query.")
	}
	pack, encoded := f.rules.Pack, false
	if pack == "" {
		if pack, encoded = packOf(business); pack != "" {
			b.note("%s is taken to hold every method's parameters. If it is only this method's, remove request.pack.", e.quote(pack))
		}
	}
	if pack != "" {
		keys = append(keys, "pack: "+e.quote(pack))
	}
	if encoded {
		keys = append(keys, "packEncoded: true")
	}
	if f.rules.Body != rop.FormBody {
		keys = append(keys, "body: "+string(f.rules.Body))
	} else if pack == "" {
		keys = append(keys, nestingKeys(b, business)...)
	}
	if !f.hasBlank() {
		b.note("No value here is blank. Blank ones are left out, which suits a gateway that signs them and one that doesn't.")
	} else if !f.skipsBlank {
		return append(keys, "blank: send")
	}
	return append(keys, "blank: omit")
}

func nestingKeys(b *block, business form.Params) (keys []string) {
	some := func(start string) bool {
		return slices.ContainsFunc(business, func(p form.Param) bool {
			matched, _ := regexp.MatchString(start, p.Value)
			return matched && json.Valid([]byte(p.Value))
		})
	}
	if some(`^\[?\s*\{`) {
		keys = append(keys, "nested: json")
	}
	if some(`^\[\s*[^{\s]`) {
		keys = append(keys, "lists: json")
	}
	if len(keys) < 2 {
		b.note("Where this call doesn't show them, lists, objects and uploads go as Rop's do: see request.lists, .nested and .files.")
	}
	return keys
}

package guess

import (
	"cmp"
	"math/big"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// Each choice has a cost, which is higher the rarer it is. The search goes by their sum.

const (
	maxSignatures = 3
	// maxUnsignedTried bounds the parameters that are tried as unsigned.
	maxUnsignedTried = 24
)

// reading is one way to find the parameters and the signature in the request.
type reading struct {
	cost  int
	rules rop.RequestRules
	// params is sorted, and lacks the signature.
	params  form.Params
	roles   map[string]form.Param
	sign    string
	output  rop.Output
	digests []rop.Digest
	sum     []byte
}

var digestsOfSize = map[int][]rop.Digest{16: {rop.MD5, rop.HMACMD5}, 20: {rop.SHA1, rop.HMACSHA1}, 32: {rop.SHA256, rop.HMACSHA256}}

func (e *evidence) readings() []reading {
	if e.JSON == "" {
		return e.readingsAs(rop.RequestRules{Body: rop.FormBody}, 0)
	}
	readings := e.readingsAs(rop.RequestRules{Body: rop.JSONBody}, 0)
	for _, name := range packNames {
		readings = append(readings, e.readingsAs(rop.RequestRules{Body: rop.PackBody, Pack: name}, 1)...)
	}
	return readings
}

func (e *evidence) readingsAs(rules rop.RequestRules, cost int) (readings []reading) {
	params, err := e.Params(rules)
	if _, repeated := params.Repeated(); err != nil || repeated {
		return nil
	}
	params = signing.Sorted(params)
	for i, param := range params {
		for _, output := range []rop.Output{rop.UpperHex, rop.LowerHex, rop.Base64} {
			r := reading{cost: cost, rules: rules, sign: param.Name, output: output}
			if r.digests, r.sum = e.digestsOf(signing.Decode(output, param.Value)); r.digests == nil {
				continue
			}
			if !strings.Contains(plainName(param.Name), "sig") {
				r.cost += 4
			}
			r.params = slices.Concat(params[:i], params[i+1:])
			readings = append(readings, r)
			break
		}
		slices.SortStableFunc(readings, func(a, b reading) int { return a.cost - b.cost })
		if len(readings) > maxSignatures {
			readings = readings[:maxSignatures]
		}
	}
	for i := range readings {
		readings[i].roles = rolesOf(readings[i].params)
	}
	return readings
}

// digestsOf returns the digests that could have made a signature, and the sum that they must give.
func (e *evidence) digestsOf(signature []byte) ([]rop.Digest, []byte) {
	if e.key == nil {
		return digestsOfSize[len(signature)], signature
	}
	if len(signature) != e.key.Size() {
		return nil, nil
	}
	// Raising an RSA signature to the public exponent gives the padded hash, so each try costs a hash and no RSA.
	// A match is then verified in full.
	padded := new(big.Int).Exp(new(big.Int).SetBytes(signature), big.NewInt(int64(e.key.E)), e.key.N).FillBytes(make([]byte, len(signature)))
	return []rop.Digest{rop.RSASHA256}, padded[max(len(padded)-32, 0):]
}

// selection is what is left out of the signature.
type selection struct {
	cost       int
	skipsBlank bool
	unsigned   []string
}

func (r *reading) selections() []selection {
	var singles []selection
	for _, param := range r.params {
		switch name := param.Name; {
		case rop.IsBlank(param.Value), name == r.rules.Pack:
		case name == r.roles["session"].Name, strings.Contains(plainName(name), "sig"):
			singles = append(singles, selection{cost: 2, unsigned: []string{name}})
		default:
			singles = append(singles, selection{cost: 4, unsigned: []string{name}})
		}
	}
	slices.SortStableFunc(singles, func(a, b selection) int { return a.cost - b.cost })
	singles = singles[:min(len(singles), maxUnsignedTried)]
	all := append([]selection{{}}, singles...)
	for i, first := range singles {
		for _, second := range singles[i+1:] {
			all = append(all, selection{cost: first.cost + second.cost, unsigned: slices.Concat(first.unsigned, second.unsigned)})
		}
	}
	if r.hasBlank() {
		for _, s := range all {
			all = append(all, selection{s.cost, true, s.unsigned})
		}
	}
	return all
}

func (r *reading) hasBlank() bool {
	return slices.ContainsFunc(r.params, func(p form.Param) bool { return rop.IsBlank(p.Value) })
}

func (s selection) of(params form.Params) form.Params {
	return slices.DeleteFunc(slices.Clone(params), func(p form.Param) bool {
		return slices.Contains(s.unsigned, p.Name) || s.skipsBlank && rop.IsBlank(p.Value)
	})
}

// joining is how parameters become text.
type joining struct {
	cost       int
	pair, join string
}

func joinings() []joining {
	all := []joining{{0, "{name}{value}", ""}, {0, "{name}={value}", "&"}}
	for p, pair := range []string{"{name}={value}", "{name}{value}", "{value}", "{name}:{value}"} {
		for j, join := range []string{"", "&", "|", ",", ";", "\n"} {
			if !slices.Contains(all, joining{0, pair, join}) {
				all = append(all, joining{2 + p/3 + min(j/2, 1), pair, join})
			}
		}
	}
	return all
}

// secretNames are what a secret is called where it is written like a parameter.
var secretNames = strings.Fields("key secret appSecret app_secret appsecret secretKey secret_key appKey app_key appkey client_secret token")

// text is a signature.text, or a part of one.
type text struct {
	cost     int
	template string
	// method is the method's name where the path gives it, and path is then request.path.
	method, path string
}

// secretTexts returns the places for the secret.
func secretTexts(j joining) []text {
	all := []text{{template: "{pairs}"}, {template: "{secret}{pairs}{secret}"}, {cost: 1, template: "{pairs}{secret}"}, {cost: 1, template: "{secret}{pairs}"}}
	add := func(cost int, template string) {
		if !slices.ContainsFunc(all, func(t text) bool { return t.template == template }) {
			all = append(all, text{cost: cost, template: template})
		}
	}
	join := cmp.Or(j.join, "&")
	add(2, "{pairs}"+join+"{secret}")
	add(2, "{secret}"+join+"{pairs}")
	add(3, "{secret}"+join+"{pairs}"+join+"{secret}")
	for i, name := range secretNames {
		cost, pair := 1+min(i, 2), signing.Pairs(j.pair, "", form.Params{{Name: name, Value: "{secret}"}})
		add(cost, "{pairs}"+j.join+pair)
		add(cost+1, "{pairs}&"+name+"={secret}")
		add(cost+2, pair+j.join+"{pairs}")
	}
	return all
}

// prefixes returns the texts that may come just before the pairs, such as the app key or the method's path.
func (e *evidence) prefixes(r *reading, j joining) []text {
	var all []text
	add := func(cost int, template, method, path string) {
		for i, separator := range slices.Compact([]string{"", j.join, "?"}) {
			if prefix := (text{cost + 2*min(i, 1), template + separator, method, path}); !slices.Contains(all, prefix) {
				all = append(all, prefix)
			}
		}
	}
	if _, known := r.roles["appKey"]; known {
		add(3, "{appKey}", "", "")
	}
	method, named := r.roles["method"]
	if named {
		add(2, "{method}", "", "")
		add(2, "/{method/}", "", "")
	}
	for _, end := range signing.Ends(e.Path) {
		if named {
			own := e.pathFor(method.Value)
			add(3, strings.TrimSuffix(end, signing.Fill(own, rop.Signer{Method: method.Value}, ""))+own, "", "")
			continue
		}
		fixed, path, name := splitPath(end)
		add(2, fixed+path, name, fixed+path)
		add(3, strings.TrimPrefix(fixed+path, "/"), name, fixed+path)
		if fixed == "" && path == "/{method/}" {
			add(3, "{method}", name, path)
		}
	}
	return append([]text{{}}, all...)
}

// pathFor returns the request.path by which the path ends in the method's name, or "".
func (e *evidence) pathFor(method string) string {
	for _, path := range []string{"/{method/}", "/{method}"} {
		if method != "" && strings.HasSuffix(e.Path, signing.Fill(path, rop.Signer{Method: method}, "")) {
			return path
		}
	}
	return ""
}

// splitPath guesses which end of a path names the method. If the last segment has a dot, it is the whole name.
// Otherwise the name is the segments after the last one that has a dot.
func splitPath(path string) (fixed, template, method string) {
	last, dot := strings.LastIndex(path, "/"), strings.LastIndex(path, ".")
	if dot > last {
		return path[:max(last, 0)], "/{method}", path[last+1:]
	}
	start := dot + 1 + max(strings.Index(path[dot+1:], "/"), 0)
	template = "/{method/}"
	if len(path) > 1 && strings.HasSuffix(path, "/") {
		template += "/"
	}
	return path[:start], template, strings.ReplaceAll(strings.Trim(path[start:], "/"), "/", ".")
}

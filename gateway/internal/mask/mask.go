// Package mask makes a caller's text fit to print: no secret, session or password shows, and
// nothing in it can start a line or steer a terminal.
package mask

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/generator/model"
)

// What stands in for hidden text.
const (
	Secret = "<secret>"
	Hidden = "<hidden>"
)

const (
	maxShown = 200
	// minMaskedLength is the length from which a value is masked in other text too. A shorter one turns up there by
	// chance, and masking it would only give it away.
	minMaskedLength = 4
	// maxMaskedValues bounds the work that one call can cause.
	maxMaskedValues = 32
)

// credentialWord finds the credentials that no spec marks, in a name or as a key inside a JSON or XML value.
const credentialWord = `(?i)(passw|pwd|secret|session|token|密码)`

var (
	credentialName    = regexp.MustCompile(credentialWord)
	credentialInValue = regexp.MustCompile(`(?s)^\s*[{\[<].*` + credentialWord)
)

// Masker prints the text of one call.
type Masker struct {
	rule  signing.Rule
	hider *strings.Replacer
}

// New returns the masker of a call. The secret is empty when the app key is unknown.
func New(rule signing.Rule, params form.Params, secret string) *Masker {
	m := &Masker{rule: rule}
	var masked [][2]string
	if trimmed := strings.TrimSpace(secret); trimmed != "" {
		masked = append(masked, [2]string{trimmed, Secret})
	}
	for _, param := range params {
		if len(masked) < maxMaskedValues && len(param.Value) >= minMaskedLength && m.hides(param) {
			masked = append(masked, [2]string{param.Value, Hidden})
		}
	}
	// Longest first, or a value that starts with another would show its tail.
	slices.SortStableFunc(masked, func(a, b [2]string) int { return cmp.Compare(len(b[0]), len(a[0])) })
	var pairs []string
	for _, pair := range masked {
		pairs = append(pairs, pair[:]...)
	}
	m.hider = strings.NewReplacer(pairs...)
	return m
}

// Value returns a parameter's value as it may be shown.
func (m *Masker) Value(param form.Param) string {
	if param.Value != "" && m.hides(param) {
		return Hidden
	}
	return m.Text(param.Value)
}

// Text returns any other text of the caller's as it may be shown.
func (m *Masker) Text(text string) string { return Escape(Shorten(m.hider.Replace(text))) }

func (m *Masker) hides(param form.Param) bool {
	if param.Name == m.rule.Profile.Params.Session {
		return true
	}
	if pack := m.rule.Profile.Request; param.Name == pack.Pack && pack.Pack != "" {
		members, err := form.Unpack(param.Value, pack.PackEncoded)
		return err != nil || slices.ContainsFunc(members, m.hidesOwn)
	}
	return m.hidesOwn(param)
}

func (m *Masker) hidesOwn(param form.Param) bool {
	if credentialName.MatchString(param.Name) || credentialInValue.MatchString(param.Value) {
		return true
	}
	if m.rule.Method == nil {
		return false
	}
	return slices.ContainsFunc(m.rule.Method.Request.Fields, func(field *model.Field) bool {
		rest, isPrefix := strings.CutPrefix(param.Name, field.Name)
		belongs := isPrefix && (rest == "" || rest[0] == '[' || rest[0] == '.')
		return belongs && holdsPassword(field.Type)
	})
}

// holdsPassword reports whether a value of the type can have a password at any depth.
func holdsPassword(t *model.Type) bool {
	seen := map[*model.Named]bool{}
	var holds func(t *model.Type) bool
	holds = func(t *model.Type) bool {
		named := t.Leaf().Named
		if t.Secret || named == nil || seen[named] {
			return t.Secret
		}
		seen[named] = true
		return slices.ContainsFunc(named.Fields, func(field *model.Field) bool { return holds(field.Type) })
	}
	return holds(t)
}

// Shorten cuts long text, and says by how much.
func Shorten(text string) string {
	if len(text) <= maxShown {
		return text
	}
	end := maxShown
	for end > maxShown-utf8.UTFMax && !utf8.RuneStart(text[end]) {
		end--
	}
	return fmt.Sprintf("%s<%d more bytes>", text[:end], len(text)-end)
}

// Escape writes what isn't printable, and the backslash, as Go does in a string.
func Escape(text string) string {
	quoted := strconv.Quote(text)
	return strings.ReplaceAll(quoted[1:len(quoted)-1], `\"`, `"`)
}

package invent

import (
	"math/rand/v2"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// Replies makes small replies that are valid, odd or broken. Each has few fields, since one fault hides the rest.
type Replies struct {
	Rand      *rand.Rand
	Enveloped bool
}

func (r Replies) oneIn(n int) bool { return r.Rand.IntN(n) == 0 }

func (r Replies) pick(choices ...string) string { return pick(r.Rand, choices...) }

// some makes up to most pieces.
func (r Replies) some(most int, piece func() string) []string {
	pieces := make([]string, r.Rand.IntN(most+1))
	for i := range pieces {
		pieces[i] = piece()
	}
	return pieces
}

// fields picks one or two fields, which may be the same.
func (r Replies) fields(named *model.Named, depth int) []*model.Field {
	if depth <= 0 || len(named.Fields) == 0 || r.oneIn(20) {
		return nil
	}
	fields := []*model.Field{pick(r.Rand, named.Fields...)}
	if r.oneIn(5) {
		fields = append(fields, pick(r.Rand, fields[0], pick(r.Rand, named.Fields...)))
	}
	return fields
}

// shape is mostly the type itself, and otherwise one that doesn't belong in its place.
func (r Replies) shape(t *model.Type, depth int) *model.Type {
	text := &model.Type{Kind: model.String}
	switch {
	case t.Kind == model.Any && depth <= 0:
		return text
	case t.Kind == model.Any:
		return pick(r.Rand, text, &model.Type{Kind: model.Decimal}, &model.Type{Kind: model.List, Elem: t}, &model.Type{Kind: model.Map, Elem: t})
	case r.oneIn(12) && depth > 0:
		return pick(r.Rand, text, &model.Type{Kind: model.List, Elem: t}, &model.Type{Kind: model.Map, Elem: t})
	case t.Elem != nil && r.oneIn(10):
		return r.shape(t.Elem, depth)
	case t.Kind == model.Enum:
		return &model.Type{Kind: t.Named.Base}
	default:
		return t
	}
}

// damage mostly leaves a body alone, and otherwise cuts it, drops a character or adds one of the pieces.
func (r Replies) damage(body string, pieces ...string) string {
	characters := []rune(body)
	at := r.Rand.IntN(len(characters))
	switch r.Rand.IntN(40) {
	case 0:
		return string(characters[:at])
	case 1:
		if at > 0 && characters[at] == ' ' && strings.ContainsRune(`"'`, characters[at-1]) {
			return body // Parsers differ on attributes with no space between them, which changes no value.
		}
		return string(characters[:at]) + string(characters[at+1:])
	case 2:
		return string(characters[:at]) + r.pick(pieces...) + string(characters[at:])
	case 3:
		return body + r.pick("\n", " x", "\x00", "\u3000", body, r.pick(pieces...))
	case 4:
		return r.pick("\uFEFF", "\uFEFF\n", " \r\n\t", " \uFEFF", "\uFEFF\uFEFF", "\f") + body
	default:
		return body
	}
}

// failure returns the name and the members of something like a gateway error.
func (r Replies) failure() (name string, members []string) {
	name, members = "error", strings.Fields("code message solution subErrors")
	if r.Enveloped != r.oneIn(10) {
		name, members = "error_response", strings.Fields("code msg sub_code sub_msg request_id")
	}
	if r.oneIn(4) {
		members[r.Rand.IntN(len(members))] = r.pick("code", "msg", "message", "requestId", "request_id", "sub_code", "subErrors", "subError", "other")
	}
	return name, members
}

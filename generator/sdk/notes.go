package sdk

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// MethodDoc returns the spec's summary and description as plain text, without repeating itself.
func MethodDoc(method *model.Method) string {
	summary, doc := Clean(method.Summary), Clean(method.Doc)
	if strings.HasPrefix(doc, summary) {
		return doc
	}
	return strings.TrimSpace(summary + "\n\n" + doc)
}

// MethodNotes is Input.MethodNotes in English.
func MethodNotes(method *model.Method) []string { return new(Input).MethodNotes(method) }

// PagingNote is Input.PagingNote in English.
func PagingNote(paging *model.Paging) string { return new(Input).PagingNote(paging) }

// FieldNotes is Input.FieldNotes in English.
func FieldNotes(field *model.Field) []string { return new(Input).FieldNotes(field) }

// LimitNotes returns plain English sentences on a type's range, length and pattern.
func LimitNotes(t *model.Type) []string { return new(Input).limitNotes(t) }

// MethodNotes returns plain sentences on a method's session, signature and retries.
func (in *Input) MethodNotes(method *model.Method) []string {
	var notes, unsigned []string
	if method.NeedsSession {
		notes = append(notes, in.Docs.Say("Needs a session."))
	}
	for _, field := range method.Request.Fields {
		if field.Unsigned {
			unsigned = append(unsigned, field.Name)
		}
	}
	if method.Unsigned {
		notes = append(notes, in.Docs.Say("The call is not signed."))
	} else if len(unsigned) > 0 {
		notes = append(notes, in.Docs.Say("Sent but not signed: %s.", in.Docs.List(unsigned)))
	}
	if method.Idempotent {
		notes = append(notes, in.Docs.Say("Safe to retry."))
	}
	return notes
}

// PagingNote returns a plain sentence that has all of a method's paging.
func (in *Input) PagingNote(paging *model.Paging) string {
	var by string
	switch paging.Kind {
	case model.ByPage:
		by = in.Docs.Say("the number in %s, from %d", paging.ParamPath(), paging.FirstPage)
	case model.ByOffset:
		by = in.Docs.Say("the offset in %s", paging.ParamPath())
	case model.ByCursor:
		by = in.Docs.Say("the cursor in %s, taken from %s", paging.ParamPath(), paging.Next)
	}
	if len(paging.Total) > 0 {
		by = in.Docs.Say("%s, up to %s items", by, paging.Total)
	}
	if len(paging.More) > 0 {
		by = in.Docs.Say("%s, until %s is false", by, paging.More)
	}
	if len(paging.Items) == 0 {
		return in.Docs.Say("Pages of the result go by %s.", by)
	}
	return in.Docs.Say("Pages of %s go by %s.", paging.Items, by)
}

// FieldNotes returns plain sentences on a field's limits, default and signing.
func (in *Input) FieldNotes(field *model.Field) []string {
	notes := in.limitNotes(field.Type)
	switch field.Default.(type) {
	case nil, []any, map[string]any:
	default:
		if !field.Type.Secret {
			notes = append(notes, in.Docs.Say("The gateway's default is %s.", quoteText(field.Default)))
		}
	}
	if field.Nullable {
		notes = append(notes, in.Docs.Say("May be null."))
	}
	if field.Unsigned {
		notes = append(notes, in.Docs.Say("Not signed."))
	}
	return notes
}

func quoteText(value any) string {
	if text, isText := value.(string); isText {
		return strconv.Quote(text)
	}
	return fmt.Sprint(value)
}

func (in *Input) limitNotes(t *model.Type) []string {
	limits, docs := t.Limits, in.Docs
	if limits == nil {
		return nil
	}
	var notes []string
	bound := func(value string, exclusive bool, inclusiveNote, exclusiveNote string) {
		if value != "" && exclusive {
			notes = append(notes, fmt.Sprintf(exclusiveNote, value))
		} else if value != "" {
			notes = append(notes, fmt.Sprintf(inclusiveNote, value))
		}
	}
	bound(limits.Minimum, limits.ExclusiveMinimum, docs.Say("At least %s."), docs.Say("More than %s."))
	bound(limits.Maximum, limits.ExclusiveMaximum, docs.Say("At most %s."), docs.Say("Less than %s."))
	if limits.MinLength != nil && *limits.MinLength > 0 {
		notes = append(notes, docs.Say("At least %d %s.", *limits.MinLength, in.unitOf(t, *limits.MinLength)))
	}
	if limits.MaxLength != nil {
		notes = append(notes, docs.Say("At most %d %s.", *limits.MaxLength, in.unitOf(t, *limits.MaxLength)))
	}
	if limits.Pattern != "" {
		notes = append(notes, docs.Say("Must match %s (checked by the gateway).", limits.Pattern))
	}
	return notes
}

func (in *Input) unitOf(t *model.Type, count int) string {
	switch {
	case t.Kind == model.List && count == 1:
		return in.Docs.Say("item")
	case t.Kind == model.List:
		return in.Docs.Say("items")
	case count == 1:
		return in.Docs.Say("character")
	default:
		return in.Docs.Say("characters")
	}
}

// Count returns a number with a regular noun that agrees with it.
func Count(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(count) + " " + noun + "s"
}

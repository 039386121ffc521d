package sdk

import (
	"cmp"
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

// MethodNotes returns plain sentences on a method's session, signature and retries.
func MethodNotes(method *model.Method) []string {
	var notes, unsigned []string
	if method.NeedsSession {
		notes = append(notes, "Needs a session.")
	}
	for _, field := range method.Request.Fields {
		if field.Unsigned {
			unsigned = append(unsigned, field.Name)
		}
	}
	if method.Unsigned {
		notes = append(notes, "The call is not signed.")
	} else if len(unsigned) > 0 {
		notes = append(notes, "Sent but not signed: "+strings.Join(unsigned, ", ")+".")
	}
	if method.Idempotent {
		notes = append(notes, "Safe to retry.")
	}
	return notes
}

// PagingNote returns a plain sentence that has all of a method's paging.
func PagingNote(paging *model.Paging) string {
	note := "Pages of " + cmp.Or(paging.Items.String(), "the result") + " go by "
	switch paging.Kind {
	case model.ByPage:
		note += fmt.Sprintf("the number in %s, from %d", paging.Param.Name, paging.FirstPage)
	case model.ByOffset:
		note += "the offset in " + paging.Param.Name
	case model.ByCursor:
		note += fmt.Sprintf("the cursor in %s, taken from %s", paging.Param.Name, paging.Next)
	}
	if len(paging.Total) > 0 {
		note += fmt.Sprintf(", up to %s items", paging.Total)
	}
	if len(paging.More) > 0 {
		note += fmt.Sprintf(", until %s is false", paging.More)
	}
	return note + "."
}

// FieldNotes returns plain sentences on a field's limits, default and signing.
func FieldNotes(field *model.Field) []string {
	notes := LimitNotes(field.Type)
	switch field.Default.(type) {
	case nil, []any, map[string]any:
	default:
		if !field.Type.Secret {
			notes = append(notes, fmt.Sprintf("The gateway's default is %s.", quoteText(field.Default)))
		}
	}
	if field.Unsigned {
		notes = append(notes, "Not signed.")
	}
	return notes
}

func quoteText(value any) string {
	if text, isText := value.(string); isText {
		return strconv.Quote(text)
	}
	return fmt.Sprint(value)
}

// LimitNotes returns plain sentences on a type's range, length and pattern.
func LimitNotes(t *model.Type) []string {
	limits := t.Limits
	if limits == nil {
		return nil
	}
	var notes []string
	bound := func(value string, exclusive bool, inclusiveWords, exclusiveWords string) {
		if value != "" && exclusive {
			notes = append(notes, exclusiveWords+" "+value+".")
		} else if value != "" {
			notes = append(notes, inclusiveWords+" "+value+".")
		}
	}
	bound(limits.Minimum, limits.ExclusiveMinimum, "At least", "More than")
	bound(limits.Maximum, limits.ExclusiveMaximum, "At most", "Less than")
	if limits.MinLength != nil && *limits.MinLength > 0 {
		notes = append(notes, "At least "+countOf(t, *limits.MinLength)+".")
	}
	if limits.MaxLength != nil {
		notes = append(notes, "At most "+countOf(t, *limits.MaxLength)+".")
	}
	if limits.Pattern != "" {
		notes = append(notes, "Must match "+limits.Pattern+" (checked by the gateway).")
	}
	return notes
}

func countOf(t *model.Type, count int) string {
	if t.Kind == model.List {
		return Count(count, "item")
	}
	return Count(count, "character")
}

// Count returns a number with a regular noun that agrees with it.
func Count(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(count) + " " + noun + "s"
}

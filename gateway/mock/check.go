package mock

import (
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/internal/fault"
	"github.com/ropgen/ropgen/gateway/internal/mask"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	"github.com/ropgen/ropgen/internal/platform/reply"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	maxIndexedItems = 256
	maxDepth        = 200
	maxSubErrors    = 20
	// simplifyParam asks TOP for JSON with bare lists.
	simplifyParam = "simplify"
)

// category is the start of a sub-error's code, which the parameter's name completes.
type category string

const (
	missing  category = "isv.missing-parameter:"
	mismatch category = "isv.parameters-mismatch:"
	invalid  category = "isv.invalid-parameter:"
)

// problem is one fault in a parameter. It never holds the value, which could be a password.
type problem struct {
	path string
	text fault.Text
}

// checker checks the business parameters of one call.
type checker struct {
	*server
	call *gateway.Call
	// names is sorted, to find those with a prefix.
	names    []string
	used     map[string]bool
	problems map[category][]problem
	// scalars holds the text of each single value that was checked, by its path.
	scalars map[string]string
}

func newChecker(s *server, call *gateway.Call) *checker {
	return &checker{
		server: s, call: call, names: slices.Sorted(maps.Keys(call.Params)),
		used: map[string]bool{}, problems: map[category][]problem{}, scalars: map[string]string{},
	}
}

// run returns the call's failure, if any, and its reasons for the log. As in Rop, missing
// parameters are reported ahead of the others.
func (c *checker) run() (*fault.Fault, string) {
	for _, field := range c.call.Method.Request.Fields {
		if !c.parameter(field) && mustBeSet(field) {
			c.reportMissing(field.Name)
		}
	}
	code, categories := rop.CodeInvalidArgument, []category{mismatch, invalid}
	if len(c.problems[missing]) > 0 {
		code, categories = rop.CodeMissingArgument, []category{missing}
	}
	var subs []fault.Sub
	var reasons []string
	for _, category := range categories {
		for _, problem := range c.problems[category] {
			path := mask.Shorten(problem.path)
			subs = append(subs, fault.Sub{Code: string(category) + path, Message: path + " " + problem.text.In(c.call.Locale)})
			reasons = append(reasons, problem.path+" "+problem.text.English)
		}
	}
	if len(subs) == 0 {
		return nil, ""
	}
	failure := fault.New(c.api, code, subs...)
	return &failure, strings.Join(reasons, "; ")
}

// ignored returns the names that run had no use for.
func (c *checker) ignored() []string {
	system := profile.SystemNames(*c.profile)
	isSystem := func(name string) bool { return slices.Contains(system, name) }
	inside := slices.DeleteFunc(slices.Clone(c.names), func(name string) bool {
		switch {
		case c.used[name]:
			return true
		case isSystem(name) && c.call.BesidePack == nil: // With a pack, such a name is one of the pack's members.
			return true
		default:
			return name == simplifyParam && c.profile.Reply.WrappedLists
		}
	})
	return append(inside, slices.DeleteFunc(slices.Sorted(maps.Keys(c.call.BesidePack)), func(name string) bool {
		return isSystem(name) || !c.profile.Request.Packs(name)
	})...)
}

// mustBeSet is false for a required field that may be null, since a form or XML can say null only by leaving it out.
func mustBeSet(field *model.Field) bool { return field.Required && !field.Nullable }

func (c *checker) report(kind category, path, english, chinese string, args ...any) {
	if len(c.problems[kind]) < maxSubErrors {
		c.problems[kind] = append(c.problems[kind], problem{path, fault.Text{English: english, Chinese: chinese}.With(args...)})
	}
}

func (c *checker) reportMissing(path string) { c.report(missing, path, "is required", "是必填的") }

func (c *checker) reportTooDeep(path string) {
	c.report(invalid, path, "is nested more than %d deep", "的嵌套超过了 %d 层", maxDepth)
}

func (c *checker) take(name string) (text string, sent bool) {
	if text, sent = c.call.Params[name]; sent {
		c.used[name] = true
	}
	return text, sent
}

// parameter checks one business parameter. Like the other checks, it reports whether that is set.
func (c *checker) parameter(field *model.Field) bool {
	t := field.Type
	if t.Kind == model.File {
		_, sent := c.call.Files[field.Name]
		return sent
	}
	text, sent := c.take(field.Name)
	nested := t.Kind == model.Map || t.Kind == model.List && !t.Elem.IsScalar()
	switch {
	case sent && text != "" && (t.Kind == model.Object || nested && c.profile.NestedAsJSON):
		return c.document(field, text)
	case !sent && c.profile.NestedAsJSON:
		return false
	default:
		return c.flat(field.Name, t, 0)
	}
}

// flat checks a value that is sent under its name, or spread over names that extend it.
func (c *checker) flat(name string, t *model.Type, depth int) bool {
	text, sent := c.take(name)
	switch {
	case t.Kind == model.Any:
		return sent
	case t.IsScalar():
		return sent && c.scalar(name, t, text, reply.InForm)
	case sent && text != "" && t.Kind == model.List && t.Elem.IsScalar() && c.profile.Request.ListsAsJSON:
		return c.jsonDocument(name, t, text)
	case sent && t.Kind == model.List && t.Elem.IsScalar():
		c.joined(name, t, text)
		return true
	case text != "":
		c.report(mismatch, name, "must be spread over several names, as in a[0].b or a[key]", "必须拆成多个参数发送，例如 a[0].b 或 a[key]")
		return true
	case depth > maxDepth:
		c.reportTooDeep(name)
		return true
	case t.Kind == model.Object:
		return len(c.withPrefix(name+".")) > 0 && c.flatFields(name, t.Named, depth)
	case t.Kind == model.List:
		return c.indexed(name, t, depth)
	}
	keys := c.subscripts(name)
	for _, key := range keys {
		c.flat(name+"["+key+"]", t.Elem, depth+1)
	}
	return len(keys) > 0
}

func (c *checker) flatFields(name string, object *model.Named, depth int) bool {
	for _, field := range object.Fields {
		if path := name + "." + field.Name; !c.flat(path, field.Type, depth+1) && mustBeSet(field) {
			c.reportMissing(path)
		}
	}
	return true
}

func (c *checker) joined(name string, t *model.Type, text string) {
	count := 0
	if text != "" {
		for item := range strings.SplitSeq(text, ",") {
			if !c.profile.NestedAsJSON {
				item = strings.TrimFunc(item, func(r rune) bool { return r <= ' ' })
			}
			c.scalar(itemPath(name, count), t.Elem, item, reply.InForm)
			count++
		}
	}
	c.itemCount(name, t, count)
}

func (c *checker) indexed(name string, t *model.Type, depth int) bool {
	subscripts, count := c.subscripts(name), 0
	for _, subscript := range subscripts {
		index, err := strconv.Atoi(subscript)
		if err != nil || index < 0 || index >= maxIndexedItems || strconv.Itoa(index) != subscript {
			c.report(invalid, name, "must be indexed from 0 to at most %d", "的下标必须在 0 到 %d 之间", maxIndexedItems-1)
			return true
		}
		count = max(count, index+1)
	}
	for index := range count {
		// Rop fills a gap with an empty object, which then lacks its required fields.
		if path := itemPath(name, index); !c.flat(path, t.Elem, depth+1) && t.Elem.Kind == model.Object {
			c.flatFields(path, t.Elem.Named, depth+1)
		}
	}
	if count > 0 {
		c.itemCount(name, t, count)
	}
	return count > 0
}

// subscripts returns each distinct x in the names that start with name[x].
func (c *checker) subscripts(name string) []string {
	var found []string
	for _, longer := range c.withPrefix(name + "[") {
		if subscript, _, closed := strings.Cut(longer[len(name)+1:], "]"); closed {
			found = append(found, subscript)
		}
	}
	return slices.Compact(found)
}

func (c *checker) withPrefix(prefix string) []string {
	start, _ := slices.BinarySearch(c.names, prefix)
	end := start
	for end < len(c.names) && strings.HasPrefix(c.names[end], prefix) {
		end++
	}
	return c.names[start:end]
}

func itemPath(name string, index int) string { return name + "[" + strconv.Itoa(index) + "]" }

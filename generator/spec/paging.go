package spec

import (
	"slices"
	"strconv"
	"strings"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
)

var (
	pagingKeys = []string{"items", "page", "firstPage", "offset", "cursor", "next", "total", "more"}
	integers   = []model.Kind{model.Int32, model.Int64}
)

// unreadPaging waits until the result's objects have their fields.
type unreadPaging struct {
	method   *model.Method
	settings *source.Node
}

func (b *builder) readPaging(method *model.Method, settings *source.Node) {
	if !b.checkPagingKeys(method, settings) {
		return
	}
	paging := &model.Paging{}
	for _, kind := range []model.PagingKind{model.ByPage, model.ByOffset, model.ByCursor} {
		if name := settings.Get(string(kind)); name != nil {
			paging.Kind, paging.Param = kind, b.pagingParam(method, name)
		}
	}
	if paging.Kind == model.ByPage {
		paging.FirstPage = 1
	}
	if first := settings.Get("firstPage"); first != nil {
		number, err := strconv.ParseUint(first.Text, 10, 31)
		if paging.FirstPage = int(number); err != nil {
			b.diags.Faultf(first.At(), "firstPage must be a whole number, such as 0, not %s", first.Describe())
		}
	}
	var list *model.Type
	if paging.Items, list = b.pathIn(method.Result, settings.Get("items"), model.List); list != nil {
		paging.Item = list.Elem
	}
	if paging.Param != nil {
		paging.Next, _ = b.pathIn(method.Result, settings.Get("next"), paging.Param.Type.Kind)
	}
	paging.Total, _ = b.pathIn(method.Result, settings.Get("total"), integers...)
	paging.More, _ = b.pathIn(method.Result, settings.Get("more"), model.Bool)
	method.Paging = paging
}

func (b *builder) checkPagingKeys(method *model.Method, settings *source.Node) (usable bool) {
	usable = true
	for setting := range settings.All {
		if !slices.Contains(pagingKeys, setting.Key) {
			b.diags.Faultf(setting.KeyAt(), "%s has no key %q; %s", openapi.Paging, setting.Key, diag.Advise(setting.Key, pagingKeys))
			usable = false
		} else if !setting.IsScalar() {
			b.diags.Faultf(setting.KeyAt(), "%s must be text, not %s", setting.Key, setting.Describe())
			usable = false
		}
	}
	has := func(key string) bool { return settings.Get(key) != nil }
	var problem string
	switch ways := slices.DeleteFunc([]string{"page", "offset", "cursor"}, func(key string) bool { return !has(key) }); {
	case !usable:
		return false
	case method.Result == nil:
		problem = "needs a method with a result that is no download"
	case !has("items"):
		problem = `needs items, the path of the list in the result, or "" if the result is the list`
	case len(ways) != 1:
		problem = "needs exactly one of page, offset and cursor, to name the parameter that picks a page"
	case has("cursor") != has("next"):
		problem = "needs cursor and next together: the parameter, and the path of its next value in the result"
	case has("firstPage") && !has("page"):
		problem = "takes firstPage only with page"
	default:
		return true
	}
	b.diags.Faultf(settings.KeyAt(), "%s %s", openapi.Paging, problem)
	return false
}

func (b *builder) pagingParam(method *model.Method, name *source.Node) *model.Field {
	fields := method.Request.Fields
	index := slices.IndexFunc(fields, func(field *model.Field) bool { return field.Name == name.Text })
	if index < 0 {
		b.diags.Faultf(name.At(), "%s has no parameter %q; %s", method.Name, name.Text, adviseField(name.Text, fields))
		return nil
	}
	kinds := integers
	if name.Key == string(model.ByCursor) {
		kinds = append([]model.Kind{model.String}, integers...)
	}
	if !b.checkPagingKind(name, fields[index].Type, kinds) {
		return nil
	}
	return fields[index]
}

// pathIn follows a dotted path, in which a field's own name may hold dots. It returns no type after a fault.
func (b *builder) pathIn(t *model.Type, setting *source.Node, kinds ...model.Kind) (path model.Path, end *model.Type) {
	if setting == nil {
		return nil, nil
	}
	for rest := setting.Text; rest != ""; {
		var fields []*model.Field
		if t.Kind == model.Object {
			fields = t.Named.Fields
		}
		var step *model.Field
		for _, field := range fields {
			if strings.HasPrefix(rest+".", field.Name+".") && (step == nil || len(field.Name) > len(step.Name)) {
				step = field
			}
		}
		if step == nil {
			name, _, _ := strings.Cut(rest, ".")
			b.diags.Faultf(setting.At(), "%s has no field %q; %s", strings.TrimSuffix("the result's "+path.String(), "'s "), name, adviseField(name, fields))
			return nil, nil
		}
		path, t, rest = append(path, step), step.Type, strings.TrimPrefix(rest[len(step.Name):], ".")
	}
	if !b.checkPagingKind(setting, t, kinds) {
		return nil, nil
	}
	return path, t
}

func (b *builder) checkPagingKind(setting *source.Node, t *model.Type, kinds []model.Kind) bool {
	if slices.Contains(kinds, t.Kind) && (!t.Secret || t.Kind == model.List) {
		return true
	}
	wanted, found := make([]string, len(kinds)), t.String()
	for i, kind := range kinds {
		wanted[i] = string(kind)
	}
	if t.Secret {
		found = "password"
	}
	b.diags.Faultf(setting.At(), "%s needs the type %s, but %q has the type %s", setting.Key, strings.Join(wanted, " or "), setting.Text, found)
	return false
}

func adviseField(word string, fields []*model.Field) string {
	if len(fields) == 0 {
		return "it has none"
	}
	return diag.Advise(word, model.Path(fields).Names())
}

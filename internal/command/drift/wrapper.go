package drift

import (
	"context"
	"maps"
	"reflect"
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

const maxWrappers = 3

var (
	statusName  = regexp.MustCompile(`(?i)^(code|msg|message|success|successful|status|ret)$|(^|_)err`)
	wrapperName = regexp.MustCompile(`^[\pL\pN_-]+$`)
)

// likeness says how much a value looks like a result of the type, where 0 is not at all. Fields that are
// named like a status don't count, since an envelope or a failure has them too.
func likeness(t *model.Type, value any) int {
	members, isObject := value.(map[string]any)
	items, isList := value.([]any)
	switch {
	case t.Kind == model.Object:
		count := 0
		for name := range members {
			if fieldNamed(t.Named, name, true) != nil && !statusName.MatchString(name) {
				count++
			}
		}
		return count
	case t.Kind == model.List && t.Elem.Kind == model.Object && len(items) > 0:
		return likeness(t.Elem, items[0])
	case t.Kind == model.List && t.Elem.Kind == model.Object && isObject:
		return likeness(t.Elem, value)
	case t.Kind == model.List && isList, t.Kind == model.Map && isObject, t.IsScalar() && value != nil && !isObject && !isList:
		return 1
	default:
		return 0
	}
}

// candidate is a place that may hold the result.
type candidate struct {
	path     string
	value    any
	likeness int
	// beside holds the members of its wrappers that are named like a status.
	beside []string
}

// candidates lists the places in a value that look like a result of the type.
func candidates(t *model.Type, at candidate, depth int) (found []candidate) {
	if at.likeness = likeness(t, at.value); at.likeness > 0 {
		return []candidate{at}
	}
	members, _ := at.value.(map[string]any)
	names := slices.Sorted(maps.Keys(members))
	statuses := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !statusName.MatchString(name) })
	for _, name := range names {
		if depth < maxWrappers && wrapperName.MatchString(name) && !statusName.MatchString(name) {
			inner := candidate{path: strings.TrimPrefix(at.path+"."+name, "."), value: members[name], beside: slices.Concat(at.beside, statuses)}
			found = append(found, candidates(t, inner, depth+1)...)
		}
	}
	return found
}

// findWrapper returns the one place that looks most like the result. It looks under today's reply.result first,
// so that a pattern such as *_response is kept.
func findWrapper(ctx context.Context, r rereader, t *model.Type, root, result any) (wrapper Finding, inner any, found bool) {
	rules := r.settings.Reply
	for _, start := range []candidate{{path: rules.Result, value: result}, {value: root}} {
		places := candidates(t, start, 0)
		slices.SortStableFunc(places, func(a, b candidate) int { return b.likeness - a.likeness })
		if len(places) == 0 || len(places) > 1 && places[0].likeness == places[1].likeness {
			continue
		}
		best := places[0]
		if value, isRead := r.at(ctx, best.path); !isRead || !reflect.DeepEqual(value, best.value) || best.path == rules.Result {
			continue
		}
		wrapper = Finding{Kind: Wrapper, Path: best.path}
		if rules.Status == "" && len(best.beside) > 0 {
			wrapper.Detail = ". The reply also has " + strings.Join(best.beside, ", ") + ": if one says whether the call failed, set reply.ok too"
		}
		return wrapper, best.value, true
	}
	return Finding{}, nil, false
}

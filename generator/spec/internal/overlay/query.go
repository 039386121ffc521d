package overlay

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/theory/jsonpath"
	"github.com/theory/jsonpath/registry"
	pathspec "github.com/theory/jsonpath/spec"

	"github.com/ropgen/ropgen/generator/source"
)

const (
	// A query may take baseSteps, or stepsPerValue for each value of the spec if that is more.
	baseSteps     = 10_000_000
	stepsPerValue = 100
	// matchSteps is the price of a match, which is kept in memory with its path.
	matchSteps = 10
)

var (
	errTooCostly = errors.New("the query took too many steps")
	errTooDeep   = fmt.Errorf("its brackets nest to over the limit of %d levels", source.MaxDepth)

	quotedText = regexp.MustCompile(`'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"`)
)

// query is JSONPath with a limit on its work. The library has no such limit and can't be stopped,
// so each selector is wrapped in one that counts its steps, and panics when none are left.
type query struct {
	// text is where the query was written.
	text      *source.Node
	path      *jsonpath.Path
	stepsLeft int
	// arguments holds the arguments of its functions, which the parsed path doesn't give out.
	arguments []pathspec.FuncExprArg
	// constants holds the comparisons that have no @, and so give the same answer for every value.
	constants []*pathspec.BasicExpr
}

func parseQuery(text *source.Node) (*query, error) {
	depth := 0
	for _, c := range quotedText.ReplaceAllString(text.Text, "") {
		switch c {
		case '(', '[':
			depth++
		case ')', ']':
			depth--
		}
		if depth > source.MaxDepth {
			return nil, errTooDeep
		}
	}
	q := &query{text: text}
	path, err := jsonpath.NewParser(jsonpath.WithRegistry(q.functions())).Parse(strings.TrimSpace(text.Text))
	if err != nil {
		return nil, err
	}
	q.path = path
	for _, argument := range q.arguments {
		q.meter(argument)
	}
	q.meter(path.Query())
	return q, nil
}

// run may be called once. Its only error is errTooCostly.
func (q *query) run(root any, steps int) (matches jsonpath.LocatedNodeList, err error) {
	defer func() {
		if q.stepsLeft < 0 {
			_, err = recover(), errTooCostly
		}
	}()
	q.stepsLeft = steps
	// To compare two large values is one step, so it must not be repeated for every value.
	for _, comparison := range q.constants {
		if pathspec.Filter(pathspec.And(*comparison)).Eval(nil, root) {
			*comparison = pathspec.And()
		} else {
			*comparison = pathspec.Or()
		}
	}
	return q.path.SelectLocated(root), nil
}

func (q *query) spend(steps int) {
	if q.stepsLeft -= steps; q.stepsLeft < 0 {
		panic(errTooCostly)
	}
}

// functions returns the standard functions, changed to report their arguments and count their steps.
func (q *query) functions() *registry.Registry {
	functions := registry.New()
	for _, name := range []string{"length", "count", "value", "match", "search"} {
		standard := *functions.Get(name)
		validate := func(arguments []pathspec.FuncExprArg) error {
			q.arguments = append(q.arguments, arguments...)
			return standard.Validate(arguments)
		}
		evaluate := func(values []pathspec.PathValue) pathspec.PathValue {
			q.spend(1 + textLength(values[0])/100)
			if hasPattern := len(values) == 2; hasPattern {
				if values[1] == nil {
					return pathspec.LogicalFalse // The library would panic.
				}
				q.spend(textLength(values[1]) * (1 + textLength(values[0])/100))
			}
			return standard.Evaluate(values)
		}
		*functions.Get(name) = *pathspec.Extension(name, standard.ReturnType(), validate, evaluate)
	}
	return functions
}

func textLength(value pathspec.PathValue) int {
	if single, isSingle := value.(*pathspec.ValueType); isSingle && single != nil {
		text, _ := single.Value().(string)
		return len(text)
	}
	return 0
}

// meter wraps the selectors in a part of the query, and returns how many conditions that part tests.
func (q *query) meter(part any) (conditions int) {
	switch part := part.(type) {
	case *pathspec.PathQuery:
		for _, segment := range part.Segments() {
			for i, selector := range segment.Selectors() {
				wrapped := meteredSelector{Selector: selector, query: q}
				if filter, isFilter := selector.(*pathspec.FilterSelector); isFilter {
					wrapped.conditions = q.meter(filter.LogicalOr)
				}
				segment.Selectors()[i] = wrapped
			}
		}
	case *pathspec.ExistExpr:
		q.meter(part.PathQuery)
	case *pathspec.NonExistExpr:
		q.meter(part.PathQuery)
	case *pathspec.ParenExpr:
		return q.meter(part.LogicalOr)
	case *pathspec.NotParenExpr:
		return q.meter(part.LogicalOr)
	case pathspec.LogicalOr:
		for _, all := range part {
			for i, condition := range all {
				conditions += q.meter(condition)
				if _, compares := condition.(*pathspec.CompExpr); compares && !strings.Contains(quotedText.ReplaceAllString(condition.String(), ""), "@") {
					q.constants = append(q.constants, &all[i])
				}
			}
		}
		return conditions
	}
	return 1
}

type meteredSelector struct {
	pathspec.Selector
	query *query
	// conditions is how many a filter tests on each child, and 0 for any other selector.
	conditions int
}

func (s meteredSelector) Select(current, root any) []any {
	s.query.spend(1 + s.conditions*countChildren(current))
	found := s.Selector.Select(current, root)
	s.query.spend(len(found))
	return found
}

func (s meteredSelector) SelectLocated(current, root any, parent pathspec.NormalizedPath) []*pathspec.LocatedNode {
	s.query.spend(1 + s.conditions*countChildren(current))
	found := s.Selector.SelectLocated(current, root, parent)
	s.query.spend(len(found) * max(matchSteps, len(parent)))
	return found
}

func countChildren(value any) int {
	members, _ := value.(map[string]any)
	items, _ := value.([]any)
	return len(members) + len(items)
}

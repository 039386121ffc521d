package typescript

import (
	"slices"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

// clientView is for the client and the index.
type clientView struct {
	*model.API
	Groups, ByFile              []groupView
	UTCOffsetMinutes            int
	HasEnums                    bool
	RuntimeTypes, RuntimeValues []string
}

type groupView struct{ Doc, Accessor, Service, File string }

func (p *plan) client() clientView {
	view := clientView{
		API: p.API, UTCOffsetMinutes: int(p.API.Profile.UTCOffset.Minutes()),
		HasEnums: len(p.enums) > 0, RuntimeTypes: runtimeTypes, RuntimeValues: runtimeValues,
	}
	for _, group := range p.API.Groups {
		view.Groups = append(view.Groups, groupView{
			Doc: group.Doc, Accessor: p.Names.Group(group.Name), Service: p.Names.Service(group.Name), File: p.Names.File(group.Name),
		})
	}
	view.ByFile = slices.SortedFunc(slices.Values(view.Groups), func(a, b groupView) int { return strings.Compare(a.File, b.File) })
	return view
}

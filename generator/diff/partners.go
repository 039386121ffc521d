package diff

import (
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
)

// Partner is what one partner's SDKs hold.
type Partner struct {
	Name    string
	Methods []*model.Method
	Package sdk.Package
	Events  []*model.Event
}

// partners finds what a change of tags or of ropgen.yaml does to a partner while the platform
// stays as it was.
func (c *comparison) partners() {
	was, is := methodIDs(c.before.API), methodIDs(c.after.API)
	match(c.before.Partners, c.after.Partners, func(partner Partner) string { return partner.Name },
		func(partner Partner) {
			c.add(Major, "partner-removed", "partner "+partner.Name, "the partner was removed")
		},
		func(partner Partner) { c.add(Minor, "partner-added", "partner "+partner.Name, "the partner was added") },
		func(before, after Partner) {
			prefix := "partner " + after.Name + ", "
			c.packages(prefix, before.Package, after.Package)
			c.partnerEvents(prefix, before, after)
			match(before.Methods, after.Methods, (*model.Method).ID,
				func(method *model.Method) {
					if is[method.ID()] {
						c.add(Major, "method-removed", prefix+methodLabel(method), "the method was removed from its SDKs")
					}
				},
				func(method *model.Method) {
					if was[method.ID()] {
						c.add(Minor, "method-added", prefix+methodLabel(method), "the method was added to its SDKs")
					}
				},
				func(_, _ *model.Method) {})
		})
}

func methodIDs(api *model.API) map[string]bool {
	ids := make(map[string]bool, len(api.Methods))
	for _, method := range api.Methods {
		ids[method.ID()] = true
	}
	return ids
}

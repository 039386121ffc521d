package invent

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
)

// RandomSpec returns a spec of random shapes under a few of the names and their near twins,
// so that they often meet.
func RandomSpec(r *rand.Rand, names []string, profile string) any {
	g := randomSpec{spec: newSpec(), rand: r}
	for range 25 {
		name := pick(r, names...)
		suffix := pick(r, "Request", "Response", "Service", "Builder", "Async", "_", "2", "s", "Item")
		g.names = append(g.names, name, strings.ToUpper(name), name+suffix, pick(r, "get_", "is_", "async_", "_")+name)
	}
	for range 40 {
		g.schemaNames = append(g.schemaNames, g.name())
	}
	for _, name := range g.schemaNames {
		g.schemas[name] = pick(r, g.object(2), g.object(2), g.enum())
	}
	taken := map[[2]string]bool{}
	for range 60 {
		group := pick(r, g.names[:12]...)
		method, version := pick(r, group+".", "")+g.name(), pick(r, "1.0", "2.0", "1.10", "v2-beta")
		if taken[[2]string{method, version}] {
			continue
		}
		taken[[2]string{method, version}] = true
		operation := g.add(group, method, g.object(2), pick(r, nil, g.shape(2), g.object(2)))
		operation["x-rop-version"], operation["description"] = version, pick(r, texts...)
		operation["x-rop-session"], operation["x-ignore-sign"], operation["deprecated"] = r.IntN(4) == 0, r.IntN(6) == 0, r.IntN(6) == 0
	}
	return g.document(pick(r, names...), object{"profile": profile, "timestamp": "unix"})
}

type randomSpec struct {
	spec
	rand               *rand.Rand
	names, schemaNames []string
}

func (g randomSpec) name() string { return pick(g.rand, g.names...) }

func (g randomSpec) enum() object {
	return object{"type": "string", "enum": distinct([]string{g.name(), g.name(), g.name(), pick(g.rand, texts...)})}
}

func (g randomSpec) object(depth int) object {
	properties, required := object{}, []string{}
	for range g.rand.IntN(7) {
		properties[g.name()] = with(g.shape(depth-1), "description", pick(g.rand, texts...))
	}
	for _, name := range slices.Sorted(maps.Keys(properties)) {
		// A required reference could close a cycle that no value can fill.
		if kind := properties[name].(object)["type"]; kind != nil && kind != "array" && kind != "object" && g.rand.IntN(3) == 0 {
			required = append(required, name)
		}
	}
	return with(objectOf(properties), "required", required)
}

func (g randomSpec) shape(depth int) object {
	switch choice := g.rand.IntN(10); {
	case choice == 0 && depth > 0:
		return g.object(depth)
	case choice == 1:
		return listOf(g.shape(depth - 1))
	case choice == 2:
		return mapOf(g.shape(depth - 1))
	case choice == 3:
		return g.enum()
	case choice == 4:
		return object{}
	case choice < 7:
		return ref(pick(g.rand, g.schemaNames...))
	default:
		return pick(g.rand, scalars...)
	}
}

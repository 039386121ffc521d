package typescript

import "github.com/ropgen/ropgen/generator/names"

// runtimeValues and runtimeTypes are what an SDK exports of its runtime.
var (
	runtimeValues = []string{
		"GatewayError", "JsonNumber", "RefusedError", "RopError", "TransportError", "UnreadableReplyError",
	}
	runtimeTypes = []string{
		"Attempt", "CallOptions", "ClientOptions", "Download", "Format", "JsonValue", "RawCall", "RawReply", "SubError", "Upload",
	}
)

// These exports of the runtime are not reserved, since that would rename types in released SDKs. No type of a spec starts
// with a small letter, so the functions can't clash. Where a spec's type has one of the other names, the runtime's isn't exported.
var (
	runtimeFunctions = []string{"downloadOf", "methodOf", "parseJson", "toJson"}
	unreservedTypes  = []string{"Credentials", "Logger", "OrJson"}
)

// inherited is what every object has. A field of such a name would never look unset.
const inherited = "constructor hasOwnProperty isPrototypeOf propertyIsEnumerable toLocaleString toString valueOf"

// globals is the built-ins that generated code uses, or that no importer would want hidden.
const globals = "Array BigInt Boolean Date Error Function Map Number Object Promise Record Set String Symbol Uint8Array"

func reservedTypes() names.Set {
	reserved := names.SetOf(globals, "Client ErrorCode Input")
	for _, list := range [][]string{runtimeValues, runtimeTypes} {
		for _, name := range list {
			reserved[name] = true
		}
	}
	return reserved
}

// Keywords need no escape: they are legal as properties, and the other names start with a capital.
// A method named then would make its service look like a promise.
var namingRules = names.Rules{
	Type:         names.Style{Case: names.Pascal, Reserved: reservedTypes(), Escape: "Model"},
	Group:        names.Style{Case: names.Camel, Reserved: names.SetOf(inherited, "call then"), Escape: "_"},
	Service:      names.Style{Case: names.Pascal, Suffix: "Service"},
	File:         names.Style{Case: names.Kebab, IsFileName: true, Escape: "-group"},
	Method:       names.Style{Case: names.Camel, Reserved: names.SetOf(inherited, "then"), Escape: "_"},
	Param:        names.Style{Case: names.Camel, Reserved: names.SetOf(inherited), Escape: "_"},
	Field:        names.Style{Case: names.Camel, Reserved: names.SetOf(inherited), Escape: "_"},
	Value:        names.Style{Case: names.Pascal},
	VersionPoint: "_",
}

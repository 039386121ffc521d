package golang

import "github.com/ropgen/ropgen/generator/names"

var initialisms = names.SetOf("acl api ascii cpu css csv dns eof guid html http https id ip json qps ram rpc sku sla",
	"smtp sql ssh tcp tls ttl udp ui uid uri url utf8 uuid vm xml xss")

// Every name is exported, so none can be a keyword, a built-in or an import.
var naming = names.Rules{
	Type:    exported("Model", packageNames),
	Value:   exported("Value", packageNames),
	Group:   exported("Group", "Raw"),
	Service: names.Style{Case: names.Pascal, Initialisms: initialisms, Suffix: "Service"},
	File:    names.Style{Case: names.Snake, IsFileName: true},
	Method:  exported("Call", vettedMethods),
	Param:   exported("", ""),
	Field:   exported("", ""),

	ValuesInTypeScope: true,
	VersionPoint:      "_",
}

const (
	packageNames = "Client NewClient"
	// go vet wants methods of these names to have the signatures of the standard interfaces.
	vettedMethods = "GobDecode GobEncode MarshalJSON MarshalXML ReadByte ReadRune UnmarshalJSON UnmarshalXML " +
		"UnreadByte UnreadRune WriteByte"
)

func exported(escape, reserved string) names.Style {
	return names.Style{Case: names.Pascal, Initialisms: initialisms, Reserved: names.SetOf(reserved), Escape: escape}
}

// callerNames holds the imports and variables of the examples, which the SDK's package must not shadow.
var callerNames = names.SetOf("busy client context ctx download fmt gateway init io json log main os pause result rop run session",
	"slog testing text time", "cmp err event events http net webhooks")

package php

import "github.com/ropgen/ropgen/generator/names"

const keywords = `abstract and array as break callable case catch class clone const continue declare default die do
	echo else elseif empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends final finally fn
	for foreach function global goto if implements include instanceof insteadof interface isset list match namespace new
	or parent print private protected public readonly require return self static switch throw trait try unset use var
	while xor yield`

// builtInTypes includes the names that only doc comments know.
const builtInTypes = `binary bool boolean double false float int integer iterable mixed never null numeric object real
	resource scalar string true void`

// Models, services and the runtime each have a namespace, so a model need only avoid the name that
// it imports the runtime under. PSR-12 allows no underscore in the name of a class or method.
var naming = names.Rules{
	Type:         names.Style{Case: names.Pascal, IsFileName: true, Reserved: names.SetOf(keywords, builtInTypes, "rop"), Escape: "Type"},
	Service:      names.Style{Case: names.Pascal, IsFileName: true, Suffix: "Service"},
	File:         names.Style{Case: names.Pascal, IsFileName: true},
	Group:        names.Style{Case: names.Camel, Reserved: names.SetOf("this ropGateway"), Escape: "_"},
	Method:       names.Style{Case: names.Camel, IgnoreCase: true},
	Param:        names.Style{Case: names.Camel, Reserved: names.SetOf("this options"), Escape: "_"},
	Field:        names.Style{Case: names.Camel, Reserved: names.SetOf("this"), Escape: "_"},
	Value:        names.Style{Case: names.UpperSnake, Reserved: names.SetOf("CLASS"), Escape: "_"},
	VersionPoint: "p",
}

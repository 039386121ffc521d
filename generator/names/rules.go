// Package names settles every identifier of an SDK before any of it is rendered.
package names

import (
	"strings"
)

// Rules is one language's naming table.
type Rules struct {
	// Type names objects and enums, which share one scope.
	Type Style
	// Group names the client's accessor for each group, and Service its class. Services share
	// the scope of types.
	Group   Style
	Service Style
	// File names a group's file or folder, with no extension.
	File   Style
	Method Style
	// Param names a request's fields, and Field those of other objects.
	Param Style
	Field Style
	Value Style
	// ValuesInTypeScope puts enum values in the scope of types, each after its enum's name.
	ValuesInTypeScope bool
	// VersionPoint stands for the dot in a version suffix: "_" gives AddV5_0, and "p" addV5p0.
	VersionPoint string
}

// Style is how one kind of thing is named.
type Style struct {
	Case Case
	// Initialisms is the lower-case words that Pascal and Camel write in capitals.
	Initialisms Set
	// Suffix ends every name, as in UserService.
	Suffix string
	// Reserved is the names to avoid, in lower case when IgnoreCase is set. Such a name gets Escape
	// appended, or a number if Escape is empty.
	Reserved Set
	Escape   string
	// DigitPrefix is the word put before a name that would start with a digit. The default is "n".
	DigitPrefix string
	// IgnoreCase makes names clash that differ only by case.
	IgnoreCase bool
	// IsFileName implies IgnoreCase, and reserves the names of Windows devices.
	IsFileName bool
	// Companions returns the other names that a name takes up in its scope, such as its getter
	// or its async form. It may be nil.
	Companions func(name string) []string
}

// Case is a way of joining words.
type Case int

// The cases, shown on the words user and id.
const (
	Pascal     Case = iota // UserId
	Camel                  // userId
	Snake                  // user_id
	UpperSnake             // USER_ID
	Kebab                  // user-id
	Flat                   // userid
)

// Set is a set of names.
type Set map[string]bool

// SetOf returns the set of the space-separated names in the lists.
func SetOf(lists ...string) Set {
	set := Set{}
	for _, list := range lists {
		for name := range strings.FieldsSeq(list) {
			set[name] = true
		}
	}
	return set
}

// Join joins lower-case words.
func (c Case) Join(words []string) string { return Style{Case: c}.join(words) }

func (s Style) join(words []string) string {
	switch s.Case {
	case Snake:
		return strings.Join(words, "_")
	case UpperSnake:
		return strings.ToUpper(strings.Join(words, "_"))
	case Kebab:
		return strings.Join(words, "-")
	case Flat:
		return strings.Join(words, "")
	default:
		return s.joinCapitalised(words)
	}
}

func (s Style) joinCapitalised(words []string) string {
	var name strings.Builder
	for i, word := range words {
		stem := strings.TrimSuffix(word, "s")
		switch {
		case i == 0 && s.Case == Camel:
			name.WriteString(word)
		case s.Initialisms[word]:
			name.WriteString(strings.ToUpper(word))
		case s.Initialisms[stem]:
			name.WriteString(strings.ToUpper(stem) + "s")
		default:
			name.WriteString(strings.ToUpper(word[:1]))
			name.WriteString(word[1:])
		}
	}
	return name.String()
}

var windowsDevices = SetOf("con prn aux nul",
	"com0 com1 com2 com3 com4 com5 com6 com7 com8 com9 lpt0 lpt1 lpt2 lpt3 lpt4 lpt5 lpt6 lpt7 lpt8 lpt9")

// IsWindowsDevice reports whether Windows refuses a file of this name, whatever its extension.
func IsWindowsDevice(name string) bool { return windowsDevices[strings.ToLower(name)] }

func (s Style) key(name string) string {
	if s.IgnoreCase || s.IsFileName {
		return strings.ToLower(name)
	}
	return name
}

func (s Style) reserves(name string) bool {
	key := s.key(name)
	return s.Reserved[key] || s.IsFileName && windowsDevices[key]
}

// Identifier returns a legal name for text that needs no scope, such as a package's.
func (s Style) Identifier(text string) string {
	name := s.spell(wordsOrSymbols(text))
	if s.reserves(name) {
		return name + s.Escape
	}
	return name
}

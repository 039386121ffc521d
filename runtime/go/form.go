package rop

import (
	"errors"
	"slices"
	"strconv"
	"strings"
)

// maxIndexedItems is the longest list that Rop binds from indexed names.
const maxIndexedItems = 256

var (
	errOpenBracket = errors.New("has [ in a key, after which the gateway would misread a dot")
	errRepeated    = errors.New("would be sent twice")
)

// form spreads a request's arguments over named parameters.
type form struct {
	*platform
	format  Format
	checks  bool
	params  []Param
	uploads []upload
	bare    []string
}

func (f *form) addAll(arguments []argument) error {
	for i := range arguments {
		a := &arguments[i]
		if a.isNullField() {
			continue
		}
		err := f.addParameter(a)
		f.markBare(a.name, a.isBare())
		if err == nil && f.checks && f.OmitBlank && a.field != nil && a.field.required && !f.has(a.name) {
			err = errors.New("is required, and the gateway takes a blank value for none")
		}
		if err != nil {
			return inField(a.name, err)
		}
	}
	return nil
}

// addPacked adds the uploads and the unpacked arguments, and last of all one JSON object of the rest.
func (f *form) addPacked(arguments []argument) error {
	pack := argument{shape: &shape{kind: kindObject}}
	seen := make(map[string]bool, len(arguments))
	for i, a := range arguments {
		if seen[a.name] {
			return inField(a.name, errRepeated)
		}
		if seen[a.name] = true; f.Request.Packs(a.name) && (a.shape == nil || a.shape.kind != kindFile) {
			pack.items = append(pack.items, a)
		} else if err := f.addAll(arguments[i : i+1]); err != nil {
			return err
		}
	}
	text := f.appendJSON(nil, &pack)
	if f.Request.PackEncoded {
		text = appendEscaped(nil, text)
	}
	f.add(f.Request.Pack, string(text))
	return nil
}

func (f *form) markBare(name string, isBare bool) {
	if isBare && f.Request.Body == JSONBody {
		f.bare = append(f.bare, name)
	}
}

func (f *form) has(name string) bool {
	return slices.ContainsFunc(f.uploads, func(u upload) bool { return u.param == name }) ||
		slices.ContainsFunc(f.params, func(p Param) bool { return p.Name == name || strings.HasPrefix(p.Name, name+"[") })
}

func (f *form) add(name, value string) {
	if !f.OmitBlank || !IsBlank(value) {
		f.params = append(f.params, Param{name, value})
	}
}

func (f *form) addParameter(a *argument) error {
	switch {
	case a.shape.kind == kindFile:
		opened, err := a.file.openAs(a.name, f.MultipartFiles)
		if err == nil {
			f.uploads = append(f.uploads, opened)
		}
		return err
	case a.shape.kind != kindObject || a.generic || f.NestedAsJSON:
		return f.addValue(a.name, a)
	case f.format == XML:
		text, err := objectXML(a)
		f.add(a.name, text)
		return err
	default:
		f.add(a.name, string(f.appendJSON(nil, a)))
		return nil
	}
}

func (f *form) addValue(name string, a *argument) error {
	switch {
	case a.isNullField():
	case a.shape == nil:
		return errNull
	case a.shape.isScalar():
		f.add(name, a.text)
	case a.isScalarList() && !f.Request.ListsAsJSON:
		return f.addScalars(name, a)
	case a.generic || f.NestedAsJSON || a.isScalarList():
		f.add(name, string(f.appendJSON(nil, a)))
	case a.shape.kind == kindList:
		return f.addIndexed(name, a)
	case a.shape.kind == kindMap:
		return f.addEntries(name, a)
	case endsInKey(name):
		return errOpenBracket
	default:
		for i := range a.items {
			if err := f.addValue(name+"."+a.items[i].name, &a.items[i]); err != nil {
				return inField(a.items[i].name, err)
			}
		}
	}
	return nil
}

func (f *form) addScalars(name string, list *argument) error {
	texts := make([]string, len(list.items))
	for i := range list.items {
		text := list.items[i].text
		hasComma := strings.Contains(text, ",")
		if f.NestedAsJSON && hasComma {
			return inItem(strconv.Itoa(i), errors.New("holds a comma, at which the gateway would split it"))
		}
		// Rop splits at commas and trims each item.
		if !f.NestedAsJSON && (hasComma || text == "" || text[0] <= ' ' || text[len(text)-1] <= ' ') {
			return f.addIndexed(name, list)
		}
		texts[i] = text
	}
	f.add(name, strings.Join(texts, ","))
	return nil
}

func (f *form) addIndexed(name string, list *argument) error {
	if len(list.items) > maxIndexedItems {
		return errors.New("has more than the " + countOf(maxIndexedItems, "item") + " that the gateway takes")
	}
	for i := range list.items {
		// Rop fills a gap before a later item with an empty one.
		if err := f.addItem(name, strconv.Itoa(i), &list.items[i], i < len(list.items)-1); err != nil {
			return err
		}
	}
	return nil
}

func (f *form) addEntries(name string, entries *argument) error {
	for i := range entries.items {
		key := entries.items[i].name
		if strings.Contains(key, "]") {
			return inItem(key, errors.New("has ] in its key, at which the gateway would cut it"))
		}
		if key != "" && key[0] == key[len(key)-1] && (key[0] == '\'' || key[0] == '"') {
			return inItem(key, errors.New("has quotes around its key, which the gateway would strip"))
		}
		for at, c := range key {
			if c == '.' && !endsInKey(name+"["+key[:at]) {
				return inItem(key, errOpenBracket)
			}
		}
		if err := f.addItem(name, key, &entries.items[i], false); err != nil {
			return err
		}
	}
	return nil
}

// endsInKey reports whether Rop would take a dot after name for part of a key. It only counts brackets.
func endsInKey(name string) bool {
	return (strings.Count(name, "[")+strings.Count(name, "]"))%2 == 1
}

func (f *form) addItem(name, key string, item *argument, mayBeEmpty bool) error {
	before := len(f.params)
	err := f.addValue(name+"["+key+"]", item)
	if err == nil && len(f.params) == before && !mayBeEmpty {
		err = errors.New("is empty, so the gateway would not see it")
	}
	if err != nil {
		return inItem(key, err)
	}
	return nil
}

// appendForm appends parameters to a query or form body.
func appendForm(out []byte, params []Param) []byte {
	for _, param := range params {
		if len(out) > 0 {
			out = append(out, '&')
		}
		out = append(appendEscaped(out, param.Name), '=')
		out = appendEscaped(out, param.Value)
	}
	return out
}

// appendEscaped is url.QueryEscape without the copy, which matters for uploads.
func appendEscaped[Text string | []byte](out []byte, text Text) []byte {
	for i := range len(text) {
		switch c := text[i]; {
		case unreserved[c]:
			out = append(out, c)
		case c == ' ':
			out = append(out, '+')
		default:
			out = append(out, '%', upperHexDigits[c>>4], upperHexDigits[c&0xF])
		}
	}
	return out
}

const upperHexDigits = "0123456789ABCDEF"

var unreserved = func() (table [256]bool) {
	for c := range byte(128) {
		table[c] = isASCIILetter(c) || isDigit(c) || strings.IndexByte("-_.~", c) >= 0
	}
	return table
}()

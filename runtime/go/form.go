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

// form turns a request's arguments into named parameters.
type form struct {
	*platform
	format  Format
	checks  bool
	params  []Param
	uploads []upload
	// unquoted names the parameters that a JSON body writes without quotes.
	unquoted []string
}

// addBusiness adds one parameter of the request.
func (f *form) addBusiness(a *argument) error {
	if a.isNullField() {
		return nil
	}
	err := f.addParameter(a)
	f.markUnquoted(a.name, a.isUnquoted())
	if err == nil && f.checks && f.OmitBlank && a.field != nil && a.field.required && !f.has(a.name) {
		return errors.New("is required, and the gateway takes a blank value for none")
	}
	return err
}

// addPacked is for a gateway that wants the request as one parameter of JSON, the pack. That is added last,
// after the uploads and anything else that goes beside it.
func (f *form) addPacked(request *argument) error {
	pack := argument{shape: objectShape}
	seen := make(map[string]bool, len(request.items))
	err := request.eachItem(func(a *argument) error {
		if seen[a.name] {
			return errRepeated
		}
		seen[a.name] = true
		if a.file != nil || !f.Request.Packs(a.name) {
			return f.addBusiness(a)
		}
		pack.items = append(pack.items, *a)
		return nil
	})
	text := f.appendJSON(nil, &pack)
	if f.Request.PackEncoded {
		text = appendEscaped(nil, text)
	}
	f.add(f.Request.Pack, string(text))
	return err
}

func (f *form) markUnquoted(name string, isUnquoted bool) {
	if isUnquoted && f.Request.Body == JSONBody {
		f.unquoted = append(f.unquoted, name)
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
		f.uploads = append(f.uploads, opened) // The call closes it, even after an error.
		return err
	case a.shape.kind != kindObject || a.freeForm || f.NestedAsJSON:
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

// addValue adds a value under a name. Rop has no syntax for structures, so unless they go as JSON, their parts
// get names such as lines[0].sku and attrs[color].
func (f *form) addValue(name string, a *argument) error {
	switch {
	case a.isNullField():
	case a.shape == nil:
		return errNull
	case a.shape.isScalar():
		f.add(name, a.text)
	case a.isScalarList() && !f.Request.ListsAsJSON:
		return f.addScalars(name, a)
	case a.freeForm || f.NestedAsJSON || a.isScalarList():
		f.add(name, string(f.appendJSON(nil, a)))
	case a.shape.kind == kindList:
		return f.addIndexed(name, a)
	case a.shape.kind == kindMap:
		return a.eachItem(func(entry *argument) error { return f.addEntry(name, entry) })
	case endsInKey(name):
		return errOpenBracket
	default:
		return a.eachItem(func(member *argument) error { return f.addValue(name+"."+member.name, member) })
	}
	return nil
}

// addScalars joins a list with commas, if the gateway would split it into the same items.
func (f *form) addScalars(name string, list *argument) error {
	texts := make([]string, len(list.items))
	for i := range list.items {
		text := list.items[i].text
		hasComma := strings.Contains(text, ",")
		if f.NestedAsJSON && hasComma {
			return inItem(strconv.Itoa(i), errors.New("holds a comma, at which the gateway would split it"))
		}
		// Rop also trims each item, but it takes indexed names instead.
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
		return errors.New("has more than the " + strconv.Itoa(maxIndexedItems) + " items that the gateway takes")
	}
	for i := range list.items {
		// Only the last item can't be empty, since Rop fills any gap before it with empty items.
		if err := f.addItem(name+"["+strconv.Itoa(i)+"]", &list.items[i], i < len(list.items)-1); err != nil {
			return inItem(strconv.Itoa(i), err)
		}
	}
	return nil
}

func (f *form) addEntry(name string, entry *argument) error {
	key := entry.name
	if strings.Contains(key, "]") {
		return errors.New("has ] in its key, at which the gateway would cut it")
	}
	if key != "" && key[0] == key[len(key)-1] && (key[0] == '\'' || key[0] == '"') {
		return errors.New("has quotes around its key, which the gateway would strip")
	}
	for at, c := range key {
		if c == '.' && !endsInKey(name+"["+key[:at]) {
			return errOpenBracket
		}
	}
	return f.addItem(name+"["+key+"]", entry, false)
}

// endsInKey reports whether Rop would take a dot after name for part of a key. Rop decides by counting brackets.
func endsInKey(name string) bool {
	return (strings.Count(name, "[")+strings.Count(name, "]"))%2 == 1
}

func (f *form) addItem(name string, item *argument, mayBeEmpty bool) error {
	before := len(f.params)
	err := f.addValue(name, item)
	if err == nil && len(f.params) == before && !mayBeEmpty {
		return errors.New("is empty, so the gateway would not see it")
	}
	return err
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

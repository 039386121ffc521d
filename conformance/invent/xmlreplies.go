package invent

import (
	"fmt"
	"strings"

	"github.com/ropgen/ropgen/generator/model"
)

const schemaInstance = `"http://www.w3.org/2001/XMLSchema-instance"`

// XML returns a reply to a method with this result.
func (r Replies) XML(result *model.Type) string {
	body := r.element(r.pick("box", "box_response"), result, 3)
	if r.oneIn(10) {
		body = r.xmlFailure()
	}
	// Parsers differ on the faults that they let pass in a prolog or a comment, which hold no value.
	var prolog string
	if r.oneIn(5) {
		prolog = r.pick(`<?xml version="1.0"?>`, `<?xml version='1.0' encoding='GBK'?>`, `<?xml version="1.0" encoding="UTF-16"?>`+"\n",
			`<?xml version="1.0" encoding="ISO-8859-1" standalone="yes"?>`, "<!-- <!DOCTYPE a> -->", "<?style a?>", "<!DOCTYPE box>")
	}
	return prolog + r.damage(body, "<", "&", "</a>", "<a/>", "\xff")
}

func (r Replies) element(name string, t *model.Type, depth int) string {
	if r.oneIn(15) {
		return "<" + name + r.pick("", "", ` xsi:nil="true"`, ` xsi:nil=" 1 "`, ` xsi:nil="false"`, ` nil="true"`,
			` xmlns:i=`+schemaInstance+` i:nil="true"`, ` xmlns:i=`+schemaInstance+` i:type="a"`, ` xmlns:o="urn:o" o:nil="true"`) + "/>"
	}
	var attributes string
	var children []string
	switch t = r.shape(t, depth); t.Kind {
	case model.Object:
		for _, field := range r.fields(t.Named, depth) {
			if field.XML.Attribute != r.oneIn(8) && !strings.Contains(attributes, " "+field.XML.Name+"=") {
				attributes += r.attribute(field.XML.Name, field.Type)
			} else {
				children = append(children, r.xmlField(field, depth-1)...)
			}
		}
	case model.Map:
		children = r.some(2, func() string { return r.entry(t.Elem, depth-1) })
	case model.List:
		item := r.pick("item", "item", "line", "a")
		children = r.some(2, func() string { return r.element(item, t.Elem, depth-1) })
	default:
		children = []string{r.xmlText(r.spelling(t.Kind))}
	}
	return r.tag(name, attributes, children)
}

func (r Replies) tag(name, attributes string, children []string) string {
	switch r.Rand.IntN(30) {
	case 0:
		name, attributes = "n:"+name, attributes+r.pick(` xmlns:n="urn:n"`, "")
	case 1:
		attributes += r.pick(` xmlns="urn:d"`, ` new="1"`, ` xml:lang="en"`, ` xsi:type="a"`, ` xsi:nil="true"`)
	case 2:
		children = append(children, r.pick("<new/>", "<new>1</new>", "words", "\u3000"))
	}
	space := r.pick("", "", "", "", "", "\n  ", "<!-- c -->")
	return "<" + name + attributes + ">" + space + strings.Join(children, space) + space + "</" + name + ">"
}

func (r Replies) xmlField(field *model.Field, depth int) []string {
	if field.Type.Kind != model.List || r.oneIn(8) {
		return []string{r.element(field.XML.Name, field.Type, depth)}
	}
	name := r.pick(field.XML.ItemName, field.XML.ItemName, field.XML.ItemName, field.XML.Name, "other")
	items := r.some(2, func() string { return r.element(name, field.Type.Elem, depth) })
	if (field.XML.Wrapped || r.Enveloped) != r.oneIn(4) {
		return []string{r.tag(field.XML.Name, "", items)}
	}
	return items
}

func (r Replies) entry(value *model.Type, depth int) string {
	key := "<key>" + r.pick("a", "a", "b", "", " 0 ", "__proto__") + "</key>"
	content := r.element("value", value, depth)
	if r.oneIn(4) {
		return r.pick("<entry>"+key+"</entry>", "<entry>"+content+"</entry>", "<entry>"+key+content+content+"</entry>",
			"<entry>"+key+"<key>c</key>"+content+"</entry>", `<entry key="a"`+r.attribute("value", value)+"/>", "<pair>"+content+key+"</pair>",
			`<entry><key xsi:nil="true"/>`+content+"</entry>", "<entry><key><a/></key>"+content+"</entry>", r.element("a", value, depth))
	}
	return r.tag("entry", "", []string{key, content})
}

var xmlEscapes = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;", `"`, "&quot;")

func (r Replies) attribute(name string, t *model.Type) string {
	text := r.spelling(t.Leaf().Kind)
	if t.Kind == model.List {
		text += r.pick("", " "+r.spelling(t.Leaf().Kind))
	}
	return fmt.Sprintf(` %s="%s"`, name, xmlEscapes.Replace(text)+r.pick("", "", "", "", "", "", "", "&#10;", "&#9;1"))
}

func (r Replies) xmlText(text string) string {
	switch r.Rand.IntN(12) {
	case 0:
		return "<![CDATA[" + text + "]]>"
	case 1:
		var references string
		for _, character := range text {
			references += fmt.Sprintf(r.pick("&#%d;", "&#x%X;", "&#x00%x;"), character)
		}
		return references
	case 2:
		return xmlEscapes.Replace(text) + r.pick("&#55357;&#56832;", "&#xD83D;&#xde00;", "&#55357;", "&#56832;&#55357;", "&#0;", "&#1;", "&#xFFFE;",
			"\x01", "&#x110000;", "&nbsp;", "&apos;", "<![CDATA[&#55357;&#56832;]]>", "<![CDATA[]]>", "<?pi a?>", "<!-- &#55357; -->")
	default:
		return xmlEscapes.Replace(text)
	}
}

func (r Replies) xmlFailure() string {
	name, names := r.failure()
	part := func(name string) string {
		return r.tag(name, "", []string{r.pick("9", "33", " 9 ", "a b", "", "<![CDATA[<m>]]>")})
	}
	sub := func() string {
		return r.pick(`<subError code="a">`+part("message")+"</subError>", r.tag("subError", "", []string{part("code"), part("message")}), "<subError/>")
	}
	var attributes string
	var children []string
	for _, member := range names {
		switch {
		case member == "subErrors":
			children = append(children, r.tag(member, "", r.some(2, sub)))
		case member == "subError":
			children = append(children, sub())
		case member == "code" && attributes == "" && r.oneIn(2):
			attributes = ` code="9"`
		default:
			children = append(children, part(member))
		}
	}
	return r.tag(r.pick(name, name, name, name, name, "html", "HTML", "Error"), attributes, children)
}

package java

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// view is one of the ways in which Rop sees a class. Each may give it other names.
type view int

const (
	// inReply is written by Jackson with JAXB's annotations, or by JAXB.
	inReply view = iota
	// inText is a parameter's JSON, read by a plain Jackson, or its XML.
	inText
	// inForm is bound by Spring, a name at a time.
	inForm
	// asBody is a request class that is the whole body of some methods.
	asBody
)

// maxTypeName stops a generic class that holds an ever larger form of itself.
const maxTypeName = 600

// site is where a type is used.
type site struct {
	view view
	// checked says that Bean Validation reaches the fields of an object here.
	checked bool
	what    string
	at      *javac.Place
	// annotations are the property's, and inPackage those of its class's package.
	annotations, inPackage javac.Annotations
}

// inside returns the site of a property of a class that is used here.
func (s site) inside(p *property) site {
	annotations, first := p.annotations(), p.members()[0]
	return site{
		view: s.view, checked: s.checked && annotations.Has("Valid"),
		what: javac.SimpleName(first.class.Name) + "." + p.name, at: cmp.Or(first.At, s.at),
		annotations: annotations, inPackage: first.class.Package,
	}
}

func (im *importer) freeForm(s site, format string, args ...any) *draft.Map {
	consequence := ""
	if s.view != inReply && !strings.Contains(format, "--classpath") {
		consequence = "; check what binds there"
	}
	im.warnf(s.at, "%s is free-form: %s%s", s.what, fmt.Sprintf(format, args...), consequence)
	return draft.Of()
}

// schema describes a value of a type.
func (im *importer) schema(t javac.Type, s site) *draft.Map {
	if im.stopped() {
		return draft.Of()
	}
	if s.view == inReply {
		if written, adapted := im.adapted(t, s); adapted {
			s.annotations, s.inPackage = nil, nil
			t = written
		}
	}
	if s.view == inForm {
		if schema := im.converted(t, s); schema != nil {
			return schema
		}
	}
	if schema := im.scalar(t, s.view); schema != nil {
		return schema
	}
	class := im.Class(t)
	if item, isList := im.itemOf(t); isList {
		return draft.Of("type", "array", "items", im.schema(item, s))
	}
	if entries, isMap := im.As(t, "java.util.Map"); isMap {
		s.what = "each value of " + s.what
		return draft.Of("type", "object", "additionalProperties", im.schema(entries.Arg(1), s))
	}
	switch {
	case t.Simple() == "CommonRopResponse" && class == nil:
		return im.refer(t, site{}, commonResponse)
	case t.Missing:
		return im.freeForm(s, "%s is not in the sources; add its library to --classpath", cmp.Or(strings.Trim(t.Name, "<>"), "its type"))
	case t.Variable:
		return im.freeForm(s, "nothing says what %s stands for", t.Name)
	case class == nil || t.Name == javac.Object.Name:
		return im.freeForm(s, "nothing more is known of it than Object")
	case class.Kind == "enum":
		return im.enum(t, s)
	case class.Platform:
		return im.freeForm(s, "Rop has no fixed form for %s", t.Name)
	case class.Kind != "class" || class.Abstract:
		return im.freeForm(s, "%s is abstract, an interface or a record", t.Simple())
	case im.unknownAncestor(t) != "":
		return im.freeForm(s, "%s extends %s, whose fields are not in the sources; add its library to --classpath", t.Simple(), im.unknownAncestor(t))
	case len(t.String()) > maxTypeName:
		return im.freeForm(s, "the type arguments of %s grow without end", t.Simple())
	case s.view == inForm:
		return im.refer(t, s, func() *draft.Map { return im.formObject(t, s) })
	default:
		return im.marshalled(t, s)
	}
}

func commonResponse() *draft.Map {
	return draft.Of("type", "object", "properties", draft.Of("successful", draft.Of("type", "boolean", "xml", draft.Of("attribute", true))))
}

func (im *importer) itemOf(t javac.Type) (item javac.Type, isList bool) {
	if t.Name != "[]" {
		t, isList = im.As(t, "java.util.Collection")
	}
	return t.Arg(0), isList || t.Name == "[]"
}

// scalar returns nil for any other type. Only what is sent has the ranges of the small types.
func (im *importer) scalar(t javac.Type, v view) *draft.Map {
	integer := func(least, most int) *draft.Map {
		schema := draft.Of("type", "integer", "format", "int32")
		if v != inReply && most < math.MaxInt32 {
			schema.Set("minimum", draft.Number(fmt.Sprint(least))).Set("maximum", draft.Number(fmt.Sprint(most)))
		}
		return schema
	}
	if t.Name == "[]" && t.Arg(0).Name == "byte" && v != inForm {
		return draft.Of("type", "string", "format", "byte")
	}
	if t.Missing || t.Variable {
		return nil
	}
	switch strings.TrimPrefix(t.Name, "java.lang.") {
	case "String", "CharSequence", "StringBuilder", "StringBuffer", "java.util.UUID", "java.util.Locale", "java.util.Currency", "java.net.URL", "java.net.URI":
		return draft.Of("type", "string")
	case "char", "Character":
		if v != inReply {
			return draft.Of("type", "string", "minLength", 1, "maxLength", 1)
		}
		return draft.Of("type", "string")
	case "boolean", "Boolean":
		return draft.Of("type", "boolean")
	case "byte", "Byte":
		return integer(math.MinInt8, math.MaxInt8)
	case "short", "Short":
		return integer(math.MinInt16, math.MaxInt16)
	case "int", "Integer":
		return integer(math.MinInt32, math.MaxInt32)
	case "long", "Long":
		return draft.Of("type", "integer", "format", "int64")
	case "float", "Float":
		return draft.Of("type", "number", "format", "float")
	case "double", "Double":
		return draft.Of("type", "number", "format", "double")
	case "java.math.BigDecimal", "java.math.BigInteger", "Number":
		return draft.Of("type", "number", "format", "decimal")
	case "java.sql.Date":
		return draft.Of("type", "string", "format", "date")
	case "java.util.Date", "java.sql.Timestamp", "java.util.Calendar", "java.util.GregorianCalendar", "javax.xml.datatype.XMLGregorianCalendar":
		return draft.Of("type", "string", "format", "date-time")
	default:
		return nil
	}
}

// enum has JAXB's values in replies, and the constants' names in requests.
func (im *importer) enum(t javac.Type, s site) *draft.Map {
	class := im.Class(t)
	var names, values, docs []string
	for _, constant := range class.Members {
		if constant.Kind == "enum_constant" {
			value := cmp.Or(im.text(constant.Annotations.Find("XmlEnumValue"), "value"), constant.Name)
			if !slices.Contains(values, value) || s.view != inReply {
				names, values, docs = append(names, constant.Name), append(values, value), append(docs, describe(constant.Doc))
			}
		}
	}
	if len(names) == 0 {
		return draft.Of("type", "string")
	}
	if s.view == inText && !slices.Equal(names, values) {
		im.warnf(s.at, "%s has the names of %s's constants in JSON, as in the spec, but their @XmlEnumValue in XML; call its methods in JSON", s.what, t.Simple())
	}
	if s.view != inReply {
		values = names
	}
	return im.refer(t, site{view: s.view}, func() *draft.Map {
		schema := describedSchema(class).Set("type", "string").Set("enum", values)
		if !slices.Equal(names, values) {
			schema.Set("x-enum-varnames", names)
		}
		if strings.Join(docs, "") != "" {
			schema.Set("x-enum-descriptions", docs)
		}
		return schema
	})
}

// object assembles the schema of a class.
func (im *importer) object(t javac.Type, properties *draft.Map, required []string) *draft.Map {
	class := im.Class(t)
	return describedSchema(class).SetSome("deprecated", isDeprecated(class.Declaration)).
		Set("type", "object").SetSome("required", required).Set("properties", properties)
}

// leaf returns the schema inside any lists and maps.
func leaf(schema *draft.Map) *draft.Map {
	if inner, has := cmp.Or(schema.Get("items"), schema.Get("additionalProperties")).(*draft.Map); has {
		return leaf(inner)
	}
	return schema
}

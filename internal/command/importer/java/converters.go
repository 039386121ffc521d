package java

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// likelyZone is that of a JVM in China, summer time of 1986 to 1991 included.
const likelyZone = "Asia/Shanghai"

var quotedInPattern = regexp.MustCompile(`'[^']*'`)

// converted describes a type that Spring makes from one text in its own way, and returns nil for any other.
func (im *importer) converted(t javac.Type, s site) *draft.Map {
	item, isList := im.itemOf(t)
	switch {
	case im.Is(t, "java.util.Date", "java.util.Calendar", "java.time.temporal.Temporal"):
		return im.date(t, s)
	case im.Is(t, "UploadFile", "MultipartFile"):
		return im.freeForm(s, "SDKs send an upload only as a parameter of its own")
	case isList && im.Is(t, "java.util.Set") && im.isBean(item):
		return im.freeForm(s, "Spring binds no indexed names to a Set")
	case im.scalar(t, inForm) != nil || isList || im.Is(t, "java.util.Map"):
		return nil
	case im.hasConverter(t) || im.isMadeFromString(t):
		return draft.Of("type", "string")
	default:
		return nil
	}
}

// converters returns the classes that turn a String into a type.
func (im *importer) converters(t javac.Type) (found []*javac.Class) {
	if im.convertersByTarget == nil {
		im.convertersByTarget = map[string][]*javac.Class{}
		for _, class := range im.Classes {
			converter, is := im.As(javac.Type{Name: class.Name}, "RopConverter", "Converter")
			if is && class.At != nil && !class.Abstract && converter.Arg(0).Name == "java.lang.String" {
				im.convertersByTarget[converter.Arg(1).Name] = append(im.convertersByTarget[converter.Arg(1).Name], class)
			}
		}
	}
	for _, class := range im.convertersByTarget[t.Name] {
		if im.gateway.beans[class.Name] {
			found = append(found, class)
		} else if im.own(class.At) {
			im.warnf(class.At, "no Spring XML registers %s, so the spec takes it to be unused", javac.SimpleName(class.Name))
		}
	}
	return found
}

func (im *importer) hasConverter(t javac.Type) bool { return len(im.converters(t)) > 0 }

// isMadeFromString reports whether Spring would use a constructor or valueOf. Rop's own converter comes first.
func (im *importer) isMadeFromString(t javac.Type) bool {
	class := im.Class(t)
	return class != nil && class.Kind == "class" && !im.isText(t) && slices.ContainsFunc(class.Members, func(m *javac.Member) bool {
		return m.Public && m.Parameter != nil && m.Parameter.Name == "java.lang.String" && (m.Kind == "constructor" || m.Static && m.Name == "valueOf")
	})
}

// date describes a parameter by the one pattern in its converters, which Spring prefers, or else by its @DateTimeFormat.
func (im *importer) date(t javac.Type, s site) *draft.Map {
	var patterns []string
	if a := s.annotations.Find("DateTimeFormat"); a != nil && !im.hasConverter(t) {
		if patterns, _ = im.texts(a, "pattern"); patterns == nil && a.Symbol("iso") == "DATE" {
			patterns = []string{"yyyy-MM-dd"}
		}
	} else {
		for _, converter := range im.converters(t) {
			for _, m := range converter.Members {
				if m.Name == "convert" && m.Effects != nil {
					patterns = append(patterns, m.Effects.Patterns...)
				}
			}
		}
	}
	slices.Sort(patterns)
	switch patterns = slices.Compact(patterns); {
	case len(patterns) == 0:
		im.warnf(s.at, "%s is plain text: it has no pattern from @DateTimeFormat or a converter, without which a date may not bind", s.what)
	case len(patterns) > 1:
		im.warnf(s.at, "%s is plain text: its converters have several patterns, %s", s.what, strings.Join(patterns, " and "))
	default:
		return im.patterned(patterns[0], s)
	}
	return draft.Of("type", "string")
}

func (im *importer) patterned(pattern string, s site) *draft.Map {
	if _, err := rop.ParseDatePattern(pattern); err != nil {
		im.warnf(s.at, "%s is plain text: SDKs can't write the pattern %s", s.what, pattern)
		return draft.Of("type", "string")
	}
	format, usual := "date", "yyyy-MM-dd"
	if strings.ContainsAny(quotedInPattern.ReplaceAllString(pattern, ""), "HmsS") {
		format, usual = "date-time", rop.RopProfile().DateFormat
		if !im.zoneMatters {
			im.zoneMatters = true
			im.warnf(s.at, "times such as %s are sent in the zone %s, since the gateway's is not in the sources; if it has another, change x-rop.timeZone", s.what, likelyZone)
		}
	}
	schema := draft.Of("type", "string", "format", format)
	if pattern != usual {
		schema.Set("x-rop-date-format", pattern)
	}
	return schema
}

package java_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	jackson2 = "new ObjectMapper().addMixIn(Card.class, mixIn)"
	// Spring Boot 2 and 3 register this module, and turn timestamps off.
	jackson2WithTime = jackson2 + ".registerModule(new com.fasterxml.jackson.datatype.jsr310.JavaTimeModule())" +
		".disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)"
	jackson3 = "tools.jackson.databind.json.JsonMapper.builder().enable(MapperFeature.DEFAULT_VIEW_INCLUSION)" +
		".addMixIn(Card.class, mixIn == null ? Object.class : mixIn).build()"
)

func beanSchemas() object {
	text, time := object{"type": "string"}, object{"type": "string", "format": "date-time"}
	decimal := object{"type": "number", "format": "decimal"}
	listOf := func(item object) object { return object{"type": "array", "items": item} }
	mapOf := func(value object) object { return object{"type": "object", "additionalProperties": value} }
	return object{
		"State": object{"type": "string", "enum": []string{"open"}}, "Nothing": object{"properties": object{"unset": text}},
		"Card": object{"properties": object{"card_no": text, "bank_name": text}},
		"User": object{"properties": object{
			"user_id": object{"type": "integer", "format": "int64"}, "balance": decimal, "prices": listOf(decimal),
			"state": ref("State"), "states": listOf(ref("State")), "seen_at": time, "visits": mapOf(listOf(time)),
			"birth_day": object{"type": "string", "format": "date"}, "avatar": object{"type": "string", "format": "byte"},
			"main_card": ref("Card"), "cards": mapOf(listOf(ref("Card"))), "extra": object{}, "nothing": ref("Nothing"),
		}},
	}
}

func TestModelsAreBeansToEveryJackson(t *testing.T) {
	chain := javaWithPartners(t)
	paths := object{"/user.put": post(object{"properties": object{"user": ref("User"), "photo": object{"type": "string", "format": "binary"}}})}
	for release, written := range map[sdk.Release][]string{
		sdk.FirstRelease:  {`"seenAt":"2030-01-01T00:00:00+08:00"`, `"value":"new"`, `"unset":null`},
		sdk.SecondRelease: {`"seen_at":"2030-01-01T00:00:00+08:00"`, "same as Gson true"},
	} {
		target, err := generateAs(t, release, paths, beanSchemas(), object{})
		if err == nil {
			err = chain.Build(t.Context(), target)
		}
		if err != nil {
			t.Fatal(err)
		}
		for boot, mapper := range map[string]string{"1.5.22.RELEASE": jackson2, "2.7.18": jackson2, "3.3.13": jackson2WithTime, "4.0.1": jackson3} {
			t.Run(string(release)+"/"+boot, func(t *testing.T) {
				partner{
					source: beanProgram(t, mapper, target), jars: []string{jarsOf("boot-" + boot)},
					prints: append(strings.Split("read back true,converted true,upload true,mix-in hides true,view hides true,unwrapped true,fraction refused true", ","), written...),
				}.check(t, filepath.Join(target.Work, "java-classes"))
			})
		}
	}
}

func beanProgram(t *testing.T, mapper string, target toolchain.SDK) string {
	t.Helper()
	frame, err := os.ReadFile("testdata/beans/Main.java.in")
	if err != nil {
		t.Fatal(err)
	}
	program := string(frame)
	if mapper == jackson3 {
		program = strings.Replace(program, "com.fasterxml.jackson.databind", "tools.jackson.databind", 1)
	}
	return writeMain(t, strings.NewReplacer("MAPPER", mapper, "com.ropgen.sdk", target.Input.Package.Java.Package).Replace(program))
}

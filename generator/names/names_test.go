package names_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/names"
)

func rules() names.Rules {
	return names.Rules{
		Type:         names.Style{Case: names.Pascal, IsFileName: true, Reserved: names.SetOf("client"), Escape: "Model"},
		Group:        names.Style{Case: names.Camel},
		Service:      names.Style{Case: names.Pascal, Suffix: "Service", IsFileName: true},
		File:         names.Style{Case: names.Snake, IsFileName: true, Escape: "_api"},
		Method:       names.Style{Case: names.Camel, Companions: func(name string) []string { return []string{name + "Async"} }},
		Param:        names.Style{Case: names.Snake, Reserved: names.SetOf("from timeout"), Escape: "_"},
		Field:        names.Style{Case: names.Pascal, Initialisms: names.SetOf("id url")},
		Value:        names.Style{Case: names.UpperSnake, DigitPrefix: "value"},
		VersionPoint: "_",
	}
}

func object(name string, fields ...string) *model.Named {
	named := &model.Named{ID: name, Kind: model.Object, Name: name}
	for _, field := range fields {
		named.Fields = append(named.Fields, &model.Field{Name: field})
	}
	return named
}

func platform(methods ...*model.Method) *model.API {
	api := &model.API{Methods: methods, Groups: []*model.Group{{Name: methods[0].Group, Methods: methods}}}
	api.Profile.Version = "1.0"
	for _, method := range methods {
		method.Request = &model.Named{ID: method.ID(), Kind: model.Object, Name: "Request", Method: method}
		api.Types = append(api.Types, method.Request)
	}
	return api
}

func expect(t *testing.T, got []string, want string) {
	t.Helper()
	if strings.Join(got, " ") != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestATwinGivesWayToAMethod(t *testing.T) {
	search := &model.Method{Name: "order.search", Group: "order", Paging: &model.Paging{}}
	rival := &model.Method{Name: "order.search.all", Group: "order"}
	api := &model.API{Groups: []*model.Group{{Name: "order", Methods: []*model.Method{search, rival}}}}
	table := names.Settle(api, names.Rules{Method: names.Style{Case: names.Camel}})
	if table.Method(rival) != "searchAll" || table.All(search) != "searchAll2" || table.All(rival) != "" || len(table.Clashes) != 1 {
		t.Errorf("got %s, %s and %v", table.Method(rival), table.All(search), table.Clashes)
	}
}

func TestWords(t *testing.T) {
	for text, want := range map[string]string{
		"userName": "user name", "XMLName": "xml name", "userIDs": "user ids", "page.size": "page size",
		"360buy_id": "360buy id", "Result«List«商品»»": "result list shang pin", "größe": "gro u00df e",
		"Ｆｕｌｌ": "full", "绿": "lv", "../../etc": "etc", "*/": "",
	} {
		expect(t, names.Words(text), want)
	}
}

func TestFields(t *testing.T) {
	named := object("A", "user_id", "imageUrls", "360buy", "error_code", "errorCode", "errorCode2", "名称", "+")
	table := names.Settle(&model.API{Types: []*model.Named{named}}, rules())
	expect(t, table.Fields(named), "UserID ImageURLs N360buy ErrorCode3 ErrorCode ErrorCode2 MingCheng Plus")
	if len(table.Clashes) != 1 || table.Clashes[0].Loser != "error_code" || table.Clashes[0].Winner != "errorCode" {
		t.Errorf("clashes: %+v", table.Clashes)
	}
}

func TestMethodsAndTheirTypes(t *testing.T) {
	api := platform(
		&model.Method{Name: "user.add", Version: "1.0", Group: "user"},
		&model.Method{Name: "user.add", Version: "1.10", Group: "user"},
		&model.Method{Name: "user.add.async", Version: "1.0", Group: "user"},
		&model.Method{Name: "taobao.user.get", Version: "1.0", Group: "user"},
		&model.Method{Name: "user.del", Version: "2.0", Group: "user", Rename: "remove"},
	)
	api.Types[0].Fields = object("", "from", "timeout", "userName").Fields
	api.Types = append(api.Types, object("UserAddRequest"), object("Client"), object("aux"), object("UserService"),
		&model.Named{ID: "inline", Kind: model.Object, Name: "address", Parent: api.Types[0]})
	table := names.Settle(api, rules())
	var methods, types []string
	for _, method := range api.Methods {
		methods = append(methods, table.Method(method))
	}
	for _, named := range api.Types {
		types = append(types, table.Type(named))
	}
	expect(t, methods, "add addV1_10 addAsync2 taobaoUserGet remove")
	expect(t, types, "UserAddRequest2 UserAddV1_10Request UserAddAsyncRequest TaobaoUserGetRequest UserRemoveRequest "+
		"UserAddRequest ClientModel AuxModel UserService2 UserAddRequest2Address")
	expect(t, table.Fields(api.Types[0]), "from_ timeout_ user_name")
}

func TestEnumValues(t *testing.T) {
	enum := &model.Named{ID: "Sort", Kind: model.Enum, Name: "Sort"}
	for _, value := range []string{"price", "-price", "+", "", "a", "A", "*/", "-1", "1"} {
		enum.Values = append(enum.Values, &model.EnumValue{Value: value})
	}
	table := names.Settle(&model.API{Types: []*model.Named{enum}}, rules())
	var got []string
	for _, value := range enum.Values {
		got = append(got, table.Value(value))
	}
	expect(t, got, "PRICE MINUS_PRICE PLUS EMPTY A_2 A STAR_SLASH MINUS_1 VALUE_1")
}

func TestNamesAreLegalDistinctAndIndependentOfOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "A", "_", "2", "con", "client", "中", "钟", ".", "é", "😀", strings.Repeat("long", 30)}
	legal := regexp.MustCompile(`^[A-Z][A-Za-z0-9]{0,109}$`)
	for range 200 {
		api := &model.API{}
		for len(api.Types) < 30 {
			name := ""
			for range random.IntN(4) {
				name += pieces[random.IntN(len(pieces))]
			}
			if !slices.ContainsFunc(api.Types, func(n *model.Named) bool { return n.Name == name }) {
				api.Types = append(api.Types, object(name))
			}
		}
		first := names.Settle(api, rules())
		random.Shuffle(len(api.Types), func(i, j int) { api.Types[i], api.Types[j] = api.Types[j], api.Types[i] })
		second := names.Settle(api, rules())
		taken := names.SetOf("con client")
		for _, named := range api.Types {
			name := first.Type(named)
			if !legal.MatchString(name) || taken[strings.ToLower(name)] || name != second.Type(named) {
				t.Fatalf("%q is named %q, and %q after shuffling", named.Name, name, second.Type(named))
			}
			taken[strings.ToLower(name)] = true
		}
	}
}

package layout

import (
	"strings"
	"testing"
)

// FuzzApply builds nested lists from a recipe, and checks that laying them out changes only spaces and commas.
func FuzzApply(f *testing.F) {
	f.Add([]byte("\x03\x07\x00\x17\x27\x05\x02\x47\x05\x05"), uint8(12))
	lists := []func(...string) string{Items, Tall, Padded, Hugging, Tuple}
	bare := strings.NewReplacer(" ", "", ",", "", "\n", "")
	f.Fuzz(func(t *testing.T, recipe []byte, width uint8) {
		var plainCode strings.Builder
		var items func() []string
		items = func() (made []string) {
			for len(recipe) > 0 {
				step := int(recipe[0])
				recipe = recipe[1:]
				switch kind := step % 8; {
				case kind < len(lists):
					plainCode.WriteString("f(")
					made = append(made, "f("+lists[kind](items()...)+")")
					plainCode.WriteString(")")
				case kind == len(lists):
					return made
				default:
					made = append(made, strings.Repeat("a", 1+step/8))
					plainCode.WriteString(made[len(made)-1])
				}
			}
			return made
		}
		recipe = recipe[:min(len(recipe), 100)]
		code := "g(" + Items(items()...) + ")"
		if got := (Style{Indent: " ", Width: int(width)}).Apply(code); bare.Replace(got) != "g("+plainCode.String()+")" {
			t.Errorf("g(%s) became\n%s", plainCode.String(), got)
		}
	})
}

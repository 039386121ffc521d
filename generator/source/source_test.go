package source_test

import (
	"bytes"
	"compress/gzip"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
)

func write(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

func read(t testing.TB, name, content string) (*source.Node, string) {
	t.Helper()
	var diags diag.List
	root := source.NewReader(&diags).Read(write(t, name, content), nil)
	if (root == nil) != diags.Failed() {
		t.Fatalf("root is %v with faults %v", root, diags.Faults)
	}
	var out strings.Builder
	diags.Print(&out)
	return root, out.String()
}

func encode(charset encoding.Encoding, text string) string {
	encoded, err := charset.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return encoded
}

func compress(text string) string {
	var out bytes.Buffer
	w, _ := gzip.NewWriterLevel(&out, gzip.BestSpeed)
	_, _ = w.Write([]byte(text))
	_ = w.Close()
	return out.String()
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	want := map[string]any{"title": "用户服务", "version": json.Number("1.10"), "text": "一\n二\n"}
	for _, clean := range []string{
		"title: 用户服务\nversion: 1.10\ntext: |\n  一\n  二\n",
		"{\"title\": \"用户服务\",\n\t\"version\": 1.10, \"text\": \"一\\n二\\n\"}\n",
	} {
		for name, content := range map[string]string{
			"clean":           clean,
			"BOM":             "\uFEFF" + clean,
			"CRLF":            strings.ReplaceAll(clean, "\n", "\r\n"),
			"CR":              strings.ReplaceAll(clean, "\n", "\r"),
			"UTF-16LE":        encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), clean),
			"UTF-16BE":        encode(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), clean),
			"UTF-16LE no BOM": encode(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), clean),
			"UTF-32LE":        encode(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), clean),
			"GBK":             encode(simplifiedchinese.GBK, clean),
			"gzip":            compress(clean),
		} {
			root, printed := read(t, "spec", content)
			if got := root.Value(); !reflect.DeepEqual(got, want) {
				t.Errorf("%s: got %v\n%s", name, got, printed)
			}
			if warned := strings.Contains(printed, "read as GBK"); warned != (name == "GBK") {
				t.Errorf("%s: printed %q", name, printed)
			}
		}
	}
}

func aliasBomb() string {
	text := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for i := 1; i < 30; i++ {
		text += fmt.Sprintf("a%d: &a%d [%s]\n", i, i, strings.Repeat(fmt.Sprintf("*a%d,", i-1), 10))
	}
	return text
}

func nested(levels int, inner string) string {
	return strings.Repeat("[", levels) + inner + strings.Repeat("]", levels)
}

func TestFaultsNameTheirCause(t *testing.T) {
	utf16 := encode(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "a: b\n")
	for _, c := range []struct{ file, content, at, want string }{
		{"latin1.yaml", "a: b\nc: caf\xe9s d'\xe9t\xe9s\n", ":2:7:", "Latin-1"},
		{"german.yaml", encode(charmap.ISO8859_1, "a: Größe"), ":1:6:", "Latin-1"},
		{"portuguese.yaml", encode(charmap.ISO8859_1, "a: AÇÃO"), ":1:5:", "Latin-1"},
		{"russian.yaml", encode(charmap.Windows1251, "a: Привет"), ":1:4:", "can't be told"},
		{"big5.yaml", encode(traditionalchinese.Big5, "a: 使用者服務的說明"), ":1:", "can't be told"},
		{"sjis.yaml", encode(japanese.ShiftJIS, "a: ユーザーの名前"), ":1:", "can't be told"},
		{"damaged.yaml", "a: 用户服务\nb: 用\xe6\x88\n", ":2:5:", "damaged"},
		{"mixed.yaml", "a: 用户\nb: " + encode(simplifiedchinese.GBK, "用户服务的说明"), ":2:", "mixes encodings"},
		{"cut16.yaml", utf16 + "x", ":2:1:", "UTF-16 but is damaged"},
		{"cut.gz", compress("a: b")[:15], ":", "gzip data is damaged"},
		{"bomb.gz", strings.Repeat(compress(strings.Repeat(" ", 1<<20)), 65), ":", "limit of 64 MiB"},
		{"twice.yaml", "a: 1\nb: 2\n'a': 3", ":3:1:", "already on line 1"},
		{"twice.json", "{\"a\": 1,\n \"\\u0061\": 2}", ":2:2:", "already on line 1"},
		{"comma.json", "{\"名\": 1,}", ":1:9:", "remove the comma"},
		{"comment.json", "// note\n{}", ":1:1:", "no comments"},
		{"cut.json", "{\"a\": [", ":1:7:", "cut off"},
		{"tab.yaml", "a:\n\tb: 1", ":2:", "not tabs"},
		{"colon.yaml", "a: 1\nb: c: d", ":2:", "put quotes"},
		{"star.yaml", "a: 1\n*/*: d", ":2:", "put quotes"},
		{"nul.yaml", "a: 1\nb: c\x00", ":2:5:", "invisible character"},
		{"nbsp.yaml", "a:\n\u00a0\u00a0b: 1", ":2:1:", "U+00A0"},
		{"fence.yaml", "```yaml\na: 1\n```", ":1:", "Markdown"},
		{"nbsp2.yaml", "a:\u00a01\nb: 2", ":1:2:", "plain space"},
		{"wide.yaml", "a: 1\nb：2\nc: 3", ":2:2:", "plain colon"},
		{"two.yaml", "a: 1\n---\nb: 2", ":2:1:", "second YAML document"},
		{"anchor.yaml", "a: 1\nb: *c", ":2:4:", "&c"},
		{"loop.yaml", "a: &a {b: *a}", ":1:11:", "inside the value"},
		{"merge.yaml", "a: {<<: 1}", ":1:5:", "only mappings"},
		{"key.yaml", "a: {{b}}", ":1:5:", "must be text"},
		{"bomb.yaml", aliasBomb(), ":6:", "aliases expand"},
		{"deep.json", nested(201, ""), ":1:201:", "200 levels"},
		{"deeper.json", nested(20000, ""), ":1:", "200 levels"},
		{"deep.yaml", nested(201, "a"), ":1:201:", "200 levels"},
		{"deeper.yaml", nested(20000, "a"), ":1:", "200 levels"},
		{"aliased.yaml", "a: &a " + nested(150, "") + "\nb: " + nested(150, "*a"), ":2:154:", "200 levels"},
	} {
		root, printed := read(t, c.file, c.content)
		if root != nil || !strings.Contains(printed, c.file+c.at) || !strings.Contains(printed, c.want) {
			t.Errorf("want %s%s and %q, got %s", c.file, c.at, c.want, printed)
		}
	}
}

func TestNestingUpToTheLimit(t *testing.T) {
	for _, content := range []string{nested(200, "1"), nested(200, "a")} {
		if root, printed := read(t, "spec", content); root == nil {
			t.Error(printed)
		}
	}
}

func TestJSONPositionsCountCharacters(t *testing.T) {
	root, _ := read(t, "a.json", "{\n \"\\ud83d\\ude00名\": 1, \"b\": [true, null]}")
	if key := root.Children[0].Key; key != "😀名" {
		t.Errorf("got key %q", key)
	}
	if at := root.Get("b").Children[1].At().Position(); at.Line != 2 || at.Column != 34 || !strings.HasSuffix(at.Source, "null]}") {
		t.Errorf("got %#v", at)
	}
}

func TestReadYAMLResolvesMerges(t *testing.T) {
	var diags diag.List
	path := write(t, "a.yaml", "%YAML 1.2\n---\na: &a {x: 1.10, y: 1}\nb: &b {x: 2, z: 2}\nc:\n  w: *a\n  <<: [*a, *b]\n  y: 3\n---\n")
	document := source.ReadYAML(path, &diags)
	if document == nil {
		t.Fatal(diags.Faults)
	}
	var got []string
	merged := document.Root.Content[5].Content
	for _, node := range merged {
		got = append(got, node.Value)
	}
	if want := "w  x 1.10 z 2 y 3"; strings.Join(got, " ") != want || len(merged[1].Content) != 4 {
		t.Errorf("got %q, want %q", got, want)
	}
	if at := document.At(merged[7]).Position(); at.Line != 8 || at.Source != "  y: 3" {
		t.Errorf("got %#v", at)
	}
}

func TestReadYAMLOfEmptyAndMissingFiles(t *testing.T) {
	var diags diag.List
	if document := source.ReadYAML(write(t, "a.yaml", "# nothing\n"), &diags); document == nil || document.Root != nil {
		t.Errorf("got %v", document)
	}
	for path, want := range map[string]string{filepath.Join(t.TempDir(), "none"): "no such file", t.TempDir(): "folder"} {
		diags = diag.List{}
		if source.ReadYAML(path, &diags) != nil || !strings.Contains(diags.Faults[0].Message, want) {
			t.Errorf("got %v, want %q", diags.Faults, want)
		}
	}
}

// FuzzJSON holds the tree to what encoding/json reads.
func FuzzJSON(f *testing.F) {
	f.Add(`{"a": [1e3, -0.5, "\"\\\u00e9", {}, [], null, false], "": {"b": true}}`)
	f.Fuzz(func(t *testing.T, content string) {
		content = "[" + strings.ToValidUTF8(content, "") + "]"
		root, printed := read(t, "a.json", content)
		if !json.Valid([]byte(content)) || strings.Contains(printed, "already on line") || strings.Contains(printed, "levels") {
			return
		}
		var want any
		decoder := json.NewDecoder(strings.NewReader(content))
		decoder.UseNumber()
		if err := decoder.Decode(&want); err != nil || !reflect.DeepEqual(root.Value(), want) {
			t.Errorf("got %v, want %v (%v)\n%s", root.Value(), want, err, printed)
		}
	})
}

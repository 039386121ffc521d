package java

import (
	"fmt"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java/javac"
)

// decodeBeside decodes one file in the company of another, and returns its text and its warnings.
func decodeBeside(data, other string) (text, warnings string) {
	files := []javac.File{{Path: "file", Text: data}, {Path: "other", Text: other}}
	decode(files, func(at diag.Position, format string, args ...any) {
		if at.File == "file" {
			warnings += fmt.Sprintf(format, args...)
		}
	})
	return files[0].Text, warnings
}

func TestEachFileHasItsOwnEncoding(t *testing.T) {
	gbk, plain := simplifiedchinese.GBK, unicode.UTF8
	gbkFile, _ := gbk.NewEncoder().String("// 商品的标题")
	for _, c := range []struct {
		text    string
		saved   encoding.Encoding
		guessed bool
	}{
		{"商品 m²", plain, false}, {"商品", gbk, false}, {"Übergröße", plain, false}, {"строка", plain, false},
		{"m²", unicode.UTF8BOM, false},
		{"状态", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), false}, {"状态", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), false},
		{"m²", plain, true}, {"±5 °", plain, true}, {"café", plain, true}, {"5 μm", plain, true}, {"e\u0301", plain, true},
		{"状态", gbk, true}, {"目录", gbk, true}, {"图片", gbk, true}, {"小时", gbk, true}, {"学校", gbk, true}, {"龘", gbk, true},
	} {
		want := "/** " + c.text + " */"
		data, err := c.saved.NewEncoder().String(want)
		if err != nil {
			t.Fatal(err)
		}
		for _, other := range []string{"// 商品的标题", gbkFile} {
			if got, warnings := decodeBeside(data, other); got != want || c.guessed != (warnings != "") {
				t.Errorf("%s in %v beside %q is read as %s, with the warnings %q", want, c.saved, other, got, warnings)
			}
		}
	}
	for other, want := range map[string]string{"": "λ", gbkFile: "位"} {
		if got, warnings := decodeBeside("λ", other); got != want || warnings == "" {
			t.Errorf("beside %q, λ is read as %s, with the warnings %q", other, got, warnings)
		}
	}
}

var ideComments = map[string]string{
	"Created with IntelliJ IDEA. User: ann Date: 13-5-1 Time: 下午3:24 To change this\n template use File | Settings | File Templates.": "",
	"An order.\r\n Created by IntelliJ IDEA.\r\n User: ann\r\n Date: 2013/5/1\r\n Time: 3:24 PM\r\n":                                  "An order.",
	"Created with IntelliJ IDEA.\n Author: ann\n Date: 2014-06-27 15:24\n @description An order.":                                     "An order.",
	"Created by Ann Lee on 2015/1/2.\n An order.":                                                                                     "An order.",
	"User: ann\n Date: 13-5-1": "",
	"TODO To change the template for this generated type comment go to\n Window - Preferences - Java - Code Style - Code Templates": "",
	"<pre>\n 功能说明：\n </pre>":                       "",
	"User: the buyer\n Date: the day of the order": "User: the buyer\nDate: the day of the order",
	"Created by the gateway on first use.":         "Created by the gateway on first use.",
}

func TestTemplatesOfIDEsAreNoDescription(t *testing.T) {
	for doc, want := range ideComments {
		if got := describe(doc); got != want {
			t.Errorf("%q gives %q, want %q", doc, got, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	for _, seed := range []string{"m²", "\xd7\xb4\xcc\xac", "\xff\xfea\x00\x00\xd8", "\xef\xbb\xbf\x81", "\x81\x30\x81"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data string) {
		text, warnings := decodeBeside(data, "")
		if !utf8.ValidString(text) {
			t.Errorf("the text %q is not UTF-8", text)
		}
		if _, isUTF16 := utf16Order(data); utf8.ValidString(data) && !isUTF16 && warnings == "" && strings.TrimLeft(text, byteOrderMark) != strings.TrimLeft(data, byteOrderMark) {
			t.Errorf("valid UTF-8 became %q with no warning", text)
		}
	})
}

func FuzzJavadoc(f *testing.F) {
	for seed := range ideComments {
		f.Add(seed)
	}
	f.Add("{@link A#b label} {@code {x}} &amp;<p><li>\n@return：it")
	f.Fuzz(func(t *testing.T, doc string) {
		for _, text := range []string{describe(doc), tagText(doc, "return")} {
			if utf8.ValidString(doc) && !utf8.ValidString(text) || text != strings.TrimSpace(text) || strings.Contains(text, "\n\n\n") {
				t.Errorf("the text %q is broken, or has stray blanks", text)
			}
		}
	})
}

func FuzzSpringXML(f *testing.F) {
	f.Add(`<beans xmlns:r="rop"><r:annotation-driven sign-enable="0" upload-file-max-size="1"/><r:sysparams appkey-param-name="v"/></beans>`)
	f.Add(`<web-app><servlet><servlet-class>RopServlet</servlet-class></servlet><servlet-mapping><url-pattern>/r/*</url-pattern></servlet-mapping></web-app>`)
	f.Fuzz(func(t *testing.T, text string) {
		im := &importer{
			Program: &javac.Program{}, ctx: t.Context(), diags: new(diag.List), warned: map[string]bool{},
			folder: &folder{xml: []javac.File{{Path: "web.xml", Text: text}}},
		}
		im.readGateway()
		if _, err := draft.Of("x-rop", im.profile("1.0"), "url", im.serverURL(""), "uploads", im.uploadLimits()).YAML(); err != nil {
			t.Error(err)
		}
		if im.gateway.unsigned && !strings.Contains(text, "sign-enable") {
			t.Error("calls are unsigned with no sign-enable")
		}
	})
}

func FuzzBounds(f *testing.F) {
	f.Add("1", ".5")
	f.Add("-1e999", "+2.")
	f.Fuzz(func(t *testing.T, first, second string) {
		schema := draft.Of()
		tighten(schema, "minimum", first, false)
		tighten(schema, "minimum", second, false)
		if _, err := schema.JSON(); err != nil {
			t.Error(err)
		}
	})
}

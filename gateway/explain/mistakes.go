package explain

import (
	"cmp"
	"fmt"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/simplifiedchinese"

	"github.com/ropgen/ropgen/gateway/internal/form"
	"github.com/ropgen/ropgen/gateway/internal/signing"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// mistake is one way to sign wrongly.
type mistake struct {
	text string
	// step names the part of signing that the mistake changes. Two mistakes in the same step are never combined.
	step  string
	apply func(*recipe)
}

// mistakes lists what to try. Where two give the same signature, the one that says more is first.
func (c *call) mistakes() []mistake {
	return slices.Concat(c.digestMistakes(), c.textMistakes(), c.secretMistakes(), orderMistakes(), c.valueMistakes(), c.choiceMistakes())
}

func (c *call) digestMistakes() []mistake {
	var mistakes []mistake
	for _, digest := range profile.Digests {
		if digest != c.digest && digest != rop.RSASHA256 && c.key == nil {
			text := fmt.Sprintf("another digest was used: %s in place of %s", digest, c.digest)
			mistakes = append(mistakes, mistake{text, "digest", func(r *recipe) { r.digest = digest }})
		}
	}
	return mistakes
}

var methodInText = regexp.MustCompile(`/?\{method[^}]*\}`)

// textMistakes lists the ways in which other platforms write their text.
func (c *call) textMistakes() []mistake {
	var mistakes []mistake
	written := func(applies bool, text, template string) {
		if applies {
			mistakes = append(mistakes, mistake{text, "text", func(r *recipe) { r.rules.Text = template }})
		}
	}
	right := c.recipe().template()
	rest, shared := strings.ReplaceAll(right, "{secret}", ""), c.key == nil
	written(shared, "the secret was put on one end only, the front", "{secret}"+rest)
	written(shared, "the secret was put on one end only, the back", rest+"{secret}")
	written(shared && (rest == right || right == "{secret}{pairs}{secret}"),
		"the secret was put around the text, though an HMAC takes it as its key only", "{secret}"+rest+"{secret}")
	written(shared, "the secret was put around the pairs, in place of this platform's text", "{secret}{pairs}{secret}")
	written(shared, "the secret was put straight after the pairs, in place of this platform's text", "{pairs}{secret}")
	written(signing.IsHMAC(c.digest), "the pairs alone were hashed, in place of this platform's text", "{pairs}")
	written(c.signsMethod(), "the method was left out of the text", methodInText.ReplaceAllString(right, ""))
	joined := func(text, pair, join string) mistake {
		return mistake{text, "pairs", func(r *recipe) { r.rules.Pair, r.rules.Join = pair, join }}
	}
	return append(mistakes,
		joined("names and values were joined with nothing between", "{name}{value}", ""),
		joined("names and values were joined with = and &", "{name}={value}", "&"))
}

func (c *call) secretMistakes() []mistake {
	if c.key != nil {
		return nil
	}
	var mistakes []mistake
	using := func(text, secret string) {
		mistakes = append(mistakes, mistake{text, "secret", func(r *recipe) { r.by.Secret = secret }})
	}
	bare := strings.TrimSpace(c.by.Secret)
	if bare != c.by.Secret {
		using("the white space around the secret was dropped, though it is part of the secret here", bare)
	}
	for _, space := range []string{" ", "\n", "\r\n", "\r", "\t", "  ", "\u00a0", "\u3000"} {
		using(fmt.Sprintf("the secret had white space after it: %+q", space), bare+space)
		using(fmt.Sprintf("the secret had white space before it: %+q", space), space+bare)
		using(fmt.Sprintf("the secret had white space around it: %+q", space), space+bare+space)
	}
	using("the secret had a byte-order mark before it", "\uFEFF"+bare)
	return mistakes
}

func orderMistakes() []mistake {
	by := func(text string, key func(recipeParam) string) mistake {
		return mistake{text, "order", func(r *recipe) {
			r.compare = func(a, b recipeParam) int { return rop.CompareNames(key(a), key(b)) }
		}}
	}
	const caseless = "the names were sorted case-insensitively, but capitals come before all small letters"
	return []mistake{
		// The two foldings differ on where an underscore goes.
		by(caseless, func(p recipeParam) string { return strings.ToLower(p.Name) }),
		by(caseless, func(p recipeParam) string { return strings.ToUpper(p.Name) }),
		by("the joined name and value pairs were sorted, in place of the names alone", func(p recipeParam) string { return p.Name + p.Value }),
		by("the joined name=value pairs were sorted, in place of the names alone", func(p recipeParam) string { return p.Name + "=" + p.Value }),
		by("the parameters were not sorted", func(recipeParam) string { return "" }),
	}
}

var (
	percentEscape = regexp.MustCompile(`%[0-9A-F]{2}`)
	// urlEncoders are how the common libraries differ from Go's.
	urlEncoders = []func(string) string{
		strings.NewReplacer().Replace,
		strings.NewReplacer("+", "%20").Replace,                                                             // RFC 3986
		strings.NewReplacer("+", "%20", "%2F", "/").Replace,                                                 // Python's quote
		strings.NewReplacer("%2A", "*", "~", "%7E").Replace,                                                 // Java
		strings.NewReplacer("~", "%7E").Replace,                                                             // PHP
		strings.NewReplacer("+", "%20", "%21", "!", "%27", "'", "%28", "(", "%29", ")", "%2A", "*").Replace, // JavaScript
		func(text string) string { return percentEscape.ReplaceAllStringFunc(text, strings.ToLower) },       // .NET
	}
)

func (c *call) valueMistakes() []mistake {
	var mistakes []mistake
	rewrite := func(text, step string, change func(form.Param) form.Param) {
		// Rewritten once here, since each mistake is tried many times.
		rewritten := map[int]form.Param{}
		for i, param := range c.params {
			if exemption := c.rule.Exemption(param); exemption == signing.Signature || exemption == signing.Upload {
				continue
			}
			if changed := change(param); changed != param {
				rewritten[i] = changed
			}
		}
		if len(rewritten) > 0 {
			mistakes = append(mistakes, mistake{text, step, func(r *recipe) {
				for i, param := range rewritten {
					r.params[i].Param = param
				}
			}})
		}
	}
	values := func(text, step string, change func(string) string) {
		rewrite(text, step, func(p form.Param) form.Param { p.Value = change(p.Value); return p })
	}
	swap := func(table map[string]string) func(string) string {
		return func(value string) string { return cmp.Or(table[value], value) }
	}

	values("True or False was signed where true or false was sent", "booleans", swap(map[string]string{"true": "True", "false": "False"}))
	values("true or false was signed where True or False was sent", "booleans", swap(map[string]string{"True": "true", "False": "false"}))
	const encoded = "URL-encoded values were hashed, but values are signed before they are encoded"
	for _, encoder := range urlEncoders {
		values(encoded, "encoding", func(value string) string { return encoder(url.QueryEscape(value)) })
	}
	rewrite(encoded, "encoding", func(p form.Param) form.Param { p.Value = p.Raw; return p })
	rewrite(encoded, "encoding", func(p form.Param) form.Param { p.Name, p.Value = url.QueryEscape(p.Name), p.Raw; return p })
	rewrite("a + was sent without URL encoding, so it arrived as a space", "encoding", func(p form.Param) form.Param {
		if withPlus, err := url.PathUnescape(p.Raw); err == nil && utf8.ValidString(withPlus) {
			p.Value = withPlus
		}
		return p
	})
	return append(mistakes, c.charsetMistakes()...)
}

func (c *call) charsetMistakes() []mistake {
	if isASCII(c.by.Secret) && !slices.ContainsFunc(c.params, func(p form.Param) bool { return !isASCII(p.Name) || !isASCII(p.Value) }) {
		return nil
	}
	as := func(text string, charset func(string) string) mistake {
		return mistake{text, "charset", func(r *recipe) { r.charset = charset }}
	}
	return []mistake{
		as("GBK bytes were hashed in place of UTF-8", javaBytes(simplifiedchinese.GBK)),
		as("Latin-1 bytes were hashed in place of UTF-8", javaBytes(charmap.ISO8859_1)),
		as("UTF-8 was read as Latin-1 before it was hashed", func(text string) string {
			garbled, _ := charmap.ISO8859_1.NewDecoder().String(text) // Every byte is Latin-1.
			return garbled
		}),
	}
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// javaBytes encodes as String.getBytes does, with a question mark for what the charset lacks.
func javaBytes(charset encoding.Encoding) func(string) string {
	return func(text string) string {
		encoded, _ := encoding.ReplaceUnsupported(charset.NewEncoder()).String(text)
		return strings.ReplaceAll(encoded, string(rune(encoding.ASCIISub)), "?")
	}
}

package profile

import (
	"cmp"
	"net/url"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/internal/platform/zone"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// reader applies layers of settings, such as a preset and then a spec's x-rop, to one API. A later layer overrides an
// earlier one.
type reader struct {
	*model.API
	diags *diag.List
	// given holds the settings of this layer, by key.
	given map[string]*source.Node
	// forMethod means that this layer is a method's, which can set only some of the keys.
	forMethod bool
}

// Read returns an API with no methods, behind the gateway that x-rop describes. settings may be nil.
func Read(settings *source.Node, diags *diag.List) *model.API {
	r := reader{diags: diags, API: mustPreset(presetOf(settings))}
	if named := settings.Get("profile"); named != nil {
		r.choice(named, Presets()...)
	}
	r.read(settings, r.applyToSpec)
	return r.API
}

// read applies a preset or a spec's x-rop, and checks the outcome unless a setting was faulty in itself.
func (r *reader) read(settings *source.Node, apply func(*source.Node)) {
	faults := len(r.diags.Faults)
	apply(settings)
	if len(r.diags.Faults) == faults {
		r.check(settings)
	}
	if len(r.diags.Faults) == faults {
		r.checkGroups(settings)
	}
}

// hasOwnFailures reports whether the settings describe a form of failure. Such a form may number its
// codes in its own way, and to take one of them for the preset's notRun could repeat a write.
func hasOwnFailures(settings *source.Node) bool {
	reply := settings.Get("reply")
	return reply.Get("ok") != nil || reply.Get("okIfPresent") != nil || reply.Get("error") != nil
}

func (r *reader) applyToSpec(settings *source.Node) {
	if hasOwnFailures(settings) {
		r.Profile.Codes.NotRun = ""
		if settings.Get("profile") == nil {
			r.Profile.Codes = rop.CodeRules{}
			clear(r.Codes)
		}
	}
	// Unless a preset says otherwise, a spec that has replies signed means them to be checked.
	if settings.Get("reply").Get("sign") != nil && r.ReplySign == "" {
		r.NeedsPlatformKey = true
	}
	r.apply(settings)
}

func (r *reader) apply(settings *source.Node) {
	r.given = map[string]*source.Node{}
	r.section(settings, "", keysOf(r.API))
	r.deriveSettings()
	r.checkReplySign()
}

// specialKeys are the keys at the top of x-rop that keysOf lacks.
var specialKeys = []string{"profile", "methods", "webhooks"}

// section reads the keys whose names start with prefix, such as "request.", and reports any that it doesn't know.
func (r *reader) section(settings *source.Node, prefix string, keys []key) {
	var known []string
	if prefix == "" {
		known = slices.Clone(specialKeys)
	}
	for _, key := range keys {
		if rest, inside := strings.CutPrefix(key.name, prefix); inside {
			if name, _, _ := strings.Cut(rest, "."); !slices.Contains(known, name) {
				known = append(known, name)
			}
		}
	}
	for setting := range settings.All {
		name := prefix + setting.Key
		switch index := slices.IndexFunc(keys, func(key key) bool { return key.name == name }); {
		case !slices.Contains(known, setting.Key):
			r.unknown(setting, strings.TrimSuffix(prefix, "."), known)
		case r.forMethod && !methodCanSet(name, keys):
			r.diags.Faultf(setting.KeyAt(), "%s is the same for every method; a method can set reply, request.pack, request.unpacked, dateFormat and timeZone", name)
		case name == "profile":
		case name == "methods":
			r.isMapping(setting, name)
		case name == "webhooks":
			if r.isMapping(setting, name) {
				r.sender(setting)
			}
		case index >= 0:
			r.given[name] = setting
			keys[index].read(r, setting)
		case r.isMapping(setting, name):
			r.section(setting, name+".", keys)
		}
	}
}

// methodCanSet reports whether name is a key that a method may override, or a section that has such a key.
func methodCanSet(name string, keys []key) bool {
	return slices.ContainsFunc(keys, func(key key) bool {
		return isMethodKey(key.name) && strings.HasPrefix(key.name+".", name+".")
	})
}

func (r *reader) isMapping(setting *source.Node, name string) bool {
	switch {
	case setting.Kind == source.Map || setting.Kind == source.Null:
		return true
	case name == "params":
		r.diags.Faultf(setting.At(), "params must map roles to wire names, such as {appKey: app_key}, not be %s", setting.Describe())
	default:
		r.diags.Faultf(setting.At(), "%s must be a mapping, not %s", name, setting.Describe())
	}
	return false
}

func (r *reader) unknown(setting *source.Node, section string, known []string) {
	word := setting.Key
	switch {
	case section == "params":
		for role, name := range roles(new(rop.RopProfile().Params)) {
			if *name == word && word != "" {
				known = []string{role}
				word = role
			}
		}
		r.diags.Faultf(setting.KeyAt(), "params has no role %q; %s", setting.Key, diag.Advise(word, known))
	case strings.Contains(strings.ToLower(word), "ignore"):
		r.diags.Faultf(setting.KeyAt(), "x-rop has no key %q; to sign no call, put x-ignore-sign: true beside x-rop", word)
	default:
		r.diags.Faultf(setting.KeyAt(), "%s has no key %q; %s", cmp.Or(section, "x-rop"), word, diag.Advise(word, known))
	}
}

func (r *reader) text(setting *source.Node) string {
	text := strings.TrimSpace(setting.Text)
	if text == "" {
		r.diags.Faultf(setting.KeyAt(), "%s must be text that is not blank, not %s; fill it in, or remove it for the default", setting.Key, setting.Describe())
	}
	return text
}

// verbatim reads text without trimming it, since white space may be part of what is signed.
func (r *reader) verbatim(setting *source.Node) string {
	if !setting.IsScalar() {
		r.diags.Faultf(setting.KeyAt(), "%s must be text, not %s; put it in quotes", setting.Key, setting.Describe())
	}
	return setting.Text
}

// choice returns the setting's text if that is one of the choices. Otherwise it records a fault and returns "".
func (r *reader) choice(setting *source.Node, choices ...string) string {
	text := r.text(setting)
	if setting.Kind == source.Bool {
		text = strings.ToLower(text)
	}
	if text != "" && !slices.Contains(choices, text) {
		r.diags.Faultf(setting.At(), "%s can't be %q; %s", setting.Key, text, diag.Advise(text, choices))
		return ""
	}
	return text
}

// optionalText reads text that may be "", which turns the setting off.
func (r *reader) optionalText(setting *source.Node) string {
	if setting.Kind == source.String && setting.Text == "" {
		return ""
	}
	return r.text(setting)
}

// itemsOf returns the items of a list. A single value counts as a list of one.
func itemsOf(setting *source.Node) []source.Node {
	if setting.Kind == source.List {
		return slices.Clone(setting.Children)
	}
	return []source.Node{*setting}
}

func (r *reader) list(setting *source.Node) string { return r.words(setting.Key, itemsOf(setting)) }

// words joins a list's values with spaces.
func (r *reader) words(key string, items []source.Node) string {
	var words []string
	for _, item := range items {
		if item.Text == "" || strings.ContainsFunc(item.Text, unicode.IsSpace) {
			r.diags.Faultf(item.At(), "%s must list values with no white space, not %s", key, item.Describe())
		} else if item.Kind == source.Bool {
			item.Text = strings.ToLower(item.Text)
		}
		words = append(words, item.Text)
	}
	return strings.Join(words, " ")
}

func (r *reader) constants(setting *source.Node) {
	if !r.isMapping(setting, "constants") {
		return
	}
	values, _ := url.ParseQuery(r.Profile.Constants)
	for constant := range setting.All {
		if value := r.verbatim(constant); constant.Key == "" {
			r.diags.Faultf(constant.KeyAt(), "a constant must have a name")
		} else if value == "" {
			values.Del(constant.Key)
		} else {
			values.Set(constant.Key, value)
		}
	}
	r.Profile.Constants = values.Encode()
}

// plainCode matches the codes that need no escaping, since each language's constants hold them as they are.
var plainCode = regexp.MustCompile(`^[\w.:-]*$`)

func (r *reader) code(id rop.Code, setting *source.Node) {
	r.Codes[id] = r.verbatim(setting)
	if !plainCode.MatchString(setting.Text) {
		r.diags.Faultf(setting.At(), "%s must be a code of ASCII letters, digits and _ . : -, not %s", setting.Key, setting.Describe())
	}
}

// CheckDateFormat reports a format that no runtime can use, and returns it as it is.
func CheckDateFormat(at *source.Node, format string, diags *diag.List) string {
	switch _, err := rop.ParseDatePattern(format); {
	case err == nil || format == "":
	case at.Key == "timestamp" && !strings.Contains(format, "yy"):
		diags.Faultf(at.At(), "timestamp can't be %q; use unix, unix-ms or a date format such as yyyy-MM-dd HH:mm:ss", format)
	default:
		diags.Faultf(at.At(), "%s: %s", at.Key, err)
	}
	return format
}

var quotedText = regexp.MustCompile(`'[^']*'`)

// HasOffset reports whether a date format writes the time's offset.
func HasOffset(format string) bool {
	return strings.ContainsAny(quotedText.ReplaceAllString(format, ""), "XZ")
}

var offsetSyntax = regexp.MustCompile(`^(?:UTC|GMT|Z)$|^(?:UTC|GMT)?([-+])(\d\d?)(?::?([0-5]\d))?$`)

// maxOffset is the most that xs:dateTime can write.
const maxOffset = 14 * time.Hour

func (r *reader) timeZone(setting *source.Node) {
	text := strings.TrimSpace(setting.Text)
	if parts := offsetSyntax.FindStringSubmatch(text); parts != nil {
		hours, _ := strconv.Atoi(parts[1] + parts[2])
		minutes, _ := strconv.Atoi(parts[1] + parts[3])
		if offset := time.Duration(hours)*time.Hour + time.Duration(minutes)*time.Minute; offset.Abs() <= maxOffset {
			r.Profile.UTCOffset, r.Profile.TimeZone, r.Profile.ZoneChanges = offset, "", ""
			return
		}
	} else if zone.Set(&r.Profile, text) {
		return
	}
	r.diags.Faultf(setting.At(), `timeZone must be a fixed offset from -14:00 to +14:00, such as "+08:00", or a name such as Asia/Shanghai, not %s`, setting.Describe())
}

// deriveSettings fills in what follows from the settings. Each optional role gets both a name and a value, or neither.
func (r *reader) deriveSettings() {
	p := &r.Profile
	for _, role := range []struct {
		name        string
		param, form *string
	}{{"timestamp", &p.Params.Timestamp, &p.Timestamp}, {"locale", &p.Params.Locale, &p.Locale}} {
		if *role.form != "" && r.given["params."+role.name] == nil {
			*role.param = cmp.Or(*role.param, role.name)
		}
		if *role.param == "" {
			*role.form = ""
		}
	}
	if p.Params.Locale != "" {
		p.Locale = cmp.Or(p.Locale, rop.RopProfile().Locale)
	}
	switch {
	case p.Params.SignMethod == "":
		p.SignMethod = ""
	case p.Digest == rop.HMACMD5:
		p.SignMethod = "hmac"
	default:
		p.SignMethod = string(p.Digest)
	}
	resolved := p.Resolved()
	p.NestedAsJSON, p.Request.ListsAsJSON = resolved.NestedAsJSON, resolved.Request.ListsAsJSON
	p.Reply.Code = cmp.Or(p.Reply.Code, "code")
	p.Enveloped = p.Reply.Result == rop.TopProfile().Reply.Result
}

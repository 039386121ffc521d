package spec

import (
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/source"
	"github.com/ropgen/ropgen/generator/spec/internal/openapi"
	"github.com/ropgen/ropgen/internal/zone"
	rop "github.com/ropgen/ropgen/runtime/go"
)

var (
	profileKeys = []string{"profile", "version", "format", "locale", "params", "digest", "timestamp", "dateFormat", "timeZone", "jsonp"}
	digests     = []string{string(rop.SHA1), string(rop.MD5), string(rop.SHA256), string(rop.HMACMD5), string(rop.HMACSHA256)}
)

// profileReader reads x-rop.
type profileReader struct {
	rop.Profile
	diags *diag.List
}

func readProfile(settings *source.Node, diags *diag.List) rop.Profile {
	r := profileReader{Profile: rop.RopProfile(), diags: diags}
	if name := settings.Get("profile"); name != nil && r.choice(name, "rop", "top") == "top" {
		r.Profile = rop.TopProfile()
	}
	for setting := range settings.All {
		r.set(setting)
	}
	r.readParams(settings)
	return r.Profile
}

func (r *profileReader) set(setting *source.Node) {
	switch setting.Key {
	case "profile", "params":
	case "jsonp":
		if setting.Kind != source.String {
			r.diags.Faultf(setting.At(), `jsonp must be a parameter's name, or "" for none, not %s`, openapi.Describe(setting))
		}
	case "version":
		r.Version = r.text(setting)
	case "locale":
		r.Locale = r.text(setting)
	case "format":
		r.Format = rop.Format(r.choice(setting, string(rop.JSON), string(rop.XML)))
	case "digest":
		r.Digest = rop.Digest(r.choice(setting, digests...))
	case "dateFormat":
		r.DateFormat = checkDatePattern(setting, r.text(setting), r.diags)
	case "timeZone":
		if !zone.Set(&r.Profile, strings.TrimSpace(setting.Text)) {
			r.UTCOffset = r.offset(setting)
		}
	case "timestamp":
		r.Timestamp = r.text(setting)
		if _, err := rop.ParseDatePattern(r.Timestamp); err != nil && !strings.Contains(r.Timestamp, "yy") && r.Timestamp != "" {
			r.diags.Faultf(setting.At(), "timestamp can't be %q; use unix, unix-ms or a date format such as yyyy-MM-dd HH:mm:ss", r.Timestamp)
			return
		}
		checkDatePattern(setting, r.Timestamp, r.diags)
	default:
		if strings.Contains(strings.ToLower(setting.Key), "ignore") {
			r.diags.Faultf(setting.KeyAt(), "x-rop has no key %q; to sign no call, put x-ignore-sign: true beside x-rop", setting.Key)
			return
		}
		r.diags.Faultf(setting.KeyAt(), "x-rop has no key %q; %s", setting.Key, advise(setting.Key, profileKeys))
	}
}

// advise names the nearest choice, or else all of them.
func advise(word string, choices []string) string {
	if meant := diag.Suggest(word, choices); meant != "" {
		return "did you mean " + meant + "?"
	}
	return "use one of " + strings.Join(choices, ", ")
}

func (r *profileReader) text(setting *source.Node) string {
	text := strings.TrimSpace(setting.Text)
	if text == "" {
		r.diags.Faultf(setting.KeyAt(), "%s must be text that is not blank, not %s; fill it in, or remove it for the default", setting.Key, openapi.Describe(setting))
	}
	return text
}

func (r *profileReader) choice(setting *source.Node, choices ...string) string {
	text := r.text(setting)
	if text != "" && !slices.Contains(choices, text) {
		r.diags.Faultf(setting.At(), "%s can't be %q; %s", setting.Key, text, advise(text, choices))
	}
	return text
}

func checkDatePattern(at *source.Node, pattern string, diags *diag.List) string {
	if _, err := rop.ParseDatePattern(pattern); err != nil && pattern != "" {
		diags.Faultf(at.At(), "%s: %s", at.Key, strings.TrimPrefix(err.Error(), "rop: "))
	}
	return pattern
}

var offsetSyntax = regexp.MustCompile(`^(?:UTC|GMT|Z)$|^(?:UTC|GMT)?([-+])(\d\d?)(?::?([0-5]\d))?$`)

// maxOffset is the most that xs:dateTime can write.
const maxOffset = 14 * time.Hour

func (r *profileReader) offset(setting *source.Node) time.Duration {
	if parts := offsetSyntax.FindStringSubmatch(strings.TrimSpace(setting.Text)); parts != nil {
		hours, _ := strconv.Atoi(parts[1] + parts[2])
		minutes, _ := strconv.Atoi(parts[1] + parts[3])
		if offset := time.Duration(hours)*time.Hour + time.Duration(minutes)*time.Minute; offset.Abs() <= maxOffset {
			return offset
		}
	}
	r.diags.Faultf(setting.At(), `timeZone must be a fixed offset from -14:00 to +14:00, such as "+08:00", or a name such as Asia/Shanghai, not %s`, openapi.Describe(setting))
	return 0
}

func roles(params *rop.SystemParams) map[string]*string {
	return map[string]*string{
		"appKey": &params.AppKey, "method": &params.Method, "version": &params.Version,
		"format": &params.Format, "locale": &params.Locale, "session": &params.Session,
		"sign": &params.Sign, "timestamp": &params.Timestamp, "signMethod": &params.SignMethod,
	}
}

func (r *profileReader) readParams(settings *source.Node) {
	params := settings.Get("params")
	if params != nil && params.Kind != source.Map && params.Kind != source.Null {
		r.diags.Faultf(params.At(), "params must map roles to wire names, such as {appKey: app_key}, not be %s", openapi.Describe(params))
		params = nil
	}
	if r.Timestamp != "" && r.Params.Timestamp == "" {
		r.Params.Timestamp = "timestamp"
	}
	if r.Locale != "" && r.Params.Locale == "" {
		r.Params.Locale = "locale"
	}
	names := roles(&r.Params)
	allRoles := slices.Sorted(maps.Keys(names))
	for param := range params.All {
		name := names[param.Key]
		switch {
		case name == nil:
			r.diags.Faultf(param.KeyAt(), "params has no role %q; %s", param.Key, adviseRole(param.Key, allRoles))
		case param.Kind == source.String && param.Text == "" && slices.Contains(optionalRoles, param.Key):
			*name = ""
		default:
			*name = r.text(param)
		}
	}
	for param := range params.All {
		for _, other := range allRoles {
			// Where both roles are given, one of them reports the clash.
			reports := other != param.Key && (other < param.Key || params.Get(other) == nil)
			if name := names[param.Key]; name != nil && *name != "" && *name == *names[other] && reports {
				r.diags.Faultf(param.At(), "%q is the wire name of both %s and %s; give each role its own", *name, param.Key, other)
			}
		}
	}
	r.settleOptionalRoles(params)
}

// optionalRoles may be given an empty name, for a gateway that has no such parameter.
var optionalRoles = []string{"locale", "timestamp", "signMethod"}

func adviseRole(word string, allRoles []string) string {
	defaults := rop.RopProfile().Params
	for role, name := range roles(&defaults) {
		if *name == word && word != "" {
			return "did you mean " + role + "?"
		}
	}
	return advise(word, allRoles)
}

// settleOptionalRoles gives each optional role both a name and a value, or neither.
func (r *profileReader) settleOptionalRoles(params *source.Node) {
	if r.Params.Timestamp == "" {
		r.Timestamp = ""
	} else if param := params.Get("timestamp"); r.Timestamp == "" && param != nil {
		r.diags.Faultf(param.KeyAt(), "params names a timestamp, but its form is not set; add timestamp: unix, unix-ms or a date format to x-rop")
	}
	if r.Params.Locale == "" {
		r.Locale = ""
	} else if r.Locale == "" {
		r.Locale = rop.RopProfile().Locale
	}
	switch {
	case r.Params.SignMethod == "":
		r.SignMethod = ""
	case r.Digest == rop.HMACMD5:
		r.SignMethod = "hmac"
	default:
		r.SignMethod = string(r.Digest)
	}
}

// isSystem reports whether the runtime sends a parameter of this name itself.
func (b *builder) isSystem(name string) bool {
	switch p := &b.profile.Params; name {
	case p.AppKey, p.Method, p.Version, p.Format, p.Locale, p.Session, p.Sign, p.Timestamp, p.SignMethod:
		return name != ""
	default:
		return false
	}
}

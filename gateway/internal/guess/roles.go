package guess

import (
	"regexp"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/gateway/internal/form"
	rop "github.com/ropgen/ropgen/runtime/go"
)

// role is a system parameter, with its usual names in lower case and without _ or -, the likeliest first.
type role struct {
	key, names string
	// fits, if set, must hold of the value.
	fits func(name, value string) bool
}

var roles = []role{
	{"appKey", "appkey appid clientid accesskey accesskeyid apikey appcode clientkey mchid merchantid partnerid partner app ak key", nil},
	{"method", "method action service api apiname apimethod cmd type name", func(name, value string) bool {
		return name != "type" && name != "name" || dottedName.MatchString(value)
	}},
	{"version", "v version ver apiversion", nil},
	{"format", "format messageformat", func(_, value string) bool { return value == "json" || value == "xml" }},
	{"locale", "locale lang", nil},
	{"session", "sessionid session sessionkey accesstoken appauthtoken authtoken token", nil},
	{"timestamp", "timestamp ts reqtime requesttime time t", func(_, value string) bool { return timeFormat(value) != "" }},
	{"nonce", "nonce noncestr signaturenonce random rand salt", nil},
}

var (
	dottedName    = regexp.MustCompile(`^[A-Za-z]\w*(\.\w+)+$`)
	constantNames = strings.Fields("signmethod signtype signaturemethod signversion charset inputcharset datatype format")
	packNames     = strings.Fields("param_json body data biz_content params param payload content json")
)

func plainName(name string) string {
	return strings.NewReplacer("_", "", "-", "").Replace(strings.ToLower(name))
}

// rolesOf returns a parameter for each role that one seems to have.
func rolesOf(params form.Params) map[string]form.Param {
	found := map[string]form.Param{}
	for _, role := range roles {
		for name := range strings.FieldsSeq(role.names) {
			if i := slices.IndexFunc(params, func(p form.Param) bool {
				return plainName(p.Name) == name && (role.fits == nil || role.fits(name, p.Value))
			}); i >= 0 {
				found[role.key] = params[i]
				break
			}
		}
	}
	return found
}

var timeFormats = []struct {
	shape  *regexp.Regexp
	format string
}{
	{regexp.MustCompile(`^[12]\d{9}$`), rop.UnixSeconds},
	{regexp.MustCompile(`^[12]\d{12}$`), rop.UnixMillis},
	{regexp.MustCompile(`^20\d{12}$`), "yyyyMMddHHmmss"},
	{regexp.MustCompile(`^20\d{15}$`), "yyyyMMddHHmmssSSS"},
	{regexp.MustCompile(`^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$`), "yyyy-MM-dd HH:mm:ss"},
	{regexp.MustCompile(`^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d\.\d{3}$`), "yyyy-MM-dd HH:mm:ss.SSS"},
	{regexp.MustCompile(`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$`), "yyyy-MM-dd'T'HH:mm:ss"},
	{regexp.MustCompile(`^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$`), "yyyy-MM-dd'T'HH:mm:ss'Z'"},
}

// timeFormat returns "" for a time in no usual form.
func timeFormat(text string) string {
	for _, known := range timeFormats {
		if known.shape.MatchString(text) {
			return known.format
		}
	}
	return ""
}

// packOf returns the business parameter that seems to hold all the others, as JSON.
func packOf(business form.Params) (name string, encoded bool) {
	for _, param := range business {
		if len(business) > 1 && !slices.Contains(packNames, param.Name) && !strings.Contains(plainName(param.Name), "json") {
			continue
		}
		for _, encoded := range []bool{false, true} {
			if _, err := form.Unpack(param.Value, encoded); err == nil && !param.Bare {
				return param.Name, encoded
			}
		}
	}
	return "", false
}

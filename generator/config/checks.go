package config

import (
	"go/token"
	"net/url"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/mod/module"

	"github.com/ropgen/ropgen/generator/names"
)

// A check returns what a value should have been, or "" if it is fine.
type check func(value string) (wanted string)

var (
	javaKeywords = names.SetOf(`abstract assert boolean break byte case catch char class const continue default do double
		else enum extends false final finally float for goto if implements import instanceof int interface long native new
		null package private protected public return short static strictfp super switch synchronized this throw throws
		transient true try void volatile while _`)
	pythonKeywords = names.SetOf(`False None True and as assert async await break class continue def del elif else except
		finally for from global if import in is lambda nonlocal not or pass raise return try while with yield`)
	// A package with one of these names would hide, or be hidden by, something that it needs.
	goTaken = names.SetOf(`main init rop documentation internal vendor testdata context time fmt log os errors io strings bytes
		json slog any append bool byte cap clear close comparable complex copy delete error false float32 float64 imag int int32
		int64 iota len make max min new nil panic print println real recover rune string true uint client ctx err result`)
	pythonTaken = names.SetOf(`abc anyio argparse array ast asyncio base64 binascii bisect builtins calendar certifi cmd code
		codecs collections concurrent contextlib copy csv dataclasses datetime decimal email enum errno example examples fnmatch
		fractions functools gc glob gzip h11 hashlib heapq hmac html http httpcore httpx idna importlib inspect io ipaddress
		itertools json keyword locale logging mailbox math mimetypes numbers operator os pathlib pickle pip platform profile
		queue random re resource sched secrets select shutil signal site sniffio socket ssl stat statistics string struct
		subprocess sys tempfile test tests threading time token trace types typing unittest urllib uuid warnings wave weakref
		xml zlib`)
	nodeTaken = names.SetOf(`assert buffer cluster console constants crypto dns domain events fs http http2 https inspector module
		net os path process punycode querystring readline repl stream sys timers tls tty url util v8 vm zlib typescript
		node_modules lossless-json`)
)

func isTaken(name string) bool {
	return token.IsKeyword(name) || goTaken[name] || javaKeywords[name] || pythonKeywords[name] || pythonTaken[name] ||
		nodeTaken[name] || name == "namespace" || names.IsWindowsDevice(name)
}

// matching checks a value against a pattern, and each of its dotted parts against taken names.
func matching(pattern, wanted string, taken ...names.Set) check {
	compiled := regexp.MustCompile("^(?:" + pattern + ")$")
	return func(value string) string {
		if !compiled.MatchString(value) {
			return wanted
		}
		for part := range strings.SplitSeq(value, ".") {
			if slices.ContainsFunc(taken, func(set names.Set) bool { return set[part] || names.IsWindowsDevice(part) }) {
				return "another name, since " + part + " is reserved"
			}
		}
		return ""
	}
}

var (
	checkGoName        = matching(`[a-z][a-z0-9_]*`, "a lower-case Go package name, such as shop", goTaken)
	checkMavenGroup    = matching(`[A-Za-z0-9][\w-]*(\.[A-Za-z0-9][\w-]*)*`, "a Maven group, such as com.example")
	checkMavenID       = matching(`[A-Za-z0-9][\w.-]*`, "letters, digits, dots and hyphens, such as shop-sdk")
	checkJavaPackage   = matching(`[A-Za-z_]\w*(\.[A-Za-z_]\w*)*`, "a Java package, such as com.example.shop", javaKeywords)
	checkDistribution  = matching(`[A-Za-z0-9]([\w.-]*[A-Za-z0-9])?`, "a Python distribution name, such as shop-sdk")
	checkPythonPackage = matching(`[A-Za-z]\w*`, "a name that Python can import, such as shop_sdk", pythonKeywords, pythonTaken)
	checkNPMPackage    = matching(`(@[a-z0-9][a-z0-9._-]*/)?[a-z0-9][a-z0-9._-]*`, "a lower-case npm name, such as @example/shop", nodeTaken)
	checkComposerName  = matching(`[a-z0-9]([_.-]?[a-z0-9]+)*/[a-z0-9]([_.-]?[a-z0-9]+)*`, "a lower-case vendor/name, such as example/shop")
	checkNamespace     = matching(`[A-Za-z]\w*(\\[A-Za-z]\w*)*`, `a PHP namespace, such as Example\Shop`)
	checkEmail         = matching(`[\w.+-]+@[A-Za-z0-9-]+(\.[A-Za-z0-9-]+)+`, "an email address")
	checkBranch        = matching(`\w[\w-]*([./][\w-]+)*`, "a branch name, such as main")
	checkAccess        = matching(`public|restricted`, "public or restricted")
	checkRuntime       = matching(`copy|import`, "copy or import")
	checkWebURL        = matching(`https?://[^\s/?#"<>\\]+[^\s"<>\\]*`, "an http or https URL")
)

func anyText(string) string { return "" }

func checkName(value string) string {
	if len(names.Words(value)) == 0 {
		return "a name with letters or digits in it"
	}
	return ""
}

func checkVersion(value string) string {
	if _, usable := normalVersion(value); !usable {
		return "a version such as 1.2.3, perhaps followed by -alpha.N, -beta.N or -rc.N"
	}
	return ""
}

func checkGoModule(value string) string {
	if module.CheckImportPath(value) != nil {
		return "a Go module path, such as example.com/shop/sdk"
	}
	return ""
}

func checkGoPackage(value string) string {
	if token.IsKeyword(value) {
		return "another name, since " + value + " is reserved"
	}
	return checkGoName(value)
}

// holdsCredentials reports whether a URL has a password or token in it, which would be published
// with the SDK or shown in a process list.
func holdsCredentials(value string) bool {
	scheme, rest, isURL := strings.Cut(value, "://")
	host, _, _ := strings.Cut(rest, "/")
	user, _, hasUser := strings.Cut(host, "@")
	return isURL && hasUser && (strings.Contains(user, ":") || strings.Contains(strings.ToLower(scheme), "http"))
}

func checkWebAddress(value string) string {
	if _, err := url.Parse(value); err != nil || holdsCredentials(value) {
		return "an http or https URL"
	}
	return checkWebURL(value)
}

func checkMavenURL(value string) string {
	if strings.HasPrefix(value, "file://") {
		return ""
	}
	return checkWebAddress(value)
}

func checkRemote(value string) string {
	if strings.HasPrefix(value, "-") || strings.ContainsAny(value, "\r\n\x00") || strings.HasPrefix(value, "ext::") {
		return "the URL or path of a git repository"
	}
	return ""
}

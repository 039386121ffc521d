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
	if _, _, wellVersioned := module.SplitPathVersion(value); !wellVersioned || module.CheckImportPath(value) != nil {
		return "a Go module path, such as example.com/shop/sdk, with no /v0 or /v1 at its end"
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

func checkLocal(text string) string {
	if strings.Contains(text, "://") || strings.HasPrefix(text, "~") {
		return "a path on this machine, absolute or relative to this file"
	}
	return ""
}

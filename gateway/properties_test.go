package gateway_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/gateway"
)

func loadSecrets(t *testing.T, content string) (gateway.SecretStore, string, error) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "rop.appSecret.properties")
	if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
		t.Fatal(err)
	}
	store, warnings, err := gateway.LoadSecrets(path)
	if printed := fmt.Sprintf("%#v %v %v", store, warnings, err); strings.Contains(printed, "hush") {
		t.Errorf("the secret shows in %s", printed)
	}
	return store, strings.Join(warnings, "\n"), err
}

func TestSecretsAreReadAsJavaReadsThem(t *testing.T) {
	for _, test := range []struct{ content, secret, warning string }{
		{"k=hush", "hush", ""},
		{"# note\n! note \\\n  k : hush\n", "hush", ""},
		{"k\thush\n", "hush", ""},
		{"k==hush=\n", "=hush=", ""},
		{"\uFEFFk=hush\r\nj=2\r\n", "hush", ""},
		{"j=2\rk=hush\r", "hush", ""},
		{"\xff\xfek\x00=\x00h\x00u\x00s\x00h\x00\r\x00\n\x00", "hush", ""},
		{"# \xc3\xdc\xd4\xbf\nk=hush", "hush", ""},
		{"j=2\nk=hush${j}${HOME}${\n", "hush${j}${HOME}${", ""},
		{"k=hush\\\r\n   #more\r\n", "hush#more", ""},
		{"k\\\n =hush\\", "hush", ""},
		{"k=hush\\\\\nj=2", `hush\`, ""},
		{`k=hush\u5BC6\uD83D\uDE00\\uD83D\=`, `hush密😀\uD83D=`, ""},
		{"\r\nk=hush  \r\n", "hush  ", `:2: the secret of "k" ends in white space`},
		{"k=hush密\n", "hushå¯\u0086", ":1: this line is not ASCII"},
		{"k=old\nk=hush\n", "hush", ":2: this line repeats the app key of line 1"},
		{`k="hush"`, `"hush"`, ":1: the quotes"},
		{"k=hush # ours", "hush # ours", ":1: the # and what follows"},
		{`k=hush\q`, "hushq", ":1: Java drops a backslash"},
		{"j=2\nhush\n", "", ":2: this line has no secret"},
	} {
		store, warnings, err := loadSecrets(t, test.content)
		if err != nil {
			t.Errorf("%q: %v", test.content, err)
			continue
		}
		secret, _ := store.Secret(t.Context(), "k")
		if secret != test.secret || !strings.Contains(warnings, test.warning) || test.warning == "" && warnings != "" {
			t.Errorf("%q: got %q and %q, want %q and %q", test.content, secret, warnings, test.secret, test.warning)
		}
	}
}

func TestUnusableSecretFiles(t *testing.T) {
	for content, want := range map[string]string{
		"":                     "has no secrets",
		"# k=hush\nk=\n":       "has no secrets",
		"j=2\n=hush\n":         ":2: this is not appKey=secret",
		"k=hush\\u12\n":        ":1: this is not appKey=secret",
		"k\x00=\x00h\x00u\x00": "NUL bytes",
	} {
		if _, _, err := loadSecrets(t, content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %q", content, err, want)
		}
	}
}

// FuzzSecrets checks that a sound first line is read, and its secret never shown, whatever follows it.
func FuzzSecrets(f *testing.F) {
	f.Add("a = b\\\r\n  c # d\n\\uD83D\\uDE00:'x' \n! note\\\nalone")
	f.Add("a=\\u12")
	f.Fuzz(func(t *testing.T, rest string) {
		if strings.Contains(rest, "hush") {
			return
		}
		_, _, err := loadSecrets(t, "first-key=hush\n"+rest)
		if err != nil && (strings.Contains(err.Error(), ".properties:1:") || strings.Contains(err.Error(), "has no secrets")) {
			t.Errorf("the first line was lost: %v", err)
		}
	})
}

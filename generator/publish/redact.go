package publish

import (
	"os"
	"regexp"
	"slices"
	"strings"
)

var (
	secretName = regexp.MustCompile(`(?i)TOKEN|PASSW|SECRET|PASSPHRASE|CREDENTIAL|_AUTH$|_KEY$|_OTP$`)
	// These catch what a tool read from its own settings, which we never see.
	urlUser       = regexp.MustCompile(`(://)[^/\s@]+@`)
	authorization = regexp.MustCompile(`(?i)(authorization:\s*(?:basic|bearer)?\s*|_auth(?:Token)?\s*=\s*|_password\s*=\s*)\S+`)
)

func secretsInEnvironment() []string {
	var secrets []string
	for _, entry := range os.Environ() {
		// Masking a value such as 1 would garble the message and hide nothing.
		if name, value, _ := strings.Cut(entry, "="); secretName.MatchString(name) && len(value) > 3 {
			secrets = append(secrets, value)
		}
	}
	return secrets
}

// mask keeps a login that came from a tool's settings out of every message.
func (w *workspace) mask(credentials login) {
	if credentials.password != "" {
		w.secrets = append(w.secrets, credentials.password, credentials.basic())
	}
}

// redacted is an error whose text has its credentials masked.
type redacted struct {
	cause   error
	secrets []string
}

func (r redacted) Unwrap() error { return r.cause }

func (r redacted) Error() string {
	text := r.cause.Error()
	for _, secret := range slices.SortedFunc(slices.Values(r.secrets), func(a, b string) int { return len(b) - len(a) }) {
		text = strings.ReplaceAll(text, secret, "***")
	}
	return authorization.ReplaceAllString(urlUser.ReplaceAllString(text, "$1***@"), "$1***")
}

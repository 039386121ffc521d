package publish

import (
	"archive/zip"
	"bytes"
	"context"
	"encoding/base64"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"net/url"
	"os"
	"path"
	"strings"
	"time"

	"github.com/ropgen/ropgen/generator/sdk"
)

const (
	fetchTimeout = 5 * time.Minute
	maxFetched   = 1 << 30
	maxReason    = 2000
)

// login holds the credentials for one host.
type login struct {
	host, user, password string
	// transport is nil unless the host needs certificates of its own.
	transport http.RoundTripper
}

func loginFor(address, user, password string) login {
	if password == "" {
		return login{}
	}
	return login{host: originOf(address), user: user, password: password}
}

// basic is the login as an Authorization header holds it.
func (l login) basic() string {
	return base64.StdEncoding.EncodeToString([]byte(l.user + ":" + l.password))
}

func originOf(address string) string {
	parsed, err := url.Parse(address)
	if err != nil {
		return ""
	}
	return parsed.Scheme + "://" + strings.ToLower(parsed.Host)
}

// errOffHostRedirect is a redirect that we don't follow, since it would tell another host a private name.
var errOffHostRedirect = errors.New("redirects to another host, which ropgen doesn't follow")

func stayOnHost(next *http.Request, via []*http.Request) error {
	const mostRedirects = 10
	last := via[len(via)-1].URL
	sameHost := strings.EqualFold(next.URL.Host, last.Host)
	safeScheme := next.URL.Scheme == last.Scheme || next.URL.Scheme == "https"
	if !sameHost || !safeScheme {
		return fmt.Errorf("%s %w: %s", last.Redacted(), errOffHostRedirect, originOf(next.URL.String()))
	} else if len(via) >= mostRedirects {
		return fmt.Errorf("%s redirects without end", via[0].URL.Redacted())
	}
	return nil
}

// statusError is a registry's answer other than success.
type statusError struct {
	address string
	status  int
	// reason is the answer's body, unless that is a web page.
	reason string
}

func (r statusError) isAuthFailure() bool {
	return r.status == http.StatusUnauthorized || r.status == http.StatusForbidden
}

func (r statusError) Is(target error) bool {
	return target == fs.ErrNotExist && (r.status == http.StatusNotFound || r.status == http.StatusGone)
}

func (r statusError) Error() string {
	text := fmt.Sprintf("%s answered %d %s", r.address, r.status, http.StatusText(r.status))
	if r.isAuthFailure() {
		text += "; check the credentials"
	}
	return strings.TrimSpace(text + "\n" + r.reason)
}

// send makes a request of a registry and returns the body of a successful answer.
func send(request *http.Request, transport http.RoundTripper) ([]byte, error) {
	client := http.Client{Transport: transport, CheckRedirect: stayOnHost, Timeout: fetchTimeout}
	response, err := client.Do(request)
	if errors.Is(err, errOffHostRedirect) {
		return nil, errors.Unwrap(err) // The wrapper quotes the redirect's URL, which may be signed.
	} else if err != nil {
		return nil, fmt.Errorf("can't reach the registry: %w", err)
	}
	defer response.Body.Close()
	body, err := io.ReadAll(io.LimitReader(response.Body, maxFetched))
	if response.StatusCode/100 == 2 {
		return body, err
	}
	refused := statusError{address: request.URL.String(), status: response.StatusCode}
	// A reason is whole or absent, since a credential cut in two would escape masking.
	if len(body) <= maxReason && !strings.Contains(response.Header.Get("Content-Type"), "html") {
		refused.reason = sdk.OneLine(string(body))
	}
	return nil, refused
}

// fetch reads a file from a registry. Its error is fs.ErrNotExist if the registry has no such file.
func fetch(ctx context.Context, address string, credentials login) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	if request.URL.Scheme == "file" {
		return os.ReadFile(request.URL.Path)
	}
	if originOf(address) == credentials.host {
		request.SetBasicAuth(credentials.user, credentials.password)
	}
	return send(request, credentials.transport)
}

// checkSameSources returns errVersionTaken unless a published archive has the same source files as a built
// one. The rest of an archive varies with the tools that built it.
func checkSameSources(published []byte, builtPath, extension string) error {
	built, err := os.ReadFile(builtPath)
	if err != nil {
		return err
	}
	theirs, theirErr := zipSources(published, extension)
	ours, ourErr := zipSources(built, extension)
	if err := errors.Join(theirErr, ourErr); err != nil {
		return fmt.Errorf("can't compare with the published package: %w", err)
	}
	if !maps.Equal(theirs, ours) {
		return errVersionTaken
	}
	return nil
}

func zipSources(archive []byte, extension string) (map[string]uint32, error) {
	reader, err := zip.NewReader(bytes.NewReader(archive), int64(len(archive)))
	if err != nil {
		return nil, err
	}
	checksums := map[string]uint32{}
	for _, file := range reader.File {
		if path.Ext(file.Name) == extension {
			checksums[file.Name] = file.CRC32
		}
	}
	return checksums, nil
}

package call

import (
	"context"
	"crypto/rand"
	"encoding/base64"
	"errors"
	"io"
	"maps"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/internal/base/shell"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	// longestArgument is well within what any system passes to a program. More goes through a pipe.
	longestArgument = 16 << 10
	// shortestSecret is the length below which a secret turns up in other text by chance.
	shortestSecret = 6
	// formBase64 encodes a file as a form carries it.
	formBase64 = ` | sed 's,+,%2B,g; s,/,%2F,g; s,=,%3D,g' | tr -d '\r\n'`
)

// Curl returns a command for a POSIX shell that sends the bytes that Send would. It sends nothing itself.
// With an output path, the command saves the reply there.
func (c *Call) Curl(ctx context.Context, output string, replace bool) (string, error) {
	s := script{multipart: c.api.Profile.MultipartFiles, marks: map[string]string{}}
	request, body, err := c.capture(ctx, s.standIn)
	if err != nil {
		return "", err
	}
	var checks []string
	for _, path := range slices.Sorted(maps.Keys(s.marks)) {
		checks = append(checks, "test -r "+shell.Quote(path)+" &&\n")
	}
	command := s.command(request, body)
	if output != "" && output != "-" {
		if command += " \\\n  --output " + shell.Quote(output); !replace {
			checks = append(checks, "test ! -e "+shell.Quote(output)+" &&\n")
		}
	}
	command = strings.Join(checks, "") + command + "\n"
	if c.shows(os.Getenv("ROP_APP_SECRET"), command) {
		return "", mistakef("the command would show ROP_APP_SECRET, which is in a value or the URL; a call never needs to send it")
	}
	return command, nil
}

func (c *Call) shows(secret, command string) bool {
	texts := slices.Concat(slices.Concat(slices.Collect(maps.Values(c.given))...), []string{command})
	return len(secret) >= shortestSecret && slices.ContainsFunc(texts, func(text string) bool {
		return strings.Contains(text, secret) || strings.Contains(text, url.QueryEscape(secret))
	})
}

// capture returns the request that the runtime makes.
func (c *Call) capture(ctx context.Context, upload func(string) *rop.File) (captured *http.Request, body string, err error) {
	client, request, err := c.prepare(upload)
	if err != nil {
		return nil, "", err
	}
	options := []rop.Option{rop.WithRetries(0), offline(func(r *http.Request) (*http.Response, error) {
		if r.Body != nil {
			defer r.Body.Close()
			content, err := io.ReadAll(r.Body)
			if err != nil {
				return nil, err
			}
			body = string(content)
		}
		captured = r
		return nil, errors.New("a dry run has no reply")
	})}
	if c.method.Download != "" {
		_, err = client.Download(ctx, c.descriptor(), request, options...)
	} else {
		err = client.Call(ctx, c.descriptor(), request, nil, options...)
	}
	if captured == nil {
		return nil, "", explain(err, c.method)
	}
	return captured, body, nil
}

// script writes a request as a command.
type script struct {
	multipart bool
	// marks holds what stands for each file's content in the request, by its path.
	marks map[string]string
}

// standIn lets the command read a file for itself, which it can because uploads are never signed.
// What can't be read twice, or named in print, goes into the command whole.
func (s *script) standIn(path string) *rop.File {
	info, err := os.Stat(path)
	if err != nil || !info.Mode().IsRegular() || !shell.IsPrintable(path) || strings.HasPrefix(path, "/dev/") {
		return rop.FileFromPath(path)
	}
	if s.marks[path] == "" {
		s.marks[path] = rand.Text()
	}
	return rop.FileFromBytes(filepath.Base(path), []byte(s.marks[path]))
}

func (s *script) command(request *http.Request, body string) string {
	address := *request.URL
	first, options := "curl --silent --show-error --globoff", []string{}
	if strings.Contains(address.Path, "/.") {
		first += " --path-as-is"
	}
	if address.User != nil {
		// Given only a name, curl asks for the password.
		options = append(options, "--user "+shell.Quote(address.User.Username()))
		address.User = nil
	}
	for _, name := range slices.Sorted(maps.Keys(request.Header)) {
		if name != "Authorization" {
			options = append(options, "--header "+shell.Quote(name+": "+request.Header.Get(name)))
		}
	}
	if request.Method == http.MethodGet && (len(s.marks) > 0 || len(address.RawQuery) > longestArgument) {
		first, body, address.RawQuery = first+" --get", address.RawQuery, ""
	}
	switch {
	case len(s.marks) > 0 || len(body) > longestArgument || !shell.IsPrintable(body):
		first = "{\n  " + strings.Join(s.writers(body), "\n  ") + "\n} | " + first
		options = append(options, "--data-binary @-")
	case request.Method == http.MethodPost:
		options = append(options, "--data-raw "+shell.Quote(body))
	}
	return strings.Join(slices.Concat([]string{first, shell.Quote(address.String())}, options), " \\\n  ")
}

// writers returns the commands that write a body, with each upload in place of its mark.
func (s *script) writers(body string) []string {
	if body == "" {
		return nil
	}
	for path, mark := range s.marks {
		writer := "cat < " + shell.Quote(path)
		if !s.multipart {
			mark, writer = url.QueryEscape(base64.StdEncoding.EncodeToString([]byte(mark))), "base64 < "+shell.Quote(path)+formBase64
		}
		if before, after, found := strings.Cut(body, mark); found {
			return slices.Concat(s.writers(before), []string{writer}, s.writers(after))
		}
	}
	return []string{shell.Printf(body)}
}

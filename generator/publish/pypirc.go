package publish

import (
	"bytes"
	"cmp"
	"crypto/tls"
	"crypto/x509"
	"errors"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"gopkg.in/ini.v1"

	"github.com/ropgen/ropgen/generator/config"
)

// pypiAccount is what twine needs to be let in. It is empty for trusted publishing and for a keyring.
type pypiAccount struct{ user, password, caCert, clientCert string }

// findPyPIAccount reads the environment, and then .pypirc, which twine ignores once it is given a URL.
func findPyPIAccount(target config.PyPITarget) (pypiAccount, error) {
	section, err := pypircSection(target)
	if os.Getenv("TWINE_PASSWORD") != "" {
		err = nil // CI has the same ropgen.yaml and no .pypirc.
	}
	return pypiAccount{
		user:       cmp.Or(os.Getenv("TWINE_USERNAME"), section["username"]),
		password:   cmp.Or(os.Getenv("TWINE_PASSWORD"), section["password"]),
		caCert:     cmp.Or(os.Getenv("TWINE_CERT"), section["ca_cert"]),
		clientCert: section["client_cert"],
	}, err
}

// pypircSection returns the keys of the section that the target names, or else that names the target.
func pypircSection(target config.PyPITarget) (map[string]string, error) {
	home, _ := os.UserHomeDir()
	path := filepath.Join(home, ".pypirc")
	content, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	// These options read a value to the letter, as Python's configparser does.
	file, err := ini.LoadSources(ini.LoadOptions{
		AllowPythonMultilineValues: true, IgnoreInlineComment: true, IgnoreContinuation: true, PreserveSurroundedQuote: true, InsensitiveKeys: true,
	}, bytes.ReplaceAll(content, []byte("\r\n"), []byte("\n")))
	if err != nil {
		return nil, fmt.Errorf("%s is not a valid INI file", path) // The parser's message could quote a password.
	}
	sections := file.Sections()
	found := slices.IndexFunc(sections, func(section *ini.Section) bool {
		if target.Server != "" {
			return section.Name() == target.Server
		}
		return strings.TrimSuffix(section.KeysHash()["repository"], "/") == strings.TrimSuffix(target.URL, "/")
	})
	if found < 0 {
		return nil, nil
	}
	keys := sections[found].KeysHash()
	if keys["repository"] != "" && originOf(keys["repository"]) != originOf(target.URL) {
		return nil, fmt.Errorf("[%s] in %s is for %s, so its credentials can't go to %s; change publish.python.server",
			target.Server, path, originOf(keys["repository"]), target.URL)
	}
	return keys, nil
}

// environment hands the account to twine, so that no password is in an argument.
func (a pypiAccount) environment() []string {
	entries := []string{"TWINE_USERNAME=" + a.user, "TWINE_PASSWORD=" + a.password, "TWINE_CERT=" + a.caCert}
	return slices.DeleteFunc(entries, func(entry string) bool { return strings.Index(entry, "=") == len(entry)-1 })
}

// login returns the account as credentials for our own requests, which ask the index what it has.
func (a pypiAccount) login(address string) (login, error) {
	credentials := loginFor(address, cmp.Or(a.user, "__token__"), a.password)
	if a.caCert == "" && a.clientCert == "" {
		return credentials, nil
	}
	settings := &tls.Config{}
	if a.caCert != "" {
		authorities, err := os.ReadFile(a.caCert)
		if err != nil {
			return credentials, fmt.Errorf("can't read the index's CA certificate: %w", err)
		}
		if settings.RootCAs, err = x509.SystemCertPool(); err != nil {
			settings.RootCAs = x509.NewCertPool()
		}
		settings.RootCAs.AppendCertsFromPEM(authorities)
	}
	if a.clientCert != "" {
		certificate, err := tls.LoadX509KeyPair(a.clientCert, a.clientCert)
		if err != nil {
			return credentials, fmt.Errorf("can't read client_cert: %w", err)
		}
		settings.Certificates = []tls.Certificate{certificate}
	}
	credentials.transport = &http.Transport{Proxy: http.ProxyFromEnvironment, TLSClientConfig: settings}
	return credentials, nil
}

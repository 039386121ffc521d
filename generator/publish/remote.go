package publish

import (
	"archive/zip"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"net/url"
	"os"
	"path"
	"time"
)

const (
	fetchTimeout = 5 * time.Minute
	maxFetched   = 1 << 30
)

// login is a user name and password for one host.
type login struct{ host, user, password string }

func loginFor(address, user, password string) login {
	parsed, err := url.Parse(address)
	if err != nil || password == "" {
		return login{}
	}
	return login{parsed.Scheme + "://" + parsed.Host, user, password}
}

// fetch reads a file from a registry. It returns fs.ErrNotExist if the registry has no such file.
func fetch(ctx context.Context, address string, credentials login) ([]byte, error) {
	ctx, cancel := context.WithTimeout(ctx, fetchTimeout)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, address, nil)
	if err != nil {
		return nil, err
	}
	if request.URL.Scheme == "file" {
		return os.ReadFile(request.URL.Path)
	}
	if request.URL.Scheme+"://"+request.URL.Host == credentials.host {
		request.SetBasicAuth(credentials.user, credentials.password)
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return nil, fmt.Errorf("can't reach the registry: %w", err)
	}
	defer response.Body.Close()
	switch response.StatusCode {
	case http.StatusOK:
		return io.ReadAll(io.LimitReader(response.Body, maxFetched))
	case http.StatusNotFound, http.StatusGone:
		return nil, fs.ErrNotExist
	case http.StatusUnauthorized, http.StatusForbidden:
		return nil, fmt.Errorf("%s answered %s; check the credentials", address, response.Status)
	default:
		return nil, fmt.Errorf("%s answered %s", address, response.Status)
	}
}

// checkSameSources returns errTaken unless a published archive has the same source files as a built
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
		return errTaken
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

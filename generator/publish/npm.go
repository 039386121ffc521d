package publish

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/ropgen/ropgen/generator/config"
)

type npmPublisher struct {
	*workspace
	target config.NPMTarget
}

func (p *npmPublisher) tarball() string {
	return strings.NewReplacer("@", "", "/", "-").Replace(p.pkg.TypeScript.Package) + "-" + p.pkg.Version + ".tgz"
}

func (p *npmPublisher) build(ctx context.Context) ([]string, error) {
	if _, err := p.run(ctx, "npm", "install", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"); err != nil {
		return nil, err
	}
	_, err := p.run(ctx, "npm", "pack", "--ignore-scripts=false", "--loglevel=error")
	return []string{p.tarball()}, err
}

// npm runs a command against the target, and never against a registry set elsewhere for the scope.
func (p *npmPublisher) npm(ctx context.Context, dir string, args ...string) (string, error) {
	registry := strings.TrimSuffix(p.target.Registry, "/") + "/"
	args = append(args, "--registry="+registry, "--prefer-online", "--fetch-retries=0", "--loglevel=error")
	if scope, _, scoped := strings.Cut(p.pkg.TypeScript.Package, "/"); scoped {
		args = append(args, "--"+scope+":registry="+registry)
	}
	files := map[string]string{"package.json": "{}"} // Makes dir the project, whose .npmrc counts.
	if os.Getenv("NPM_TOKEN") != "" {
		// npm fills in the variable itself, so the token touches neither a file nor an argument.
		_, address, _ := strings.Cut(registry, ":")
		files[".npmrc"] = address + ":_authToken=${NPM_TOKEN}\n"
	}
	for name, content := range files {
		if err := writeFile(filepath.Join(dir, name), []byte(content)); err != nil {
			return "", err
		}
	}
	return runIn(ctx, dir, append([]string{"npm"}, args...)...)
}

func (p *npmPublisher) inspect(ctx context.Context) (bool, error) {
	dir := filepath.Join(p.scratch, "published")
	answer, err := p.npm(ctx, dir, "pack", p.pkg.TypeScript.Package+"@"+p.pkg.Version, "--json")
	if err != nil {
		var failure struct{ Error struct{ Code string } }
		if json.Unmarshal([]byte(answer), &failure) == nil && (failure.Error.Code == "E404" || failure.Error.Code == "ETARGET") {
			return false, nil
		}
		return false, err
	}
	// The compressed bytes vary with the version of Node.js, and the archive inside doesn't.
	theirs, theirErr := gunzip(filepath.Join(dir, p.tarball()))
	ours, ourErr := gunzip(filepath.Join(p.dir, p.tarball()))
	if err = errors.Join(theirErr, ourErr); err == nil && !bytes.Equal(theirs, ours) {
		err = errTaken
	}
	return err == nil, err
}

func gunzip(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	reader, err := gzip.NewReader(file)
	if err != nil {
		return nil, err
	}
	return io.ReadAll(io.LimitReader(reader, maxFetched))
}

func (p *npmPublisher) upload(ctx context.Context) error {
	args := []string{"publish", filepath.Join(p.dir, p.tarball())}
	if strings.Contains(p.pkg.Version, "-") {
		args = append(args, "--tag=next") // A plain install must not pick a pre-release.
	}
	if p.target.Access != "" {
		args = append(args, "--access="+p.target.Access)
	}
	_, err := p.npm(ctx, filepath.Join(p.scratch, "upload"), args...)
	return err
}

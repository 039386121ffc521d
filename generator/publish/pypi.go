package publish

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/net/html"

	"github.com/ropgen/ropgen/generator/config"
)

type pypiPublisher struct {
	*workspace
	target config.PyPITarget
	// built and missing hold file names in dist.
	built, missing []string
}

// tool runs a Python tool from the PATH, as pipx installs it, or else as a module.
func (p *pypiPublisher) tool(ctx context.Context, program, module string, args ...string) error {
	command := []string{program}
	if _, err := exec.LookPath(program); err != nil {
		command = []string{"python3", "-m", module}
		if _, err := p.run(ctx, append(command, "--version")...); err != nil {
			return fmt.Errorf("%s is not installed; run pip install build twine", module)
		}
	}
	_, err := p.run(ctx, append(command, args...)...)
	return err
}

func (p *pypiPublisher) build(ctx context.Context) ([]string, error) {
	if err := p.tool(ctx, "pyproject-build", "build", "--outdir", "dist", "."); err != nil {
		return nil, err
	}
	entries, err := os.ReadDir(filepath.Join(p.dir, "dist"))
	if err != nil {
		return nil, err
	}
	for _, entry := range entries {
		p.built = append(p.built, entry.Name())
	}
	return p.built, p.tool(ctx, "twine", "twine", "check", "--strict", "dist/*")
}

var nameSeparators = regexp.MustCompile(`[-_.]+`)

// projectPage is where the simple index lists the package's files.
func (p *pypiPublisher) projectPage() string {
	index := p.target.Index
	if index == "" {
		// Indexes built on Warehouse take uploads at upload.HOST/legacy/ and list at HOST/simple/.
		base, isWarehouse := strings.CutSuffix(strings.TrimSuffix(p.target.URL, "/"), "/legacy")
		if isWarehouse {
			base = strings.Replace(base, "://upload.", "://", 1)
		}
		index = base + "/simple"
	}
	return strings.TrimSuffix(index, "/") + "/" + nameSeparators.ReplaceAllString(strings.ToLower(p.pkg.Python.Distribution), "-") + "/"
}

func (p *pypiPublisher) inspect(ctx context.Context) (bool, error) {
	credentials := loginFor(p.target.URL, cmp.Or(os.Getenv("TWINE_USERNAME"), "__token__"), os.Getenv("TWINE_PASSWORD"))
	page, err := fetch(ctx, p.projectPage(), credentials)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return false, err
	}
	links, err := fileLinks(p.projectPage(), page)
	if err != nil {
		return false, err
	}
	for _, name := range p.built {
		link, published := links[name]
		if !published {
			p.missing = append(p.missing, filepath.Join("dist", name))
		} else if path.Ext(name) == ".whl" {
			wheel, err := fetch(ctx, link, credentials)
			if err == nil {
				err = checkSameSources(wheel, filepath.Join(p.dir, "dist", name), ".py")
			}
			if err != nil {
				return false, err
			}
		}
	}
	return len(p.missing) == 0, nil
}

// fileLinks maps each file name on a page of the simple index to its URL.
func fileLinks(address string, page []byte) (map[string]string, error) {
	base, err := url.Parse(address)
	if err != nil {
		return nil, err
	}
	document, err := html.Parse(bytes.NewReader(page))
	if err != nil {
		return nil, err
	}
	links := map[string]string{}
	for node := range document.Descendants() {
		for _, attribute := range node.Attr {
			if link, err := base.Parse(attribute.Val); err == nil && attribute.Key == "href" {
				links[path.Base(link.Path)] = link.String()
			}
		}
	}
	return links, nil
}

func (p *pypiPublisher) upload(ctx context.Context) error {
	args := []string{"upload", "--non-interactive", "--disable-progress-bar", "--repository-url", p.target.URL}
	return p.tool(ctx, "twine", "twine", append(args, p.missing...)...)
}

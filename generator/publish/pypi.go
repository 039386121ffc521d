package publish

import (
	"bytes"
	"context"
	"crypto/sha256"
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
	account        pypiAccount
	credentials    login
}

// tool runs a Python tool from the PATH, as pipx installs it, or else as a module.
func (p *pypiPublisher) tool(ctx context.Context, program, module string, args ...string) error {
	tool := []string{program}
	if _, err := exec.LookPath(program); err != nil {
		tool = []string{"python3", "-m", module}
		if _, err := p.run(ctx, append(tool, "--version")...); err != nil {
			return fmt.Errorf("%s is not installed; run pip install build twine", module)
		}
	}
	cmd := command(ctx, p.dir, append(tool, args...)...)
	if program == "twine" {
		cmd.Env = append(cmd.Env, p.account.environment()...)
	}
	_, err := capture(cmd)
	return err
}

func (p *pypiPublisher) check(context.Context) (err error) {
	if p.account, err = findPyPIAccount(p.target); err == nil {
		p.credentials, err = p.account.login(p.target.URL)
	}
	p.mask(p.credentials)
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

// listed maps the package's files in the index to their URLs.
func (p *pypiPublisher) listed(ctx context.Context) (map[string]string, error) {
	page, err := fetch(ctx, p.projectPage(), p.credentials)
	// pypiserver and its like send a name that they don't have on to the public index.
	if err != nil && !errors.Is(err, fs.ErrNotExist) && !errors.Is(err, errOffHostRedirect) {
		return nil, err
	}
	return fileLinks(p.projectPage(), page)
}

func (p *pypiPublisher) inspect(ctx context.Context) (bool, error) {
	links, err := p.listed(ctx)
	if err != nil {
		return false, err
	}
	for _, name := range p.built {
		link, published := links[name]
		if !published {
			p.missing = append(p.missing, filepath.Join("dist", name))
		} else if path.Ext(name) == ".whl" {
			if err := p.checkSameWheel(ctx, link, filepath.Join(p.dir, "dist", name)); err != nil {
				return false, err
			}
		}
	}
	return len(p.missing) == 0, nil
}

// checkSameWheel downloads the published wheel only if the hash in its link isn't the built one's.
func (p *pypiPublisher) checkSameWheel(ctx context.Context, link, builtPath string) error {
	built, err := os.ReadFile(builtPath)
	if err != nil || strings.HasSuffix(link, fmt.Sprintf("#sha256=%x", sha256.Sum256(built))) {
		return err
	}
	published, err := fetch(ctx, link, p.credentials)
	if err != nil {
		return err
	}
	return checkSameSources(published, builtPath, ".py")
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
	address := p.target.URL
	if strings.HasSuffix(address, "/legacy") {
		address += "/" // Without it, twine doesn't know the index for one that has trusted publishing.
	}
	args := []string{"upload", "--non-interactive", "--disable-progress-bar", "--repository-url", address}
	if p.account.clientCert != "" {
		args = append(args, "--client-cert", p.account.clientCert)
	}
	err := p.tool(ctx, "twine", "twine", append(args, p.missing...)...)
	if err != nil && strings.Contains(err.Error(), "Credential not found") {
		return fmt.Errorf("%w\nSet TWINE_PASSWORD, or name a section of ~/.pypirc in publish.python.server, or run in a job that the index trusts", err)
	}
	return err
}

func (p *pypiPublisher) confirm(ctx context.Context) error {
	return await(ctx, min(p.options.Wait, listingDelay), func() error {
		links, err := p.listed(ctx)
		if err != nil {
			return unpublishedError{err}
		}
		for _, name := range p.built {
			if links[name] == "" {
				return unpublishedError{fmt.Errorf("%s doesn't list %s; if the index is elsewhere, set publish.python.index", p.projectPage(), name)}
			}
		}
		return nil
	})
}

package publish

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"crypto/md5"
	"crypto/sha1"
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/ropgen/ropgen/generator/config"
)

// portalPublisher takes a signed bundle to Maven Central through a Central Portal.
type portalPublisher struct {
	mavenBuild
	target config.MavenTarget
	api    portalAPI
	// name is the deployment's, and id is empty until there is one that may still be published.
	name, id string
}

func (p *portalPublisher) check(context.Context) error {
	var faults []error
	for _, field := range [][2]string{{"license", p.pkg.License}, {"repository", p.pkg.Repository}, {"author", cmp.Or(p.pkg.Author, p.pkg.Email)}} {
		if field[1] == "" {
			faults = append(faults, fmt.Errorf("the POM lacks what Maven Central requires: set %s in %s, and generate again", field[0], config.FileName))
		}
	}
	if signingFlags() == nil {
		faults = append(faults, errors.New("no key is given for the signatures that Maven Central requires: set MAVEN_GPG_KEY or MAVEN_GPG_KEYNAME"))
	}
	return errors.Join(faults...)
}

// build makes the bundle at once, so that a missing signature, as under gpg.skip, is found before any language is
// uploaded.
func (p *portalPublisher) build(ctx context.Context) ([]string, error) {
	names, err := p.mavenBuild.build(ctx)
	if err != nil {
		return nil, err
	}
	bundle, err := p.bundle()
	if err != nil {
		return nil, err
	}
	digest, err := p.sourceDigest()
	p.name = p.coordinates() + " " + digest
	return names, errors.Join(err, writeFile(p.bundlePath(), bundle))
}

func (p *portalPublisher) coordinates() string {
	return p.pkg.Java.Group + ":" + p.pkg.Java.Artifact + ":" + p.pkg.Version
}

func (p *portalPublisher) bundlePath() string { return filepath.Join(p.scratch, "bundle.zip") }

// bundle lays the files out as a repository does. Signatures need no checksums.
func (p *portalPublisher) bundle() ([]byte, error) {
	var bundle bytes.Buffer
	archive := zip.NewWriter(&bundle)
	for _, artifact := range p.built {
		content, err := os.ReadFile(p.file(artifact))
		if err != nil {
			return nil, fmt.Errorf("the build left no %s, which Maven Central requires", p.fileName(artifact))
		}
		entries := map[string][]byte{"": content}
		if path.Ext(artifact.extension) != ".asc" {
			entries[".md5"], entries[".sha1"] = fmt.Appendf(nil, "%x", md5.Sum(content)), fmt.Appendf(nil, "%x", sha1.Sum(content))
		}
		for ending, content := range entries {
			entry, err := archive.Create(p.pathInRepository(artifact) + ending)
			if err == nil {
				_, err = entry.Write(content)
			}
			if err != nil {
				return nil, err
			}
		}
	}
	err := archive.Close()
	return bundle.Bytes(), err
}

// sourceDigest returns a hash of the Java sources. It goes in the deployment's name, where a later run can compare it,
// since the Portal doesn't serve what it has published.
func (p *portalPublisher) sourceDigest() (string, error) {
	digest := sha256.New()
	for _, name := range p.files {
		if path.Ext(name) == ".java" {
			content, err := os.ReadFile(filepath.Join(p.dir, name))
			if err != nil {
				return "", err
			}
			fmt.Fprintf(digest, "%s %x\n", name, sha256.Sum256(content))
		}
	}
	return fmt.Sprintf("%.8x", digest.Sum(nil)), nil
}

func (p *portalPublisher) inspect(ctx context.Context) (bool, error) {
	server := cmp.Or(p.target.Server, "central")
	credentials, err := p.login(server, p.target.Portal)
	if err != nil {
		return false, err
	} else if credentials.password == "" {
		return false, fmt.Errorf("there is no user token for the Portal; put it, plain or as ${env.NAME}, under the server %q in Maven's settings.xml", server)
	}
	p.api = portalAPI{address: p.target.Portal, credentials: credentials}
	if p.id, err = p.earlierDeployment(ctx); err != nil {
		return false, err
	}
	published, err := p.api.published(ctx, p.pkg.Java.Group, p.pkg.Java.Artifact, p.pkg.Version)
	if published && p.id == "" {
		p.options.Warn("the Portal lists no deployment by ropgen of " + p.coordinates() + ", so what is published was not compared with this SDK")
	}
	return published, err
}

// earlierDeployment finds one that an earlier run made, on any machine, and that hasn't failed.
func (p *portalPublisher) earlierDeployment(ctx context.Context) (id string, err error) {
	// The whole name comes first, so that finding our own doesn't rest on how the Portal matches a part.
	for _, name := range []string{p.name, p.coordinates()} {
		deployments, err := p.api.deployments(ctx, name)
		if errors.Is(err, fs.ErrNotExist) {
			p.options.Warn("the Portal doesn't list deployments, so one that is still under way can't be found")
			return "", nil
		} else if err != nil {
			return "", err
		}
		for _, d := range deployments {
			switch {
			case d.State == stateFailed:
			case d.Name == p.name:
				return d.ID, nil
			case strings.HasPrefix(d.Name, p.coordinates()+" "):
				return "", fmt.Errorf("the deployment %s is %s: %w", d.ID, d.State, errVersionTaken)
			}
		}
	}
	return "", nil
}

func (p *portalPublisher) upload(ctx context.Context) error {
	if p.id != "" {
		return nil
	}
	bundle, err := os.ReadFile(p.bundlePath())
	if err == nil {
		p.id, err = p.api.upload(ctx, p.name, bundle)
	}
	return err
}

func (p *portalPublisher) confirm(ctx context.Context) error {
	var shown string
	return await(ctx, p.options.Wait, func() error {
		d, err := p.api.status(ctx, p.id)
		if err != nil {
			unknown := fmt.Errorf("can't learn the state of the deployment %s: %w", p.id, err)
			if refused := (statusError{}); errors.As(err, &refused) && refused.isAuthFailure() {
				return unknown
			}
			return unpublishedError{unknown}
		}
		if d.State != shown && p.options.Progress != nil {
			p.options.Progress(fmt.Sprintf("The deployment %s of %s is %s", p.id, p.coordinates(), d.State))
		}
		shown = d.State
		switch d.State {
		case statePublished:
			return nil
		case stateFailed:
			return fmt.Errorf("the deployment %s failed:\n%s", p.id, strings.Join(reasons(d.Errors), "\n"))
		case stateValidated:
			return unpublishedError{fmt.Errorf("the deployment %s is %s; if it stays so, publish it in the Portal", p.id, d.State)}
		default:
			return unpublishedError{fmt.Errorf("the deployment %s is still %s, and goes on without ropgen", p.id, d.State)}
		}
	})
}

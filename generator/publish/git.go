package publish

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"golang.org/x/mod/semver"

	"github.com/ropgen/ropgen/generator/config"
)

// publishedList names the files of the last release, so that the next can remove those it no longer
// has and leave the repository's other files alone.
const publishedList = ".ropgen-files"

// gitPublisher publishes a commit and a tag, which is how Go and Composer find a version.
type gitPublisher struct {
	*workspace
	target config.GitTarget
	checks [][]string
	// namedByRemote says that the package's name has to lead to the remote.
	namedByRemote bool
	// versions is the remote's tags that are versions, lowest first.
	versions []string
	// branch is the one to push to, and branchExists whether the remote has it yet.
	branch       string
	branchExists bool
}

func (p *gitPublisher) check(context.Context) error {
	if p.namedByRemote {
		warnOfModulePath(p.pkg.Go.Module, p.target.Remote, p.options.Warn)
	}
	return nil
}

// confirm does nothing, since a push that succeeds shows that the remote has the tag.
func (p *gitPublisher) confirm(context.Context) error { return nil }

func (p *gitPublisher) verify(ctx context.Context) error {
	for _, check := range p.checks {
		if _, err := p.run(ctx, check...); err != nil {
			return err
		}
	}
	return nil
}

func (p *gitPublisher) tag() string      { return "v" + p.pkg.Version }
func (p *gitPublisher) checkout() string { return filepath.Join(p.scratch, "checkout") }

func (p *gitPublisher) git(ctx context.Context, args ...string) (string, error) {
	return runIn(ctx, p.checkout(), append([]string{"git", "-c", "core.autocrlf=false"}, args...)...)
}

func (p *gitPublisher) build(ctx context.Context) ([]string, error) {
	if err := errors.Join(p.verify(ctx), os.MkdirAll(p.checkout(), 0o777)); err != nil {
		return nil, err
	}
	_, err := p.git(ctx, "init", "--quiet")
	return []string{"a commit tagged " + p.tag()}, err
}

func (p *gitPublisher) inspect(ctx context.Context) (bool, error) {
	listing, err := p.git(ctx, "ls-remote", "--symref", "--", p.target.Remote)
	if err != nil {
		return false, err
	}
	refs, head := map[string]bool{}, ""
	for line := range strings.Lines(listing) {
		value, name, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if branch, isSymbolic := strings.CutPrefix(value, "ref: refs/heads/"); isSymbolic && name == "HEAD" {
			head = branch
		}
		if tag, isTag := strings.CutPrefix(name, "refs/tags/"); isTag && semver.IsValid(tag) {
			p.versions = append(p.versions, tag)
		}
		refs[name] = true
	}
	semver.Sort(p.versions)
	if p.branch = cmp.Or(p.target.Branch, head); p.branch == "" {
		if p.branch, err = p.unbornBranch(ctx, refs); err != nil {
			return false, err
		}
	}
	p.branchExists = refs["refs/heads/"+p.branch]
	if !refs["refs/tags/"+p.tag()] {
		return false, nil
	}
	if err := p.stageOnto(ctx, "refs/tags/"+p.tag()); err != nil {
		return false, err
	}
	differences, err := p.git(ctx, "status", "--porcelain")
	if err == nil && differences != "" {
		err = errVersionTaken
	}
	return err == nil, err
}

// stageOnto checks out a remote ref, or nothing for "", and stages the SDK over it.
func (p *gitPublisher) stageOnto(ctx context.Context, ref string) error {
	if ref != "" {
		if _, err := p.git(ctx, "fetch", "--quiet", "--no-tags", "--", p.target.Remote, ref); err != nil {
			return err
		}
		if _, err := p.git(ctx, "checkout", "--quiet", "--detach", "FETCH_HEAD"); err != nil {
			return err
		}
	}
	if err := p.replaceFiles(); err != nil {
		return err
	}
	_, err := p.git(ctx, "add", "--all", "--force", ".") // Force overrides ignore rules, nothing more.
	return err
}

func (p *gitPublisher) replaceFiles() error {
	// The root keeps a link or a list in the repository from leading outside the checkout.
	root, err := os.OpenRoot(p.checkout())
	if err != nil {
		return err
	}
	defer root.Close()
	previous, err := root.ReadFile(publishedList)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for name := range strings.Lines(string(previous)) {
		if err := root.Remove(strings.TrimSpace(name)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	for _, name := range p.files {
		content, err := os.ReadFile(filepath.Join(p.dir, name))
		if err == nil {
			err = errors.Join(root.MkdirAll(filepath.Dir(name), 0o777), root.WriteFile(name, content, 0o666))
		}
		if err != nil {
			return err
		}
	}
	return root.WriteFile(publishedList, []byte(strings.Join(p.files, "\n")+"\n"), 0o666)
}

func (p *gitPublisher) upload(ctx context.Context) error {
	parent, pushed, err := p.place(ctx)
	if err != nil {
		return err
	}
	if err := p.stageOnto(ctx, parent); err != nil {
		return err
	}
	var steps [][]string
	if _, err := p.git(ctx, "var", "GIT_COMMITTER_IDENT"); err != nil {
		steps = [][]string{
			{"config", "user.name", cmp.Or(p.pkg.Author, "ropgen")},
			{"config", "user.email", cmp.Or(p.pkg.Email, "ropgen@localhost")},
		}
	}
	message := "Release " + p.pkg.Version
	for _, step := range append(steps,
		[]string{"commit", "--quiet", "--allow-empty", "--message", message},
		[]string{"tag", "--annotate", "--message", message, p.tag()},
		append([]string{"push", "--quiet", "--atomic", "--", p.target.Remote}, pushed...),
	) {
		if _, err := p.git(ctx, step...); err != nil {
			return err
		}
	}
	return nil
}

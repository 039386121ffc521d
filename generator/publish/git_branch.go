package publish

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/mod/semver"
)

// unbornBranch picks the branch of a remote whose HEAD has no commit yet. Only a clone learns its name.
func (p *gitPublisher) unbornBranch(ctx context.Context, refs map[string]bool) (string, error) {
	const fallback = "main"
	clone := filepath.Join(p.scratch, "clone")
	if _, err := p.git(ctx, "-c", "init.defaultBranch="+fallback, "clone", "--quiet", "--bare", "--", p.target.Remote, clone); err != nil {
		return "", err
	}
	head, err := p.git(ctx, "--git-dir", clone, "symbolic-ref", "--short", "HEAD")
	if head = strings.TrimSpace(head); err == nil && head != fallback && refs["refs/heads/"+fallback] {
		p.options.Warn(fmt.Sprintf("%s has its history on %s, but its default branch is %s, so a clone of it is empty; make %[2]s the default",
			p.target.Remote, fallback, head))
		return fallback, nil
	}
	return head, err
}

// place returns the remote ref that the release builds on, if any, and what to push. A release that
// is older than one on the branch follows the version before it, and leaves the branch alone.
func (p *gitPublisher) place(ctx context.Context) (parent string, pushed []string, err error) {
	branch, tag := "refs/heads/"+p.branch, "refs/tags/"+p.tag()
	both := []string{"HEAD:" + branch, tag}
	if !p.branchExists {
		return "", both, nil
	}
	firstLater, _ := slices.BinarySearchFunc(p.versions, p.tag(), semver.Compare)
	earlier, later := p.versions[:firstLater], p.versions[firstLater:]
	if len(later) == 0 {
		return branch, both, nil
	}
	const tip = "refs/remotes/target/tip"
	if _, err := p.git(ctx, "fetch", "--quiet", "--tags", "--", p.target.Remote, branch+":"+tip); err != nil {
		return "", nil, err
	}
	switch onBranch, err := p.git(ctx, append([]string{"tag", "--list", "--merged", tip}, later...)...); {
	case err != nil || onBranch == "":
		return branch, both, err
	case len(earlier) == 0:
		return "", []string{tag}, nil
	default:
		return "refs/tags/" + earlier[len(earlier)-1], []string{tag}, nil
	}
}

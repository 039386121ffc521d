package publish_test

import (
	"strings"
	"testing"
)

func (p *platform) releasePHP(t *testing.T, version, target string, texts ...string) {
	t.Helper()
	p.prepare(t, "php", "version: "+version+"\nlicense: Apache 2.0\npublish: {php: {remote: remotes/sdk.git, "+target+"}}")
	p.publish(t, "sdk", 0, texts...)
}

func newGitOwner(t *testing.T, head string) *platform {
	p := newOwner(t)
	run(t, p.dir, "git", "init", "--quiet", "--bare", "--initial-branch="+head, p.remote("sdk"))
	return p
}

func (p *platform) history(t *testing.T, ref string) string {
	return strings.ReplaceAll(run(t, p.remote("sdk"), "git", "log", "--format=%s", ref), "Release ", "")
}

func TestAnOlderLineLeavesTheDefaultBranchAlone(t *testing.T) {
	p := newGitOwner(t, "main")
	for _, version := range []string{"1.0.0", "2.0.0", "1.0.1", "0.9.0"} {
		p.releasePHP(t, version, "", "php: published")
	}
	p.publish(t, "sdk", 0, "already published")
	p.releasePHP(t, "1.0.2", "branch: main")
	expect(t, "main", p.history(t, "main"), "2.0.0\n1.0.0")
	expect(t, "the older line", p.history(t, "v1.0.2"), "1.0.2\n1.0.1\n1.0.0")

	run(t, p.remote("sdk"), "git", "branch", "1.x", "v1.0.2")
	p.releasePHP(t, "1.1.0", "branch: 1.x")
	expect(t, "the older line's own branch", p.history(t, "1.x"), "1.1.0\n1.0.2\n1.0.1\n1.0.0")
}

func TestAnEmptyRepositoryGetsItsOwnDefaultBranch(t *testing.T) {
	p := newGitOwner(t, "master")
	p.releasePHP(t, "1.0.0", "")
	expect(t, "the branches", run(t, p.remote("sdk"), "git", "branch"), "* master")

	run(t, p.remote("sdk"), "bash", "-euc", "git branch main master && git update-ref -d refs/heads/master")
	p.releasePHP(t, "1.1.0", "", "a clone of it is empty")
	expect(t, "main", p.history(t, "main"), "1.1.0\n1.0.0")
}

func TestALicenceGoesOutByItsSPDXName(t *testing.T) {
	p := newGitOwner(t, "main")
	p.releasePHP(t, "1.0.0", "")
	clone := t.TempDir()
	run(t, clone, "git", "clone", "--quiet", p.remote("sdk"), ".")
	run(t, clone, "composer", "validate", "--strict", "--no-interaction")

	p.prepare(t, "php", "license: GPLv3\npublish: {php: {remote: remotes/sdk.git}}")
	p.publish(t, "sdk --dry-run", 0, `warning: the licence "GPLv3" is not`)
}

func TestNamesThatLeadNowhereGetAWarning(t *testing.T) {
	p := newGitOwner(t, "main")
	p.prepare(t, "go", "publish: {go: {remote: remotes/sdk.git}}")
	p.publish(t, "sdk", 0, "warning: example.com/shop looks like a placeholder", "warning: the module path example.com/shop is not that of its remote")

	p.prepare(t, "go", "version: 2.0.0\ngo: {module: localhost/shop/sdk}\npublish: {go: {remote: 'git@localhost:shop/sdk.git'}}")
	if printed := p.publish(t, "sdk --dry-run", 0); strings.Contains(printed, "warning") {
		t.Errorf("a real name got a warning:\n%s", printed)
	}
}

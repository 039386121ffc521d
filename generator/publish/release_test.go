package publish_test

import (
	"crypto/rand"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/spec"
)

const settings = `
name: shop
version: 2.1.0
author: Shop
email: sdk@example.com
homepage: https://open.example.com
repository: https://git.example.com/shop/sdk
go: {module: git.example.com/shop/sdk.git}
java: {group: GROUP, package: com.example.shop}
typescript: {package: "@shop/sdk"}
php: {package: shop/sdk}
publish:
  go: {remote: remotes/sdk.git}
  php: {remote: remotes/sdk-php.git}
  java: {url: MAVEN}
  python: {url: PYPI}
  typescript: {registry: NPM}
partners:
  acme:
    methods: [user.get]
    version: 1.0.0
    go: {module: git.example.com/shop/acme.git}
    publish: {go: {remote: remotes/acme.git}, php: {remote: remotes/acme-php.git}}
  globex:
    methods: [user.log*]
    version: 1.0.0-rc.1
    go: {module: git.example.com/shop/globex.git}
    publish: {go: {remote: remotes/globex.git}, php: {remote: remotes/globex-php.git}}
`

// platform is an owner's folder, with registries on loopback and bare git repositories.
type platform struct {
	dir, group, mavenDir string
	npm, pypi, maven     *registry
}

func newPlatform(t *testing.T) *platform {
	p := newOwner(t)
	// Maven never fetches a release twice, so each run needs a group of its own.
	p.group = "ropgentest" + strings.ToLower(rand.Text())
	home, _ := os.UserHomeDir()
	t.Cleanup(func() { _ = os.RemoveAll(filepath.Join(home, ".m2", "repository", p.group)) })
	fallback, _ := startPublicIndex(t)
	p.npm, p.pypi = startVerdaccio(t), startPyPIServer(t, fallback)
	p.maven, p.mavenDir = startMavenRepository(t)
	for _, name := range []string{"sdk", "sdk-php", "acme", "acme-php", "globex", "globex-php"} {
		run(t, p.dir, "git", "init", "--quiet", "--bare", "--initial-branch=main", p.remote(name))
	}
	write(t, filepath.Join(p.dir, "ropgen.yaml"),
		strings.NewReplacer("GROUP", p.group, "MAVEN", p.maven.url, "PYPI", p.pypi.url, "NPM", p.npm.url).Replace(settings))
	return p
}

func (p *platform) remote(name string) string { return filepath.Join(p.dir, "remotes", name+".git") }

func (p *platform) ropgen(t *testing.T, status int, args []string, texts ...string) string {
	t.Helper()
	cmd := toolchain.Command{Dir: p.dir, Args: append([]string{binary}, args...)}.Cmd(t.Context())
	printed, _ := cmd.CombinedOutput()
	lacking := slices.DeleteFunc(texts, func(text string) bool { return strings.Contains(string(printed), text) })
	if cmd.ProcessState.ExitCode() != status || len(lacking) > 0 {
		t.Fatalf("ropgen %v: %v, want status %d and %q in:\n%s", args, cmd.ProcessState, status, lacking, printed)
	}
	for _, secret := range []string{password, portalToken, os.Getenv("NPM_TOKEN"), os.Getenv("TWINE_PASSWORD")} {
		if secret != "" && strings.Contains(string(printed), secret) {
			t.Errorf("ropgen %v printed a credential:\n%s", args, printed)
		}
	}
	return string(printed)
}

func (p *platform) generate(t *testing.T, flags string) {
	t.Helper()
	p.ropgen(t, 0, append([]string{"generate", toolchain.Root("specs", "sample.yaml")}, strings.Fields(flags)...))
}

func (p *platform) publish(t *testing.T, flags string, status int, texts ...string) string {
	t.Helper()
	return p.ropgen(t, status, strings.Fields("publish "+flags), texts...)
}

// uploads lists everything that the whole platform's targets have accepted.
func (p *platform) uploads(t *testing.T) []string {
	commits := run(t, p.remote("sdk"), "git", "rev-list", "--all") + "\n" + run(t, p.remote("sdk-php"), "git", "rev-list", "--all")
	return slices.Concat(p.npm.accepted(), p.pypi.accepted(), p.maven.accepted(), strings.Fields(commits))
}

func TestRelease(t *testing.T) {
	p := newPlatform(t)
	p.generate(t, "-o sdk")
	for _, step := range []struct {
		name string
		test func(*testing.T)
	}{
		{"nothing is uploaded by a dry run or after a failed build", p.testNoUpload},
		{"a second run finishes what a registry that was down left", p.testRecovery},
		{"a published version is never replaced", p.testTakenVersion},
		{"partners get packages of their own", p.testPartners},
		{"three SDKs install side by side and make signed calls", p.testInstalls},
		{"a later release builds on the repository's own files", p.testLaterRelease},
	} {
		if !t.Run(step.name, step.test) {
			break
		}
	}
}

func (p *platform) testNoUpload(t *testing.T) {
	p.publish(t, "sdk --dry-run --lang go,typescript", 0, "would publish: @shop/sdk 2.1.0 -> "+p.npm.url, "shop-sdk-2.1.0.tgz", "tagged v2.1.0")
	t.Setenv("MAVEN_SETTINGS", filepath.Join(p.dir, "absent.xml"))
	p.publish(t, "sdk --lang go,java", 1, "go: held back", "java: failed")
	if uploads := p.uploads(t); len(uploads) > 0 {
		t.Errorf("uploaded %v", uploads)
	}
}

func (p *platform) testRecovery(t *testing.T) {
	p.pypi.refuse(func(*http.Request) bool { return true })
	p.maven.refuse(func(r *http.Request) bool {
		return r.Method == http.MethodPut && strings.Contains(r.URL.Path, "javadoc")
	})
	p.publish(t, "sdk", 1, "python: failed", "python to "+p.pypi.url, "java: failed", "go: published", "php: published", "typescript: published")
	p.pypi.refuse(nil)
	p.maven.refuse(nil)
	p.publish(t, "sdk", 0, "python: published", "java: published", "go: already", "php: already", "typescript: already")

	var files []string
	for _, upload := range p.maven.accepted() {
		if extension := path.Ext(upload); extension == ".jar" || extension == ".pom" {
			files = append(files, strings.TrimPrefix(path.Base(upload), "shop-2.1.0"))
		}
	}
	slices.Sort(files)
	got := fmt.Sprint(files, len(p.npm.accepted()), len(p.pypi.accepted()), " ", run(t, p.remote("sdk"), "git", "log", "--format=%s%d", "main"))
	if want := "[-javadoc.jar -sources.jar .jar .pom] 1 2 Release 2.1.0 (HEAD -> main, tag: v2.1.0)"; got != want {
		t.Errorf("uploaded %s, want %s", got, want)
	}
}

func (p *platform) testTakenVersion(t *testing.T) {
	before := p.uploads(t)
	p.publish(t, "sdk --lang python,java", 0, "python: already", "java: already")
	p.generate(t, "-o changed --include user.*")
	p.publish(t, "changed", 1, "already published with other content", "go: failed", "java: failed", "python: failed", "typescript: failed", "php: failed")
	if after := p.uploads(t); !slices.Equal(before, after) {
		t.Errorf("uploads went from %v to %v", before, after)
	}
}

func (p *platform) testPartners(t *testing.T) {
	p.generate(t, "-o globex --partner globex")
	p.publish(t, "globex", 0)

	makeSigningKey(t)
	p.generate(t, "-o acme --partner acme")
	p.publish(t, "acme", 0)
	for _, ending := range []string{".pom", ".jar", "-sources.jar", "-javadoc.jar"} {
		file := filepath.Join(p.mavenDir, p.group, "shop-acme", "1.0.0", "shop-acme-1.0.0"+ending)
		run(t, p.dir, "gpg", "--verify", file+".asc", file)
	}
}

func (p *platform) testInstalls(t *testing.T) {
	api := spec.Load(toolchain.Root("specs", "sample.yaml"), &diag.List{})
	handler, err := mock.New(api, mock.Options{Secrets: gateway.FixedSecrets(map[string]string{"000001": "abcdef"})})
	must(t, err)
	server := httptest.NewServer(handler)
	defer server.Close()
	t.Setenv("ROP_URL", server.URL)
	t.Setenv("ROP_APP_KEY", "000001")
	t.Setenv("ROP_APP_SECRET", "abcdef")

	for language, commands := range p.installCommands() {
		t.Run(language, func(t *testing.T) {
			project := t.TempDir()
			must(t, os.CopyFS(project, os.DirFS(filepath.Join("testdata", "partner", language))))
			printed := run(t, project, "bash", "-euc", commands)
			if !strings.Contains(printed, "tomson tomson AAAA") {
				t.Errorf("the program printed:\n%s", printed)
			}
		})
	}
}

// installCommands is what a partner types in an empty project. Our packages can come only from the
// registries on loopback.
func (p *platform) installCommands() map[string]string {
	return map[string]string{
		"go": `export GOPRIVATE=git.example.com GOMODCACHE=$PWD/.cache GOFLAGS=-modcacherw GIT_ALLOW_PROTOCOL=file:https
			export GIT_CONFIG_COUNT=1 GIT_CONFIG_KEY_0=url.file://` + p.dir + `/remotes/.insteadOf GIT_CONFIG_VALUE_0=https://git.example.com/shop/
			go mod init partner
			go mod edit -require git.example.com/shop/sdk.git/v2@v2.1.0 -require git.example.com/shop/acme.git@v1.0.0 \
				-require git.example.com/shop/globex.git@v1.0.0-rc.1
			go mod tidy
			go run .`,
		"java": `mvn --batch-mode --quiet --settings "$MAVEN_SETTINGS" -Dshop.group=` + p.group + ` -Dshop.repository=` + p.maven.url + ` \
				compile exec:java -Dexec.mainClass=Main -Dexec.cleanupDaemonThreads=false`,
		"python": `python3 -m venv venv
			venv/bin/pip download --quiet --no-deps --no-cache-dir --index-url ` + p.pypi.url + `simple/ shop shop-acme shop-globex==1.0.0rc1
			venv/bin/pip install --quiet ./*.whl
			venv/bin/python main.py`,
		"typescript": `npm init --yes
			npm install --no-audit --no-fund --@shop:registry=` + p.npm.url + ` @shop/sdk @shop/sdk-acme @shop/sdk-globex@next
			node main.mjs`,
		"php": `echo '{"repositories": [{"packagist.org": false}]}' > composer.json
			for name in sdk acme globex; do composer config "repositories.$name" vcs "` + p.dir + `/remotes/$name-php.git"; done
			composer require --no-interaction --no-audit shop/sdk:^2.1 shop/sdk-acme:^1.0 shop/sdk-globex:^1.0@RC
			php main.php`,
	}
}

func (p *platform) testLaterRelease(t *testing.T) {
	clone := t.TempDir()
	run(t, clone, "git", "clone", "--quiet", p.remote("sdk"), ".")
	write(t, filepath.Join(clone, "SECURITY.md"), "Write to us.\n")
	run(t, clone, "bash", "-euc", "git add . && git -c user.name=Shop -c user.email=sdk@example.com commit -m Policy && git push")

	content, err := os.ReadFile(filepath.Join(p.dir, "ropgen.yaml"))
	must(t, err)
	write(t, filepath.Join(p.dir, "ropgen.yaml"), strings.Replace(string(content), "2.1.0", "3.0.0", 1))
	p.generate(t, "-o sdk --lang go --include user.*")
	write(t, filepath.Join(p.dir, "sdk", "go", "LICENSE"), "MIT\n")
	write(t, filepath.Join(p.dir, "sdk", "go", ".env"), "ROP_APP_SECRET=abcdef\n")
	p.publish(t, "sdk --lang go", 0, "published: git.example.com/shop/sdk.git/v3 3.0.0")

	files := strings.Fields(run(t, p.remote("sdk"), "git", "ls-tree", "-r", "--name-only", "v3.0.0"))
	for name, want := range map[string]bool{
		"SECURITY.md": true, "LICENSE": true, "docs/methods/user.md": true, "docs/methods/order.md": false, ".env": false,
	} {
		if slices.Contains(files, name) != want {
			t.Errorf("%s: want present = %v in %v", name, want, files)
		}
	}
	if history := run(t, p.remote("sdk"), "git", "log", "--format=%s", "main"); history != "Release 3.0.0\nPolicy\nRelease 2.1.0" {
		t.Errorf("the history is %q", history)
	}

	write(t, filepath.Join(p.dir, "sdk", "go", "go.mod"), "module edited\n")
	p.publish(t, "sdk --lang go", 1, "go.mod was edited")
}

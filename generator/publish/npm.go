package publish

import (
	"bytes"
	"compress/gzip"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"

	"golang.org/x/mod/semver"

	"github.com/ropgen/ropgen/generator/config"
)

type npmPublisher struct {
	*workspace
	target config.NPMTarget
}

func (p *npmPublisher) tarball() string {
	return strings.NewReplacer("@", "", "/", "-").Replace(p.pkg.TypeScript.Package) + "-" + p.pkg.Version + ".tgz"
}

func (p *npmPublisher) check(ctx context.Context) error {
	if p.options.OTP != "" {
		p.secrets = append(p.secrets, p.options.OTP)
	}
	return p.checkProvenance(ctx)
}

func (p *npmPublisher) build(ctx context.Context) ([]string, error) {
	if _, err := p.run(ctx, "npm", "install", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--prefer-offline"); err != nil {
		return nil, err
	}
	_, err := p.run(ctx, "npm", "pack", "--ignore-scripts=false", "--loglevel=error")
	return []string{p.tarball()}, err
}

func (p *npmPublisher) npm(ctx context.Context, dir string, args ...string) (string, error) {
	cmd, err := p.command(ctx, dir, args...)
	if err != nil {
		return "", err
	}
	return capture(cmd)
}

// command returns an npm command that uses the target's registry, even if the user's settings name another for the
// scope.
func (p *npmPublisher) command(ctx context.Context, dir string, args ...string) (*exec.Cmd, error) {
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
			return nil, err
		}
	}
	cmd := command(ctx, dir, append([]string{"npm"}, args...)...)
	if p.options.OTP != "" {
		cmd.Env = append(cmd.Env, "npm_config_otp="+p.options.OTP)
	}
	return cmd, nil
}

// setting returns one of the user's own npm settings.
func (p *npmPublisher) setting(ctx context.Context, name string) (string, error) {
	value, err := p.run(ctx, "npm", "config", "get", name)
	return strings.TrimSpace(value), err
}

// isAbsent reports whether the JSON of a failed command says that there is no such package or version.
func isAbsent(answer string) bool {
	var failure struct{ Error struct{ Code string } }
	return json.Unmarshal([]byte(answer), &failure) == nil && (failure.Error.Code == "E404" || failure.Error.Code == "ETARGET")
}

func (p *npmPublisher) inspect(ctx context.Context) (bool, error) {
	dir := filepath.Join(p.scratch, "published")
	answer, err := p.npm(ctx, dir, "pack", p.pkg.TypeScript.Package+"@"+p.pkg.Version, "--json")
	if err != nil {
		if isAbsent(answer) {
			return false, nil
		}
		return false, err
	}
	// The compressed bytes vary with the version of Node.js, and the archive inside doesn't.
	theirs, theirErr := gunzip(filepath.Join(dir, p.tarball()))
	ours, ourErr := gunzip(filepath.Join(p.dir, p.tarball()))
	if err = errors.Join(theirErr, ourErr); err == nil && !bytes.Equal(theirs, ours) {
		err = errVersionTaken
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

// distTag picks a tag that takes no partner back to an older version, and no plain install to a pre-release.
func (p *npmPublisher) distTag(ctx context.Context, dir string) (string, error) {
	var tags map[string]string
	answer, err := p.npm(ctx, dir, "view", p.pkg.TypeScript.Package+"@latest", "dist-tags", "--json")
	if err != nil && !isAbsent(answer) {
		return "", err
	} else if err == nil && strings.TrimSpace(answer) != "" {
		// Some versions of npm put the one value in a list.
		if err := json.Unmarshal([]byte(strings.Trim(answer, "[] \r\n")), &tags); err != nil {
			return "", fmt.Errorf("can't read the package's dist-tags: %w", err)
		}
	}
	version := "v" + p.pkg.Version
	line := strings.TrimPrefix(semver.MajorMinor(version), "v")
	isAhead := func(tag string) bool { return semver.Compare("v"+tags[tag], version) > 0 }
	switch isPrerelease := semver.Prerelease(version) != ""; {
	case isPrerelease && (isAhead("next") || isAhead("latest")):
		return "next-" + line, nil
	case isPrerelease:
		return "next", nil
	// A registry makes a package's first version its latest, even a pre-release.
	case isAhead("latest") && semver.Prerelease("v"+tags["latest"]) == "":
		return "release-" + line, nil
	default:
		return p.setting(ctx, "tag")
	}
}

var (
	needsSecondFactor = regexp.MustCompile(`\bEOTP\b|one-time pass`)
	// The public registry answers 404 to an upload that it doesn't allow.
	needsLogin = regexp.MustCompile(`\b(ENEEDAUTH|E401|E404)\b`)
)

func (p *npmPublisher) upload(ctx context.Context) error {
	dir := filepath.Join(p.scratch, "upload")
	tag, err := p.distTag(ctx, dir)
	if err != nil {
		return err
	}
	args := []string{"publish", filepath.Join(p.dir, p.tarball()), "--tag=" + tag}
	if p.target.Access != "" {
		args = append(args, "--access="+p.target.Access)
	}
	switch _, err = p.npm(ctx, dir, args...); {
	case err == nil:
		return nil
	case needsSecondFactor.MatchString(err.Error()) && p.options.Terminal:
		return p.runAtTerminal(ctx, dir, args)
	case needsSecondFactor.MatchString(err.Error()):
		return fmt.Errorf("%w\nThe registry wants a fresh one-time password: run this at a terminal, or pass --otp. From CI, use trusted publishing", err)
	case needsLogin.MatchString(err.Error()):
		return fmt.Errorf("%w\nRun npm login, or set NPM_TOKEN to a granular token, or add this job as a trusted publisher and use npm 11.5.1 or later", err)
	default:
		return err
	}
}

// runAtTerminal lets npm ask for a code or a security key at the moment that it needs one.
func (p *npmPublisher) runAtTerminal(ctx context.Context, dir string, args []string) error {
	cmd, err := p.command(ctx, dir, args...)
	if err != nil {
		return err
	}
	var stderr bytes.Buffer
	cmd.Stdin, cmd.Stdout, cmd.Stderr = os.Stdin, os.Stdout, &stderr
	if err := cmd.Run(); err != nil {
		return fmt.Errorf("npm failed (%w):\n%s", err, strings.TrimSpace(stderr.String()))
	}
	return nil
}

// confirm takes the registry's answer to the upload as its word. Asking again would fail for a
// trusted publisher, which may write a restricted package but not read it.
func (p *npmPublisher) confirm(context.Context) error { return nil }

package toolchain

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/mod/modfile"
)

func init() { register(goToolchain{}) }

type goToolchain struct{}

func (goToolchain) Language() string { return "go" }

func (goToolchain) Ready() error {
	if _, err := exec.LookPath("go"); err != nil {
		return errors.New("go is missing: install it from https://go.dev/dl")
	}
	return nil
}

// Build includes go vet, which refuses any of the standard library that is newer than go.mod allows.
func (g goToolchain) Build(ctx context.Context, target SDK) error {
	if err := g.run(ctx, target, target.Dir, "go", "build", "./..."); err != nil {
		return err
	}
	if err := g.run(ctx, target, target.Dir, "go", "vet", "./..."); err != nil {
		return err
	}
	unformatted, err := Command{Args: []string{"gofmt", "-s", "-d", "."}, Dir: target.Dir}.Run(ctx)
	if err == nil && unformatted != "" {
		err = fmt.Errorf("gofmt would change the SDK:\n%.4000s", unformatted)
	}
	return err
}

func (g goToolchain) Lint(ctx context.Context, target SDK) error {
	linter := Tools("go", "golangci-lint")
	if _, err := os.Stat(linter); err != nil {
		return errors.New("golangci-lint is missing: run make tools-go")
	}
	return g.run(ctx, target, target.Dir, linter, "run", "--config", Root("conformance", "toolchain", "golangci.yml"), "./...")
}

// Program builds a folder whose go.mod has one replace directive, for the path under which it imports
// the SDK. A copy of it is built, with that path changed to the SDK's own.
func (g goToolchain) Program(ctx context.Context, target SDK, folder string) (Command, error) {
	standIn, err := replacedGoModule(folder)
	if err != nil {
		return Command{}, err
	}
	dir, err := os.MkdirTemp(target.Work, "program")
	if err != nil {
		return Command{}, err
	}
	pkg := target.Input.Package.Go
	runtime := pkg.Module + "/rop"
	if pkg.ImportRuntime {
		runtime = "github.com/ropgen/ropgen/runtime/go"
	}
	imports := strings.NewReplacer(
		"\t"+strconv.Quote(standIn), "\t"+filepath.Base(standIn)+" "+strconv.Quote(pkg.Module),
		strconv.Quote(standIn+"/rop"), strconv.Quote(runtime))
	if err := copyGoProgram(folder, dir, imports); err != nil {
		return Command{}, err
	}
	return g.binary(ctx, target, dir, dir, ".")
}

func (g goToolchain) Example(ctx context.Context, target SDK) (Command, error) {
	dir, err := os.MkdirTemp(target.Work, "example")
	if err != nil {
		return Command{}, err
	}
	return g.binary(ctx, target, target.Dir, dir, "./example")
}

func (g goToolchain) binary(ctx context.Context, target SDK, module, outputDir, pkg string) (Command, error) {
	// The extension is needed on Windows and harmless elsewhere.
	binary, err := filepath.Abs(filepath.Join(outputDir, "program.exe"))
	if err != nil {
		return Command{}, err
	}
	// With these tags, a program can have files that need what only some SDKs have.
	tags := "-tags="
	if len(target.Input.API.Events) > 0 {
		tags += "webhooks,"
	}
	if target.Input.API.UsesRSA() {
		tags += "rsa"
	}
	return Command{Args: []string{binary}}, g.run(ctx, target, module, "go", "build", tags, "-ldflags=-w", "-o", binary, pkg)
}

// run runs a tool in a module, in a workspace with the SDK, and with downloads forbidden.
func (goToolchain) run(ctx context.Context, target SDK, module string, args ...string) error {
	modules := []string{target.Dir}
	if module != target.Dir {
		modules = append(modules, module)
	}
	version := "1.22"
	if target.Input.Package.Go.ImportRuntime {
		root, err := readGoModule(Root())
		if err != nil {
			return err
		}
		modules, version = append(modules, Root()), root.Go.Version
	}
	workspace, err := writeGoWorkspace(target.Work, version, modules)
	if err != nil {
		return err
	}
	// With paths trimmed, the copies of the runtime in all SDKs of one name share their build cache.
	env := []string{"GOWORK=" + workspace, "GOPROXY=off", "GOFLAGS=-trimpath -buildvcs=false"}
	_, err = Command{Args: args, Dir: module, Env: env}.Run(ctx)
	return err
}

func writeGoWorkspace(work, version string, modules []string) (string, error) {
	dir, err := os.MkdirTemp(work, "workspace")
	if err != nil {
		return "", err
	}
	content := "go " + version + "\n"
	for _, module := range modules {
		if module, err = filepath.Abs(module); err != nil {
			return "", err
		}
		content += "use " + strconv.Quote(module) + "\n"
	}
	path, err := filepath.Abs(filepath.Join(dir, "go.work"))
	if err != nil {
		return "", err
	}
	return path, os.WriteFile(path, []byte(content), 0o666)
}

func readGoModule(folder string) (*modfile.File, error) {
	path := filepath.Join(folder, "go.mod")
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return modfile.Parse(path, content, nil)
}

func replacedGoModule(folder string) (string, error) {
	module, err := readGoModule(folder)
	if err != nil {
		return "", err
	}
	if len(module.Replace) != 1 {
		return "", fmt.Errorf("the go.mod of %s must replace one module, the SDK", folder)
	}
	return module.Replace[0].Old.Path, nil
}

func copyGoProgram(from, to string, imports *strings.Replacer) error {
	entries, err := os.ReadDir(from)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if filepath.Ext(entry.Name()) != ".go" {
			continue
		}
		source, err := os.ReadFile(filepath.Join(from, entry.Name()))
		if err == nil {
			err = os.WriteFile(filepath.Join(to, entry.Name()), []byte(imports.Replace(string(source))), 0o666)
		}
		if err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(to, "go.mod"), []byte("module program\n\ngo 1.22\n"), 0o666)
}

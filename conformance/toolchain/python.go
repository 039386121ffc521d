package toolchain

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
)

func init() { register(&python{}) }

type python struct{ copying sync.Mutex }

// loadEverything runs what a type checker only reads: each lazy module, and each annotation.
const loadEverything = `
import importlib, pkgutil, sys, typing
sdk = importlib.import_module(sys.argv[1])
for module in pkgutil.walk_packages(sdk.__path__, sdk.__name__ + "."):
    importlib.import_module(module.name)
for name in sdk.types.__all__:
    typing.get_type_hints(getattr(sdk.types, name))
`

func pythonTool(name string) string { return Tools("python", "venv", "bin", name) }

func (*python) Language() string { return "python" }

func (*python) Ready() error {
	if _, err := os.Stat(Tools("python", "installed")); err != nil {
		return errors.New("the Python tools are missing: run make tools-python")
	}
	return nil
}

// copied returns a copy of a folder under Work, where Python and mypy are free to write their caches.
func (p *python) copied(target SDK, source, name string) (string, error) {
	p.copying.Lock()
	defer p.copying.Unlock()
	folder := filepath.Join(target.Work, name)
	if _, err := os.Stat(folder); !errors.Is(err, fs.ErrNotExist) {
		return folder, err
	}
	return folder, os.CopyFS(folder, os.DirFS(source))
}

func (p *python) interpreter(target SDK, args ...string) (Command, error) {
	site, err := p.copied(target, filepath.Join(target.Dir, "src"), "site")
	return Command{
		Args: append([]string{pythonTool("python")}, args...),
		// Bytecode is kept, as it is for an installed package.
		Env: []string{"PYTHONPATH=" + site, "PYTHONDONTWRITEBYTECODE=", "ROP_SDK_PACKAGE=" + target.Input.Package.Python.Package},
		Dir: target.Work,
	}, err
}

func (p *python) Build(ctx context.Context, target SDK) error {
	load, err := p.interpreter(target, "-W", "error", "-c", loadEverything, target.Input.Package.Python.Package)
	if err != nil {
		return err
	}
	if _, err := load.Run(ctx); err != nil {
		return err
	}
	cache, err := p.copied(target, Tools("python", "mypy-cache"), "mypy-cache")
	if err != nil {
		return err
	}
	_, err = Command{Dir: target.Dir, Args: []string{
		pythonTool("mypy"), "--strict", "--python-version", "3.10", "--config-file=", "--cache-dir", cache, "src", "examples",
	}}.Run(ctx)
	return err
}

func (p *python) Lint(ctx context.Context, target SDK) error {
	project, err := p.copied(target, target.Dir, "project")
	if err != nil {
		return err
	}
	for _, args := range [][]string{
		{pythonTool("ruff"), "check", "--no-cache", "--no-respect-gitignore", "src", "examples"},
		{pythonTool("ruff"), "format", "--no-cache", "--no-respect-gitignore", "--diff", "src", "examples"},
		{pythonTool("python"), "-m", "build", "--no-isolation"},
		{pythonTool("twine"), "check", "--strict", "dist/*"},
	} {
		if _, err := (Command{Args: args, Dir: project}).Run(ctx); err != nil {
			return err
		}
	}
	return nil
}

func (p *python) Program(_ context.Context, target SDK, folder string) (Command, error) {
	main, err := filepath.Abs(filepath.Join(folder, "main.py"))
	if err == nil {
		_, err = os.Stat(main)
	}
	if err != nil {
		return Command{}, fmt.Errorf("find the Python program: %w", err)
	}
	return p.interpreter(target, main)
}

func (p *python) Example(_ context.Context, target SDK) (Command, error) {
	return p.interpreter(target, filepath.Join(target.Dir, "examples", "example.py"))
}

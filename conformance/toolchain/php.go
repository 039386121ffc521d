package toolchain

import (
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
)

func init() { register(php{}) }

type php struct{}

// phpArgs starts PHP with no ini file and only the extensions that an SDK may use, so that any
// other that it relies on is missed.
var phpArgs = sync.OnceValues(func() ([]string, error) {
	builtIn, err := exec.Command("php", "-n", "-m").Output()
	if err != nil {
		return nil, err
	}
	args := []string{"php", "-n", "-d", "display_errors=stderr", "-d", "error_reporting=-1", "-d", "memory_limit=1G"}
	for _, extension := range []string{"curl", "xml", "openssl"} {
		if !slices.Contains(strings.Fields(string(builtIn)), extension) {
			args = append(args, "-d", "extension="+extension)
		}
	}
	probe := Command{Args: slices.Concat(args, []string{"-r", "curl_init(); xml_parser_create();"})}
	_, err = probe.Run(context.Background())
	return args, err
})

func (php) Language() string { return "php" }

func (php) Ready() error {
	_, err := phpArgs()
	for _, tool := range []string{"phpcs", "composer"} {
		if err == nil {
			_, err = exec.LookPath(tool)
		}
	}
	if err != nil {
		return fmt.Errorf("run make tools-php: %w", err)
	}
	return nil
}

func (php) Build(ctx context.Context, target SDK) error {
	args, err := phpArgs()
	if err != nil {
		return err
	}
	check := Command{Args: slices.Concat(args, []string{
		"-d", "extension=tokenizer", "-d", "display_startup_errors=0", Root("runtime", "php", "tools", "check.php"),
		target.Input.Package.PHP.Namespace, filepath.Join(target.Dir, "src"), filepath.Join(target.Dir, "examples", "example.php"),
	})}
	_, err = check.Run(ctx)
	return err
}

func (php) Lint(ctx context.Context, target SDK) error {
	// PSR-12 sets only a soft limit on lines, and a spec's names and URLs can be longer than it.
	style := Command{Args: []string{
		"phpcs", "-q", "-s", "--standard=PSR12", "--exclude=Generic.Files.LineLength", "--extensions=php", target.Dir,
	}}
	if _, err := style.Run(ctx); err != nil {
		return err
	}
	validate := Command{
		Args: []string{"composer", "validate", "--no-interaction", "--no-plugins"},
		Env:  []string{"COMPOSER_HOME=" + filepath.Join(target.Work, "composer"), "COMPOSER_DISABLE_NETWORK=1"},
		Dir:  target.Dir,
	}
	_, err := validate.Run(ctx)
	return err
}

// Program runs the folder's main.php with the SDK's classes loadable, and its namespace in SDK_NAMESPACE.
func (p php) Program(_ context.Context, target SDK, folder string) (Command, error) {
	autoloader, err := p.writeAutoloader(target)
	if err != nil {
		return Command{}, err
	}
	args, err := phpArgs()
	return Command{
		Args: slices.Concat(args, []string{"-d", `auto_prepend_file="` + autoloader + `"`, filepath.Join(folder, "main.php")}),
	}, err
}

func (p php) Example(_ context.Context, target SDK) (Command, error) {
	if _, err := p.writeAutoloader(target); err != nil {
		return Command{}, err
	}
	// The example looks for vendor/ beside its own folder, and the SDK's folder must stay as it is.
	source, err := os.ReadFile(filepath.Join(target.Dir, "examples", "example.php"))
	if err != nil {
		return Command{}, err
	}
	program := filepath.Join(target.Work, "examples", "example.php")
	if err := p.write(program, source); err != nil {
		return Command{}, err
	}
	args, err := phpArgs()
	return Command{Args: slices.Concat(args, []string{program})}, err
}

// phpAutoloader does what Composer's would for the SDK, without the time that Composer takes to start.
const phpAutoloader = `<?php
const SDK_NAMESPACE = '%s';
(require '%s')(SDK_NAMESPACE, '%s');
`

func (p php) writeAutoloader(target SDK) (string, error) {
	source, err := filepath.Abs(filepath.Join(target.Dir, "src"))
	if err != nil {
		return "", err
	}
	escape := strings.NewReplacer(`\`, `\\`, `'`, `\'`).Replace
	path := filepath.Join(target.Work, "vendor", "autoload.php")
	return path, p.write(path, fmt.Appendf(nil, phpAutoloader,
		escape(target.Input.Package.PHP.Namespace), escape(Root("runtime", "php", "tools", "autoload.php")), escape(source)))
}

// write leaves a file alone once it is there, since a running program may be reading it.
func (php) write(path string, content []byte) error {
	if _, err := os.Stat(path); err == nil {
		return nil
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		return err
	}
	return os.WriteFile(path, content, 0o644)
}

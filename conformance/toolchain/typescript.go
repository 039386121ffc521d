package toolchain

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

func init() { register(typeScript{}) }

// typeScript works on a copy of the SDK in Work/package, with the installed tools linked above it.
type typeScript struct{}

func (typeScript) Language() string { return "typescript" }

func (typeScript) Ready() error {
	if _, err := exec.LookPath("node"); err != nil {
		return errors.New("install Node.js 20 or later")
	}
	if _, err := os.Stat(nodeTool("tsc")); err != nil {
		return errors.New("the TypeScript tools are missing: run make tools-typescript")
	}
	return nil
}

func nodeTool(name string) string { return Tools("typescript", "node_modules", ".bin", name) }

// compile builds the package once, and returns its folder.
func (typeScript) compile(ctx context.Context, target SDK) (string, error) {
	built := filepath.Join(target.Work, "package")
	if _, err := os.Stat(built); err == nil {
		return built, nil
	}
	modules := filepath.Join(target.Work, "node_modules")
	if err := os.Symlink(Tools("typescript", "node_modules"), modules); err != nil && !errors.Is(err, os.ErrExist) {
		return "", err
	}
	draft, err := os.MkdirTemp(target.Work, "draft")
	if err != nil {
		return "", err
	}
	if err := os.CopyFS(draft, os.DirFS(target.Dir)); err != nil {
		return "", err
	}
	build := []string{"npm", "run", "build", "--offline", "--no-update-notifier", "--logs-max=0"}
	if _, err := (Command{Args: build, Dir: draft}).Run(ctx); err != nil {
		return "", err
	}
	if err := os.Rename(draft, built); err != nil && !errors.Is(err, os.ErrExist) {
		return "", err
	}
	return built, nil
}

// compileConsumer compiles code that uses the built package, with the package's strictness.
func (typeScript) compileConsumer(ctx context.Context, folder, built string, options map[string]any, include string) error {
	config, err := json.Marshal(map[string]any{
		"extends": filepath.Join(built, "tsconfig.json"), "compilerOptions": options, "include": []string{include},
	})
	if err != nil {
		return err
	}
	path := filepath.Join(folder, "tsconfig.consumer.json")
	if err := os.WriteFile(path, config, 0o644); err != nil {
		return err
	}
	_, err = Command{Args: []string{nodeTool("tsc"), "--project", path}, Dir: folder}.Run(ctx)
	return err
}

func (t typeScript) Build(ctx context.Context, target SDK) error {
	built, err := t.compile(ctx, target)
	if err != nil {
		return err
	}
	options := map[string]any{"checkJs": true, "noEmit": true, "rootDir": built}
	if err := t.compileConsumer(ctx, target.Work, built, options, filepath.Join(built, "example.mjs")); err != nil {
		return err
	}
	// The compiler doesn't follow the require behind each group, so load them all.
	const loadGroups = `const { Client } = require("./");
const client = new Client({ url: "http://127.0.0.1/", appKey: "key" });
for (const name of Object.getOwnPropertyNames(Client.prototype)) client[name].constructor;`
	_, err = Command{Args: []string{"node", "--eval", loadGroups}, Dir: built}.Run(ctx)
	return err
}

func (t typeScript) Lint(ctx context.Context, target SDK) error {
	built, err := t.compile(ctx, target)
	if err != nil {
		return err
	}
	for _, args := range [][]string{
		{
			nodeTool("biome"), "ci", "--error-on-warnings", "--colors=off", "--assist-enabled=false",
			"--config-path", Root("runtime", "typescript"), "src", "example.mjs", "finish-build.mjs",
		},
		{nodeTool("publint"), "--strict", "--pack=false"},
	} {
		if _, err := (Command{Args: args, Dir: built}).Run(ctx); err != nil {
			return err
		}
	}
	return nil
}

// Program compiles the folder, whose main.mts imports the SDK as "sdk".
func (t typeScript) Program(ctx context.Context, target SDK, folder string) (Command, error) {
	built, err := t.compile(ctx, target)
	if err != nil {
		return Command{}, err
	}
	program, err := os.MkdirTemp(target.Work, "program")
	if err != nil {
		return Command{}, err
	}
	modules := filepath.Join(program, "node_modules")
	if err := errors.Join(
		os.CopyFS(filepath.Join(program, "src"), os.DirFS(folder)),
		os.Mkdir(modules, 0o755),
		os.Symlink(built, filepath.Join(modules, "sdk")),
	); err != nil {
		return Command{}, fmt.Errorf("copy %s: %w", folder, err)
	}
	options := map[string]any{"rootDir": "src", "outDir": "dist", "declaration": false}
	err = t.compileConsumer(ctx, program, built, options, "src")
	// Through env, a PATH that is added to the command chooses the Node.
	return Command{Args: []string{"env", "node", filepath.Join(program, "dist", "main.mjs")}}, err
}

func (t typeScript) Example(ctx context.Context, target SDK) (Command, error) {
	built, err := t.compile(ctx, target)
	return Command{Args: []string{"node", "example.mjs"}, Dir: built}, err
}

package compat

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/starter"
)

// What a release's folder holds.
const (
	specName      = "platform.yaml"
	moduleAPIName = "module.api"
	sdkAPIName    = "sdk.api"
	ownerFolder   = "owner"

	// In the owner's folder.
	everySettingName = "every-setting.yaml"
	outputFolder     = "out"
	// keptFile is the one generated file that stays beside the manifest. It holds the SDK's version.
	keptFile = "python/pyproject.toml"
	partner  = "acme"
)

// Record fills the folder from today's code, and seals it and the folder of its values with whatever else they hold.
func (r Release) Record(ctx context.Context) error {
	if _, err := os.Stat(r.Path(sealName)); err == nil {
		return fmt.Errorf("%s is already recorded", r)
	}
	scratch, err := os.MkdirTemp("", "ropgen-compat-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if _, err := generate(ctx, generator.Options{Spec: r.Path(specName), Output: scratch, Languages: []string{"go"}}); err != nil {
		return err
	}
	for name, dir := range map[string]string{moduleAPIName: toolchain.Root(), sdkAPIName: filepath.Join(scratch, "go")} {
		module, err := LoadModule(ctx, dir)
		if err != nil {
			return err
		}
		baseline, err := module.Baseline()
		if err != nil {
			return err
		}
		if err := os.WriteFile(r.Path(name), baseline, 0o666); err != nil {
			return err
		}
	}
	if err := r.recordOwnersFiles(ctx, filepath.Join(scratch, "owner")); err != nil {
		return err
	}
	return errors.Join(r.seal(), r.Values().seal())
}

// recordOwnersFiles keeps the starter files, their settings uncommented, and the manifest that those give.
func (r Release) recordOwnersFiles(ctx context.Context, scratch string) error {
	if _, _, err := starter.Write(r.Path(ownerFolder)); err != nil {
		return err
	}
	commented, err := os.ReadFile(r.Path(ownerFolder, "ropgen.yaml"))
	if err != nil {
		return err
	}
	_, settings, _ := strings.Cut(string(commented), "\n\n")
	config := r.Path(ownerFolder, everySettingName)
	if err := os.WriteFile(config, []byte(strings.TrimLeft(strings.ReplaceAll(settings, "\n# ", "\n"), "\n")), 0o666); err != nil {
		return err
	}
	options := generator.Options{Spec: r.Path(ownerFolder, starter.SpecName), Config: config, Partner: partner, Output: scratch}
	if _, err := generate(ctx, options); err != nil {
		return err
	}
	for _, name := range []string{output.ManifestName, keptFile} {
		content, err := os.ReadFile(filepath.Join(scratch, name))
		if err != nil {
			return err
		}
		kept := r.Path(ownerFolder, outputFolder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(kept), 0o777), os.WriteFile(kept, content, 0o666)); err != nil {
			return err
		}
	}
	return nil
}

// generate runs today's generator, and puts its diagnostics into any error.
func generate(ctx context.Context, options generator.Options) (*generator.Result, error) {
	var diags diag.List
	result, err := generator.Generate(ctx, options, &diags)
	if err != nil {
		var printed strings.Builder
		diags.Print(&printed)
		return nil, fmt.Errorf("generate from %s: %w\n%s", options.Spec, err, &printed)
	}
	return result, nil
}

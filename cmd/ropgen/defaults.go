package main

import (
	"cmp"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
)

// mayTake is takes for one argument that ropgen.yaml can stand in for.
func mayTake(name string) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		if len(args) == 0 {
			return nil
		}
		return takes(name)(cmd, args)
	}
}

// readSettings reads the given file, or else the first ropgen.yaml in the folders.
func readSettings(cmd *cobra.Command, configPath string, folders ...string) (*config.Config, error) {
	var diags diag.List
	settings := config.Load(cmp.Or(configPath, config.Find(folders...)), &diags)
	if diags.Failed() { // Otherwise the command's own reading reports any warnings.
		return nil, report(cmd, &diags)
	}
	return settings, nil
}

// missing is the error for an argument that neither the command line nor the settings give.
func missing(argument, key string, settings *config.Config) error {
	return wrongCallf("%s is missing; give it, or set %s in %s", argument, key, cmp.Or(settings.Path, "a "+config.FileName+" in this folder"))
}

// findSpec returns the argument or, with none, the spec that the settings name. It then points configPath
// at those settings, so that no others beside the spec take their place.
func findSpec(cmd *cobra.Command, args []string, configPath *string) (string, error) {
	if len(args) > 0 {
		return args[0], nil
	}
	settings, err := readSettings(cmd, *configPath, ".")
	if err != nil {
		return "", err
	}
	if *configPath = settings.Path; settings.SpecPath == "" {
		return "", missing("SPEC", "spec", settings)
	}
	return settings.SpecPath, nil
}

// findOutput returns the folder that the settings name for a spec's SDKs. Another spec's mustn't replace them.
func findOutput(cmd *cobra.Command, spec, configPath string) (string, error) {
	settings, err := readSettings(cmd, configPath, filepath.Dir(spec), ".")
	switch {
	case err != nil:
		return "", err
	case settings.Output == "":
		return "", missing("--output", "output", settings)
	case settings.SpecPath != "" && !isSameFile(spec, settings.SpecPath):
		return "", wrongCallf("--output is missing; the folder that %s names is for %s", settings.Path, settings.SpecPath)
	default:
		return settings.Output, nil
	}
}

func isSameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return a == b || os.SameFile(first, second)
}

// findSDKs returns the argument or, with none, the output folder of the settings, as findSpec does.
func findSDKs(cmd *cobra.Command, args []string, configPath *string) (string, error) {
	if len(args) > 0 {
		return args[0], nil
	}
	settings, err := readSettings(cmd, *configPath, ".")
	switch {
	case err != nil:
		return "", err
	case settings.Output == "":
		return "", missing("DIR", "output", settings)
	case len(settings.Partners) > 0:
		return "", wrongCallf("DIR is missing; since %s has partners, name the folder: %s, or a partner's", settings.Path, settings.Output)
	default:
		*configPath = settings.Path
		return settings.Output, nil
	}
}

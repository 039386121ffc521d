package main

import (
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
)

func languagesFlag(cmd *cobra.Command, languages *[]string, byDefault string) {
	cmd.Flags().StringSliceVar(languages, "lang", nil,
		"`languages`, from "+strings.Join(generator.Languages(), ",")+" (default "+byDefault+")")
	_ = cmd.RegisterFlagCompletionFunc("lang", cobra.FixedCompletions(generator.Languages(), cobra.ShellCompDirectiveNoFileComp))
}

func checkLanguages(cmd *cobra.Command, languages []string) error {
	if cmd.Flags().Changed("lang") && len(languages) == 0 {
		return wrongCallf("--lang names no language")
	}
	if _, err := generator.Backends(languages...); err != nil {
		return wrongCall{err}
	}
	return nil
}

func configFlag(cmd *cobra.Command, path *string, byDefault string) {
	cmd.Flags().StringVar(path, "config", "", "the settings `file` (default ropgen.yaml "+byDefault+")")
}

// refuseEmpty stops an unset shell variable from passing for the default, which for --partner
// would hand one partner every method.
func refuseEmpty(cmd *cobra.Command, names ...string) error {
	for _, name := range names {
		if flag := cmd.Flags().Lookup(name); flag.Changed && flag.Value.String() == "" {
			return wrongCallf("--%s is empty", name)
		}
	}
	return nil
}

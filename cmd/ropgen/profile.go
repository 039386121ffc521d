package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

func init() { commands = append(commands, profileCommand) }

func profileCommand() *cobra.Command {
	return &cobra.Command{
		Use:       "profile [NAME]",
		Short:     "List the presets, or print one as an x-rop block to paste into a spec",
		Example:   "  ropgen profile\n  ropgen profile jd",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: profile.Presets(),
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return listPresets(cmd)
			}
			text, err := profile.Source(args[0])
			if err != nil {
				return wrongCall{err}
			}
			fmt.Fprintf(cmd.OutOrStdout(), "x-rop:\n  profile: %s\n", args[0])
			for line := range strings.Lines(text) {
				fmt.Fprint(cmd.OutOrStdout(), "  ", line)
			}
			return nil
		},
	}
}

// listPresets describes each by the comment that starts its file.
func listPresets(cmd *cobra.Command) error {
	for _, name := range profile.Presets() {
		text, err := profile.Source(name)
		if err != nil {
			return err
		}
		about, _, _ := strings.Cut(text, "\n")
		fmt.Fprintf(cmd.OutOrStdout(), "%-11s %s\n", name, strings.TrimPrefix(about, "# "))
	}
	return nil
}

func profileFlag(cmd *cobra.Command, name *string, usage string) {
	cmd.Flags().StringVar(name, "profile", profile.Default, usage+": "+strings.Join(profile.Presets(), ", "))
	_ = cmd.RegisterFlagCompletionFunc("profile", cobra.FixedCompletions(profile.Presets(), cobra.ShellCompDirectiveNoFileComp))
}

// checkProfile doesn't repeat the name, since it may be a secret in the wrong place.
func checkProfile(name string) error {
	if _, err := profile.Source(name); err != nil {
		return wrongCallf("--profile names no preset; %s", diag.Advise(name, profile.Presets()))
	}
	return nil
}

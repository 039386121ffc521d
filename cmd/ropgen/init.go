package main

import (
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/starter"
	"github.com/ropgen/ropgen/internal/base/interrupt"
	"github.com/ropgen/ropgen/internal/base/shell"
)

func init() { commands = append(commands, initCommand) }

func initCommand() *cobra.Command {
	var preset string
	cmd := &cobra.Command{
		Use:   "init [DIR]",
		Short: "Write a small spec and a ropgen.yaml to start from",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := checkProfile(preset); err != nil {
				return err
			}
			dir := filepath.Clean(filepath.Join(args...))
			interrupt.Postpone(cmd.Context())
			created, kept, err := starter.WriteFor(dir, preset)
			for _, path := range created {
				fmt.Fprintf(cmd.OutOrStdout(), "Created %s\n", path)
			}
			for _, path := range kept {
				fmt.Fprintf(cmd.OutOrStdout(), "Kept %s, which was already there\n", path)
			}
			if spec := filepath.Join(dir, starter.SpecName); cmd.Flags().Changed("profile") && slices.Contains(kept, spec) {
				fmt.Fprintf(cmd.ErrOrStderr(), "warning: --profile changed nothing in %s; `ropgen profile %s` prints the block to put there\n", spec, preset)
			}
			switch settings := filepath.Join(dir, config.FileName); {
			case err != nil:
			case !slices.Contains(created, settings):
				fmt.Fprintf(cmd.OutOrStdout(), "Next: ropgen generate %s -o sdk\n", shell.Quote(filepath.Join(dir, starter.SpecName)))
			case dir == ".":
				fmt.Fprintln(cmd.OutOrStdout(), "Next: ropgen generate")
			default:
				fmt.Fprintf(cmd.OutOrStdout(), "Next: cd %s && ropgen generate\n", shell.Quote(dir))
			}
			return err
		},
	}
	profileFlag(cmd, &preset, "the gateway's `preset`")
	return cmd
}

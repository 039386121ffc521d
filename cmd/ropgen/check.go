package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
)

func init() { commands = append(commands, checkCommand) }

func checkCommand() *cobra.Command {
	var configPath string
	cmd := &cobra.Command{
		Use:   "check [SPEC]",
		Short: "Report the faults and warnings of a spec and its ropgen.yaml",
		Args:  mayTake("SPEC"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := refuseEmpty(cmd, "config"); err != nil {
				return err
			}
			spec, err := findSpec(cmd, args, &configPath)
			if err != nil {
				return err
			}
			var diags diag.List
			progress := showProgress(cmd.ErrOrStderr(), readingSpec)
			project := generator.Load(spec, configPath, &diags)
			if project != nil {
				project.Check(&diags)
			}
			progress.stop()
			if err := report(cmd, &diags); err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "%s: %s, no faults, %s.\n",
				spec, sdk.Count(len(project.API.Methods), "method"), sdk.Count(len(diags.Warnings), "warning"))
			return nil
		},
	}
	configFlag(cmd, &configPath, "beside SPEC, else in this folder")
	return cmd
}

package main

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/starter"
)

func init() { commands = append(commands, initCommand) }

func initCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "init [DIR]",
		Short: "Write a small spec and a ropgen.yaml to start from",
		Args:  cobra.MaximumNArgs(1),
		RunE: func(cmd *cobra.Command, args []string) error {
			dir := filepath.Clean(filepath.Join(args...))
			created, kept, err := starter.Write(dir)
			for _, path := range created {
				fmt.Fprintf(cmd.OutOrStdout(), "Created %s\n", path)
			}
			for _, path := range kept {
				fmt.Fprintf(cmd.OutOrStdout(), "Kept %s, which was already there\n", path)
			}
			if err == nil {
				fmt.Fprintf(cmd.OutOrStdout(), "Next: ropgen generate %s -o sdk\n", filepath.Join(dir, starter.SpecName))
			}
			return err
		},
	}
}

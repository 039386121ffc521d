package main

import (
	"maps"
	"slices"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/platform/profile"
)

func init() { commands = append(commands, schemaCommand) }

func schemaCommand() *cobra.Command {
	schemas := map[string]func() []byte{config.FileName: config.Schema, "x-rop": profile.Schema, "spec": profile.SpecSchema}
	names := slices.Sorted(maps.Keys(schemas))
	return &cobra.Command{
		Use:   "schema [NAME]",
		Short: "Print the JSON Schema of ropgen.yaml or x-rop, for an editor",
		Long: `Print a JSON Schema, with which an editor completes and checks settings. NAME is one of:

  ropgen.yaml   the settings file; this is the default
  x-rop         the block that describes a gateway
  spec          a whole spec, of which only the x-rop blocks are checked`,
		Example:   "  ropgen schema > ropgen.schema.json",
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: names,
		RunE: func(cmd *cobra.Command, args []string) error {
			name := config.FileName
			if len(args) > 0 {
				name = args[0]
			}
			if schemas[name] == nil {
				return wrongCallf("there is no schema %q; %s", name, diag.Advise(name, names))
			}
			_, err := cmd.OutOrStdout().Write(schemas[name]())
			return err
		},
	}
}

package main

import (
	"fmt"
	"net/url"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/internal/importer/draft"
	"github.com/ropgen/ropgen/internal/interrupt"
)

func init() { commands = append(commands, importCommand) }

// importers is filled by each importer's own file.
var importers []func() *cobra.Command

func importCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "import",
		Short: "Write a spec from what a platform already has",
		Args:  cobra.NoArgs,
		RunE:  func(*cobra.Command, []string) error { return wrongCallf("name what to import") },
	}
	cmd.PersistentFlags().StringP("output", "o", "", "the spec `file` to write: JSON if it ends in .json, else YAML")
	cmd.PersistentFlags().Bool("force", false, "replace the file if it exists")
	for _, importer := range importers {
		cmd.AddCommand(importer())
	}
	return cmd
}

// runImport writes the spec that read returns, unless it reports a fault. The summary is such as "3 methods".
func runImport(cmd *cobra.Command, read func(*diag.List) (spec *draft.Map, summary string, err error)) error {
	path, _ := cmd.Flags().GetString("output")
	force, _ := cmd.Flags().GetBool("force")
	if path == "" {
		return wrongCallf("name the file to write with -o")
	}
	if err := draft.CheckTarget(path, force); err != nil {
		return err
	}
	interrupt.Postpone(cmd.Context())
	var diags diag.List
	spec, summary, err := read(&diags)
	if reported := report(cmd, &diags); err == nil {
		err = reported
	}
	if err == nil {
		err = cmd.Context().Err()
	}
	if err == nil {
		err = draft.Write(path, spec, force)
	}
	if err == nil {
		fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s: %s\n", path, summary)
	}
	return err
}

// checkGatewayURL allows an empty address.
func checkGatewayURL(address string) error {
	parsed, err := url.Parse(address)
	if address != "" && (err != nil || parsed.Host == "" || parsed.User != nil || parsed.Scheme != "http" && parsed.Scheme != "https") {
		return wrongCallf("--url must be an http or https URL with no password, such as https://api.example.com/router")
	}
	return nil
}

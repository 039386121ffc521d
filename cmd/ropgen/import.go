package main

import (
	"cmp"
	"context"
	"fmt"
	"net/url"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/base/interrupt"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java"
)

func init() { commands = append(commands, importCommand) }

// importers is filled by each importer's own file.
var importers []func() *cobra.Command

// maxChanges is how many changes --check lists before it counts the rest.
const maxChanges = 20

// An importReader makes a spec to replace the one at a path, which need not exist. The summary is such as "3 methods".
type importReader func(ctx context.Context, previous string, diags *diag.List) (spec *draft.Map, summary string, err error)

func importCommand() *cobra.Command {
	var configPath string
	cmd := &cobra.Command{
		Use:   "import",
		Short: "Write a spec from what a platform already has",
		Long: "Write a spec from what a platform already has.\n" +
			"With no subcommand, it imports what import names in ropgen.yaml, and replaces the file that spec names.",
		Args: cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error { return repeatImport(cmd, configPath) },
	}
	configFlag(cmd, &configPath, "in this folder")
	cmd.PersistentFlags().StringP("output", "o", "", "the spec `file` to write: JSON if it ends in .json, else YAML")
	cmd.PersistentFlags().Bool("force", false, "replace the file if it exists")
	cmd.PersistentFlags().Bool("check", false, "write nothing, and fail if the file differs from what would be written")
	for _, importer := range importers {
		cmd.AddCommand(importer())
	}
	return cmd
}

// repeatImport runs the import that the settings describe.
func repeatImport(cmd *cobra.Command, configPath string) error {
	if err := refuseEmpty(cmd, "config", "output"); err != nil {
		return err
	}
	settings, err := readSettings(cmd, configPath, ".")
	if err != nil {
		return err
	}
	var read importReader
	switch from := settings.Import; {
	case from.Java != "":
		read = readJava(java.Options{Dir: from.Java, ClassPath: from.ClassPath, URL: from.URL, KeepTitle: true})
	case from.Top != "":
		read = readTop(from.Top, from.URL)
	default:
		return wrongCallf("name what to import, or set import in %s", cmp.Or(settings.Path, "a "+config.FileName+" in this folder"))
	}
	if settings.SpecPath == "" && !cmd.Flags().Changed("output") {
		return missing("--output", "spec", settings)
	}
	return runImport(cmd, settings.SpecPath, read)
}

// runImport writes or checks the spec that read returns, unless it reports a fault. The file is the one that -o names, or
// else ownSpec, which the settings say is imported and so needs no --force.
func runImport(cmd *cobra.Command, ownSpec string, read importReader) error {
	output, _ := cmd.Flags().GetString("output")
	force, _ := cmd.Flags().GetBool("force")
	check, _ := cmd.Flags().GetBool("check")
	path := cmp.Or(output, ownSpec)
	if path == "" {
		return wrongCallf("name the file to write with -o")
	}
	force = force || output == ""
	if err := draft.CheckTarget(path, force || check); err != nil {
		return err
	}
	var diags diag.List
	spec, summary, err := read(cmd.Context(), cmp.Or(ownSpec, path), &diags)
	if cmd.Context().Err() != nil {
		return cmd.Context().Err()
	}
	if check && err == nil && !diags.Failed() {
		return checkImport(cmd, path, spec)
	}
	if err = cmp.Or(err, report(cmd, &diags)); err != nil {
		return err
	}
	interrupt.Postpone(cmd.Context()) // Write has a staging folder to remove.
	if err = draft.Write(path, spec, force); err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Wrote %s: %s\n", path, summary)
	return nil
}

// checkImport fails if the file at path is stale. It leaves out the import's warnings, which would bury the changes.
func checkImport(cmd *cobra.Command, path string, spec *draft.Map) error {
	var diags diag.List
	changes, err := draft.Changes(path, spec, &diags)
	if err = cmp.Or(err, report(cmd, &diags)); err != nil {
		return err
	}
	if len(changes) == 0 {
		fmt.Fprintf(cmd.OutOrStdout(), "%s is up to date\n", path)
		return nil
	}
	for _, change := range changes[:min(len(changes), maxChanges)] {
		fmt.Fprintln(cmd.OutOrStdout(), change)
	}
	return fmt.Errorf("%s is stale, by %s; import it again, and keep edits of your own in an overlay", path, sdk.Count(len(changes), "change"))
}

// checkGatewayURL allows an empty address.
func checkGatewayURL(address string) error {
	parsed, err := url.Parse(address)
	if address != "" && (err != nil || parsed.Host == "" || parsed.User != nil || parsed.Scheme != "http" && parsed.Scheme != "https") {
		return wrongCallf("--url must be an http or https URL with no password, such as https://api.example.com/router")
	}
	return nil
}

package main

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/diff"
	"github.com/ropgen/ropgen/generator/sdk"
)

func init() { commands = append(commands, diffCommand) }

func diffCommand() *cobra.Command {
	var options generator.CompareOptions
	var asJSON, asMarkdown, checkVersion bool
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "List what changed between two specs, and exit 1 if it breaks partners",
		Args:  takes("OLD", "NEW"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmp.Or(checkLanguages(cmd, options.Languages), refuseEmpty(cmd, "partner", "config", "old-config")); err != nil {
				return err
			}
			if asJSON && asMarkdown {
				return wrongCallf("choose one of --json and --markdown")
			}
			options.Old, options.New = args[0], args[1]
			var diags diag.List
			progress := showProgress(cmd.ErrOrStderr(), "Comparing the specs")
			changes, err := generator.Compare(options, &diags)
			progress.stop()
			if err := cmp.Or(report(cmd, &diags), err); err != nil {
				return err
			}
			switch {
			case asJSON:
				encoder := json.NewEncoder(cmd.OutOrStdout())
				encoder.SetIndent("", "  ")
				err = encoder.Encode(changes)
			case asMarkdown:
				printReleaseNotes(cmd.OutOrStdout(), changes)
			default:
				printChanges(cmd.OutOrStdout(), changes)
			}
			switch {
			case err != nil:
				return err
			case checkVersion && len(changes.VersionFaults) > 0:
				return errors.New(strings.Join(changes.VersionFaults, "; "))
			case checkVersion:
				fmt.Fprintf(cmd.ErrOrStderr(), "The version, %s, is high enough.\n", changes.NewVersion)
			case changes.Breaking:
				return errReported
			}
			return nil
		},
	}
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the report as JSON")
	cmd.Flags().BoolVar(&asMarkdown, "markdown", false, "print the changes as release notes")
	cmd.Flags().BoolVar(&checkVersion, "check-version", false, "exit 1 only if the version isn't raised as far as the changes need")
	cmd.Flags().StringVar(&options.Partner, "partner", "", "only what affects the partner of this `name`")
	languagesFlag(cmd, &options.Languages, "all")
	configFlag(cmd, &options.Config, "beside NEW, else in this folder")
	cmd.Flags().StringVar(&options.OldConfig, "old-config", "", "the settings `file` of OLD (default ropgen.yaml beside OLD, else that of NEW)")
	return cmd
}

func printChanges(w io.Writer, report *diff.Report) {
	if len(report.Changes) == 0 {
		fmt.Fprintln(w, "No changes. Version step: none.")
		return
	}
	headings := map[diff.Step]string{diff.Major: "Breaks partners:", diff.Minor: "Additions:", diff.Patch: "Other changes:"}
	for i, change := range report.Changes {
		if i == 0 || change.Step != report.Changes[i-1].Step {
			fmt.Fprintln(w, headings[change.Step])
		}
		fmt.Fprintf(w, "  %s: %s\n", change.Where, change.Message)
	}
	fmt.Fprintf(w, "Version step: %s, from %s to %s.\n", report.Step, report.OldVersion, report.NextVersion)
}

func printReleaseNotes(w io.Writer, report *diff.Report) {
	title := report.NewVersion
	if title == report.OldVersion && len(report.Changes) > 0 {
		title = "Unreleased"
	}
	fmt.Fprintf(w, "## %s\n", title)
	if len(report.Changes) == 0 {
		fmt.Fprintln(w, "\nNo changes to the API.")
	}
	headings := map[diff.Step]string{diff.Major: "Breaking changes", diff.Minor: "Additions", diff.Patch: "Other changes"}
	for i, change := range report.Changes {
		if i == 0 || change.Step != report.Changes[i-1].Step {
			fmt.Fprintf(w, "\n### %s\n\n", headings[change.Step])
		}
		fmt.Fprintf(w, "- %s\n", sdk.Markdown(change.Where+": "+change.Message))
	}
}

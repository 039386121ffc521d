package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"text/tabwriter"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/output"
	"github.com/ropgen/ropgen/generator/reference"
	"github.com/ropgen/ropgen/generator/sdk"
)

func init() { commands = append(commands, generateCommand) }

func generateCommand() *cobra.Command {
	var options generator.Options
	cmd := &cobra.Command{
		Use:   "generate [SPEC] [-o DIR]",
		Short: "Write the SDKs and their reference",
		Example: `  ropgen generate   # with spec and output set in ropgen.yaml
  ropgen generate openapi.yaml -o sdk
  ropgen generate openapi.yaml -o sdk --lang go,python --check
  ropgen generate openapi.yaml -o sdk-acme --partner acme`,
		Args: mayTake("SPEC"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmp.Or(checkLanguages(cmd, options.Languages), refuseEmpty(cmd, "output", "partner", "config")); err != nil {
				return err
			}
			if err := fillPaths(cmd, args, &options); err != nil {
				return err
			}
			return generate(cmd, options)
		},
	}
	flags := cmd.Flags()
	flags.StringVarP(&options.Output, "output", "o", "", "the `folder` that gets a folder for each language (default output in ropgen.yaml)")
	languagesFlag(cmd, &options.Languages, "all")
	configFlag(cmd, &options.Config, "beside SPEC, else in this folder")
	flags.StringVar(&options.Partner, "partner", "", "only what the partner of this `name` may call, under its package names")
	flags.StringArrayVar(&options.Include, "include", nil, "only the methods that match a `glob`: user.*, user.add@2.0 or tag:orders; may be repeated")
	flags.BoolVar(&options.Check, "check", false, "write nothing, and exit 1 if the output is stale")
	flags.BoolVar(&options.Force, "force", false, "discard edits made to generated files")
	_ = cmd.MarkFlagDirname("output")
	cmd.MarkFlagsMutuallyExclusive("check", "force")
	return cmd
}

func fillPaths(cmd *cobra.Command, args []string, options *generator.Options) (err error) {
	if options.Spec, err = findSpec(cmd, args, &options.Config); err != nil || options.Output != "" {
		return err
	}
	if options.Partner != "" || len(options.Include) > 0 {
		return wrongCallf("--output is missing; --partner and --include need it, so that a part doesn't replace the whole platform's SDKs")
	}
	options.Output, err = findOutput(cmd, options.Spec, options.Config)
	return err
}

func generate(cmd *cobra.Command, options generator.Options) error {
	collectLess()
	if cache, err := os.UserCacheDir(); err == nil {
		options.Cache = filepath.Join(cache, "ropgen")
	}
	var diags diag.List
	progress := showProgress(cmd.ErrOrStderr(), readingSpec)
	options.Progress = progress.rendered
	if summary, warnings := generator.Repeat(cmd.Context(), options); summary != nil {
		progress.stop()
		fmt.Fprint(cmd.ErrOrStderr(), warnings)
		return summarise(cmd.OutOrStdout(), options.Output, summary)
	}
	result, err := generator.Generate(cmd.Context(), options, &diags)
	progress.stop()
	if err := cmp.Or(report(cmd, &diags), err); err != nil {
		return err
	}
	if options.Check {
		return reportStale(cmd, options.Output, result.Changes)
	}
	return summarise(cmd.OutOrStdout(), options.Output, result.Summary())
}

func reportStale(cmd *cobra.Command, dir string, changes []output.Change) error {
	const mostShown = 20
	states := map[output.Action]string{
		output.Created: "is missing", output.Updated: "is out of date", output.Removed: "is no longer generated",
	}
	stale := 0
	for _, change := range changes {
		if change.Action == output.Unchanged {
			continue
		}
		if stale++; stale <= mostShown {
			fmt.Fprintf(cmd.ErrOrStderr(), "%s: %s\n", filepath.Join(dir, change.Path), states[change.Action])
		}
	}
	if stale > 0 {
		return fmt.Errorf("%s is stale in %s; run the same command without --check", dir, sdk.Count(stale, "file"))
	}
	fmt.Fprintf(cmd.OutOrStdout(), "%s is up to date.\n", dir)
	return nil
}

func summarise(w io.Writer, dir string, summary *generator.Summary) error {
	tallies := map[string]map[output.Action]int{}
	for _, change := range summary.Changes {
		part, _, _ := strings.Cut(change.Path, "/")
		if tallies[part] == nil {
			tallies[part] = map[output.Action]int{}
		}
		tallies[part][change.Action]++
	}
	fmt.Fprintf(w, "Generated %s in %s:\n", sdk.Count(summary.Methods, "method"), sdk.Count(summary.Groups, "group"))
	table := tabwriter.NewWriter(w, 0, 0, 2, ' ', 0)
	for _, part := range append(generator.Languages(), reference.PageName) {
		var counts []string
		for _, action := range []output.Action{output.Created, output.Updated, output.Removed, output.Unchanged} {
			if count := tallies[part][action]; count > 0 {
				counts = append(counts, sdk.Count(count, "file")+" "+string(action))
			}
		}
		if len(counts) > 0 {
			fmt.Fprintf(table, "  %s\t%s\t%s\n", filepath.Join(dir, part), summary.Packages[part], strings.Join(counts, ", "))
		}
	}
	return table.Flush()
}

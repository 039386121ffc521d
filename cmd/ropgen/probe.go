package main

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/command/call"
	"github.com/ropgen/ropgen/internal/command/probe"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func init() { commands = append(commands, probeCommand) }

type probeFlags struct {
	config, partner string
	include         []string
	timeout         time.Duration
	dryRun          bool
}

func probeCommand() *cobra.Command {
	var f probeFlags
	cmd := &cobra.Command{
		Use:   "probe [SPEC]",
		Short: "Call a gateway's safe methods, and report where the spec has drifted from it",
		Long: `Call a gateway's safe methods, and report where the spec has drifted from it.

It calls each method that is a GET or is marked x-rop-idempotent, and whose required values have
examples: once each, and one at a time. It calls no other, and lists what it skipped.

It reads ROP_URL, ROP_APP_KEY, ROP_APP_SECRET and ROP_SESSION. The report goes to standard error, and
an overlay that mends the spec to standard output. It exits 1 if it finds a fault, or can call nothing.`,
		Example: `  ropgen probe openapi.yaml --dry-run
  ropgen probe openapi.yaml --include 'order.*' > drift.yaml`,
		Args: mayTake("SPEC"),
		RunE: f.run,
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.dryRun, "dry-run", false, "send nothing, and list what would be called")
	flags.StringVar(&f.partner, "partner", "", "only the methods of the partner with this `name`")
	flags.StringArrayVar(&f.include, "include", nil, "only the methods that match a `glob`; may be repeated")
	flags.DurationVar(&f.timeout, "timeout", 30*time.Second, "the limit on each call")
	configFlag(cmd, &f.config, "beside SPEC, else in this folder")
	return cmd
}

func (f *probeFlags) run(cmd *cobra.Command, args []string) error {
	if err := refuseEmpty(cmd, "config", "partner"); err != nil {
		return err
	}
	spec, err := findSpec(cmd, args, &f.config)
	if err != nil {
		return err
	}
	var diags diag.List
	var selected *model.API
	var results []probe.Result
	stderr := cmd.ErrOrStderr()
	progress := showProgress(stderr, readingSpec)
	project := generator.LoadMethods(spec, f.config, func(method *model.Method) bool {
		results = append(results, probe.Result{Method: method, Status: probe.Skipped, Lines: []string{"ropgen can't carry it; ropgen check says why"}})
		return false
	}, &diags)
	progress.stop()
	if project != nil {
		selected = project.Select(f.partner, f.include, &diags)
	}
	if selected == nil { // Warnings alone are left to check, since they would bury the report.
		return report(cmd, &diags)
	}
	if f.partner != "" || len(f.include) > 0 {
		results = nil
	}
	tell := func(result probe.Result) { result.Print(stderr) }
	for _, result := range results {
		tell(result)
	}
	options := probe.Options{DryRun: f.dryRun, Client: []rop.Option{rop.WithTimeout(f.timeout)}}
	probed, err := probe.Run(cmd.Context(), project.API, selected.Methods, options, tell)
	if errors.As(err, new(call.Mistake)) {
		return wrongCall{err}
	} else if err != nil {
		return err
	}
	verdict := summarize(cmd, append(results, probed...))
	mending, err := probe.Mend(cmd.Context(), spec, project.Config.Spec, probed)
	if err == nil {
		err = printMending(cmd, mending)
	}
	if err != nil {
		return err
	}
	return verdict
}

// summarize prints the counts, and returns an error unless some method was called and none had a fault.
func summarize(cmd *cobra.Command, results []probe.Result) error {
	counts := map[probe.Status]int{}
	for _, result := range results {
		counts[result.Status]++
	}
	var parts []string
	for _, status := range []probe.Status{probe.Planned, probe.OK, probe.Drifted, probe.Refused, probe.Failed, probe.Skipped} {
		if counts[status] > 0 {
			parts = append(parts, fmt.Sprintf("%s %d", status, counts[status]))
		}
	}
	fmt.Fprintf(cmd.ErrOrStderr(), "\n%s: %s.\n", sdk.Count(len(results), "method"), strings.Join(parts, ", "))
	switch {
	case counts[probe.Skipped] == len(results):
		return errors.New("no method can be called: mark those that only read with x-rop-idempotent, and give their required values examples")
	case counts[probe.Drifted]+counts[probe.Refused]+counts[probe.Failed] > 0:
		return errReported
	default:
		return nil
	}
}

func printMending(cmd *cobra.Command, mending probe.Mending) error {
	if mending.Overlay == nil {
		return nil
	}
	stderr := cmd.ErrOrStderr()
	if len(mending.Left) > 0 {
		fmt.Fprintln(stderr, "\nThe overlay can't mend these, so edit the spec:")
	}
	for _, result := range mending.Left {
		result.Print(stderr)
	}
	fmt.Fprintln(stderr, "\nReview this overlay, save it, and list it last under overlays in ropgen.yaml.")
	_, err := cmd.OutOrStdout().Write(mending.Overlay)
	return err
}

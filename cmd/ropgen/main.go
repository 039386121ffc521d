// Command ropgen generates SDKs for platforms in the style of Rop and Taobao.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/spec"
	"github.com/ropgen/ropgen/internal/base/interrupt"
)

const (
	exitFaults    = 1
	exitWrongCall = 2

	interrupted = "ropgen: interrupted"
)

// errReported is a failure that the command has already explained.
var errReported = generator.ErrFaults

// wrongCall is a mistake on the command line, as opposed to a fault in what it names.
type wrongCall struct{ error }

func wrongCallf(format string, args ...any) error { return wrongCall{fmt.Errorf(format, args...)} }

// commands is filled by each command's own file.
var commands []func() *cobra.Command

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // A second interrupt ends the process at once.
	if !interrupt.Run(ctx, func(ctx context.Context) { os.Exit(run(ctx, os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }) {
		time.AfterFunc(time.Second, func() { os.Exit(exitFaults) }) // Standard error may be a full pipe.
		if canRedraw(os.Stderr) {
			fmt.Fprint(os.Stderr, clearLine)
		}
		fmt.Fprintln(os.Stderr, interrupted)
		os.Exit(exitFaults)
	}
}

func run(ctx context.Context, args []string, stdin io.Reader, stdout, stderr io.Writer) (status int) {
	defer func() {
		if cause := recover(); cause != nil {
			fmt.Fprintf(stderr, "ropgen: internal error: %v\nPlease report this with the command and its input.\n", cause)
			status = exitFaults
		}
	}()
	started := false
	root := &cobra.Command{
		Use:           "ropgen",
		Short:         "Generate Go, Java, Python, TypeScript and PHP SDKs for a Rop or Taobao style platform",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
		PersistentPreRunE: func(cmd *cobra.Command, _ []string) error {
			err := errors.Join(cmd.ValidateRequiredFlags(), cmd.ValidateFlagGroups())
			started = err == nil
			return err
		},
	}
	for _, command := range commands {
		root.AddCommand(command())
	}
	root.SetArgs(args)
	root.SetIn(stdin)
	root.SetOut(stdout)
	root.SetErr(stderr)
	refuseUnknownShells(root)

	switch cmd, err := root.ExecuteContextC(ctx); {
	case err == nil:
		return 0
	case !started || errors.As(err, new(wrongCall)):
		fmt.Fprintf(stderr, "ropgen: %v\nRun '%s --help' for usage.\n", err, cmd.CommandPath())
		return exitWrongCall
	case errors.Is(err, context.Canceled):
		fmt.Fprintln(stderr, interrupted)
	case !errors.Is(err, errReported):
		fmt.Fprintf(stderr, "ropgen: %v\n", err)
	}
	return exitFaults
}

// refuseUnknownShells stops cobra from printing its help, with success, where a script was asked for.
func refuseUnknownShells(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	if completion, _, err := root.Find([]string{"completion"}); err == nil {
		completion.Args = cobra.ArbitraryArgs
		completion.RunE = func(*cobra.Command, []string) error {
			return wrongCallf("name a shell: bash, zsh, fish or powershell")
		}
	}
}

// takes demands exactly the named arguments.
func takes(names ...string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		if len(args) < len(names) {
			return fmt.Errorf("%s is missing", names[len(args)])
		} else if len(args) > len(names) {
			return fmt.Errorf("%q is one argument too many", args[len(names)])
		}
		return nil
	}
}

// report prints the diagnostics, and returns errReported if any is a fault.
func report(cmd *cobra.Command, diags *diag.List) error {
	diags.Print(cmd.ErrOrStderr())
	if diags.Failed() {
		return errReported
	}
	return nil
}

// loadSpec loads a spec with the overlays and exclusions of its ropgen.yaml, for a command that needs no other setting.
// Faults in a file that has neither, and that nobody named, are only warnings.
func loadSpec(cmd *cobra.Command, path, configPath string) (*model.API, error) {
	var diags diag.List
	options := config.Load(cmp.Or(configPath, config.Find(filepath.Dir(path), ".")), &diags).Spec
	if configPath == "" && len(options.Overlays)+len(options.Exclude) == 0 {
		for _, fault := range diags.Faults {
			diags.Warnf(fault.At, "faults in settings that are not used", "the spec is read with no overlays, since its settings have a fault: %s", fault.Message)
		}
		diags.Faults = nil
	}
	progress := showProgress(cmd.ErrOrStderr(), readingSpec)
	api := spec.LoadWith(path, options, &diags)
	progress.stop()
	return api, report(cmd, &diags)
}

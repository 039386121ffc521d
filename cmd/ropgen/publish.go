package main

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/ropgen/ropgen/generator/config"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/publish"
	"github.com/ropgen/ropgen/internal/base/interrupt"
)

func init() { commands = append(commands, publishCommand) }

func publishCommand() *cobra.Command {
	var options publish.Options
	var configPath string
	cmd := &cobra.Command{
		Use:   "publish [DIR]",
		Short: "Build the SDKs in a folder and upload them to the targets in ropgen.yaml",
		Long: `Build the SDKs in a folder and upload them to the targets in ropgen.yaml.

Nothing is uploaded until every package has built. Run it again after a failure, and it uploads only
what is missing. Credentials come from NPM_TOKEN or .npmrc, TWINE_USERNAME and TWINE_PASSWORD or .pypirc,
Maven's settings.xml, and git's own settings. A CI job that npm or PyPI trusts needs none for them.`,
		Args: mayTake("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmp.Or(checkLanguages(cmd, options.Languages), refuseEmpty(cmd, "config", "otp")); err != nil {
				return err
			}
			var diags diag.List
			var err error
			if options.Dir, err = findSDKs(cmd, args, &configPath); err != nil {
				return err
			}
			options.Config = config.Load(cmp.Or(configPath, config.Find(".", filepath.Join(options.Dir, ".."))), &diags)
			if err := report(cmd, &diags); err != nil {
				return err
			}
			options.Progress = func(step string) { fmt.Fprintln(cmd.ErrOrStderr(), step) }
			options.Warn = func(warning string) { fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning) }
			options.Wait = max(options.Wait, time.Nanosecond) // Zero would mean the default.
			options.Terminal = term.IsTerminal(int(os.Stdin.Fd())) && term.IsTerminal(int(os.Stdout.Fd()))
			interrupt.Postpone(cmd.Context())
			outcomes, err := publish.Run(cmd.Context(), options)
			return cmp.Or(err, reportOutcomes(cmd, outcomes))
		},
	}
	languagesFlag(cmd, &options.Languages, "all in DIR")
	configFlag(cmd, &configPath, "in this folder, else beside DIR")
	cmd.Flags().BoolVar(&options.DryRun, "dry-run", false, "build, and show what would go where")
	cmd.Flags().DurationVar(&options.Wait, "wait", publish.DefaultWait, "how long to wait for a Central Portal to publish")
	cmd.Flags().StringVar(&options.OTP, "otp", "", "a one-time `code` for npm; at a terminal, npm asks for it")
	return cmd
}

func reportOutcomes(cmd *cobra.Command, outcomes []publish.Outcome) error {
	var failed []string
	for _, outcome := range outcomes {
		fmt.Fprintf(cmd.OutOrStdout(), "%s: %s: %s %s -> %s\n", outcome.Language, outcome.Status, outcome.Package, outcome.Version, outcome.Target)
		if outcome.Status == publish.WouldPublish {
			fmt.Fprintf(cmd.OutOrStdout(), "  %s\n", strings.Join(outcome.Artifacts, "\n  "))
		}
		if outcome.Err != nil {
			fmt.Fprintf(cmd.ErrOrStderr(), "  %s\n", strings.ReplaceAll(outcome.Err.Error(), "\n", "\n  "))
			failed = append(failed, outcome.Language+" to "+outcome.Target)
		}
	}
	if len(failed) > 0 {
		return fmt.Errorf("could not publish %s; once that is settled, run the same command to finish", strings.Join(failed, ", "))
	}
	return nil
}

package main

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

func init() { commands = append(commands, signerCommand) }

func signerCommand() *cobra.Command {
	var options generator.Options
	var language string
	languages := generator.SignerLanguages()
	cmd := &cobra.Command{
		Use:   "signer [SPEC] --lang LANG",
		Short: "Print one small file that signs the gateway's calls, for use with no SDK",
		Long: `Print one small file that signs the gateway's calls, for use with no SDK.

Its one function adds the system parameters and the signature, and returns the verb, URL, content type
and body for any HTTP library to send. It depends on nothing. For postman it is a pre-request script.`,
		Example: `  ropgen signer openapi.yaml --lang python > signer.py
  ropgen signer openapi.yaml --lang csharp --partner acme > Signer.cs`,
		Args: mayTake("SPEC"),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			if language == "" {
				return wrongCallf("--lang is missing; choose from %s", strings.Join(languages, ", "))
			} else if !slices.Contains(languages, language) {
				return wrongCallf("there is no signer in %q; choose one of %s", language, strings.Join(languages, ", "))
			}
			if err := refuseEmpty(cmd, "partner", "config"); err != nil {
				return err
			}
			if options.Spec, err = findSpec(cmd, args, &options.Config); err != nil {
				return err
			}
			var diags diag.List
			progress := showProgress(cmd.ErrOrStderr(), readingSpec)
			code, err := generator.Signer(language, options, &diags)
			progress.stop()
			if err := cmp.Or(report(cmd, &diags), err); err != nil {
				return err
			}
			_, err = io.WriteString(cmd.OutOrStdout(), code)
			return err
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&language, "lang", "", "the `language`: "+strings.Join(languages, ", "))
	configFlag(cmd, &options.Config, "beside SPEC, else in this folder")
	flags.StringVar(&options.Partner, "partner", "", "list only the methods that the partner of this `name` may call")
	flags.StringArrayVar(&options.Include, "include", nil, "list only the methods that match a `glob`; may be repeated")
	_ = cmd.RegisterFlagCompletionFunc("lang", cobra.FixedCompletions(languages, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

package main

import (
	"errors"
	"fmt"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/platform/profile"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const secretVariable = "ROP_APP_SECRET"

func init() { commands = append(commands, signCommand) }

type signFlags struct {
	spec, config, profile, digest, method string
	unsigned                              []string
	explain, guess                        bool
}

func signCommand() *cobra.Command {
	var flags signFlags
	cmd := &cobra.Command{
		Use:   "sign {NAME=VALUE... | --explain REQUEST... | --guess REQUEST...}",
		Short: "Print the signature of a call, explain why one is wrong, or work out how a gateway signs",
		Long: `Print the signature of a call, explain why one is wrong, or work out how a gateway signs.

The secret is read from ` + secretVariable + `, and is never printed. For RSA it is the private key, but
--explain and --guess take the public key too.

A request is a URL, a form or JSON body, both, raw HTTP, a curl command, a line of an access log, or
DevTools' name: value lines; - reads it from standard input. Text that is not understood exits 2.
With --explain the exit status is 1 if the signature is wrong. With --guess, give a request that the
gateway accepted: this prints the x-rop block that reproduces its signature, or exits 1.`,
		Example: `  ropgen sign --spec platform.yaml appKey=000001 method=user.get v=1.0 userId=7
  ropgen sign --spec platform.yaml --explain 'https://example.com/router?appKey=000001&method=...'
  ropgen sign --guess https://example.com/api/order/get 'appid=7&nonce_str=...&sign=...'`,
		RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args) },
	}
	digests := make([]string, len(profile.Digests))
	for i, digest := range profile.Digests {
		digests[i] = string(digest)
	}
	cmd.Flags().StringVar(&flags.spec, "spec", "", "the spec `file` that says how calls are signed")
	profileFlag(cmd, &flags.profile, "with no spec, the gateway's `preset`")
	cmd.Flags().StringVar(&flags.digest, "digest", "", "the `digest`: "+strings.Join(digests, ", ")+" (default the platform's)")
	cmd.Flags().StringVar(&flags.method, "method", "", "the method's `name`, on a platform where only the path gives it")
	cmd.Flags().StringSliceVar(&flags.unsigned, "unsigned", nil, "`names` of further parameters to leave out")
	cmd.Flags().BoolVar(&flags.explain, "explain", false, "explain the signature of a pasted request")
	cmd.Flags().BoolVar(&flags.guess, "guess", false, "print the x-rop block that reproduces the signature of a pasted request")
	configFlag(cmd, &flags.config, "beside the spec, else in this folder")
	cmd.MarkFlagsMutuallyExclusive("spec", "profile")
	for _, other := range []string{"spec", "profile", "digest", "method", "unsigned", "explain"} {
		cmd.MarkFlagsMutuallyExclusive("guess", other)
	}
	_ = cmd.RegisterFlagCompletionFunc("digest", cobra.FixedCompletions(digests, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (f *signFlags) run(cmd *cobra.Command, args []string) error {
	if err := refuseEmpty(cmd, "spec", "config", "digest", "method"); err != nil {
		return err
	}
	if f.config != "" && f.spec == "" {
		return wrongCallf("--config needs --spec")
	}
	if len(args) == 0 {
		return wrongCallf("give the parameters as NAME=VALUE, or a request after --explain or --guess")
	}
	secret := os.Getenv(secretVariable)
	if secret == "" {
		return wrongCallf("set %s to the app's secret", secretVariable)
	}
	if f.guess {
		return guessSettings(cmd, secret, args)
	}
	api, err := f.platform(cmd)
	if err != nil {
		return err
	}
	options := explain.Options{Digest: rop.Digest(f.digest), Unsigned: f.unsigned, Method: f.method}
	if f.explain {
		return explainRequest(cmd, api, secret, options, args)
	}
	return printSignature(cmd, api, secret, options, args)
}

func (f *signFlags) platform(cmd *cobra.Command) (*model.API, error) {
	if f.spec != "" {
		return loadSpec(cmd, f.spec, f.config)
	}
	if err := checkProfile(f.profile); err != nil {
		return nil, err
	}
	return profile.Preset(f.profile)
}

func printSignature(cmd *cobra.Command, api *model.API, secret string, options explain.Options, args []string) error {
	params := make([]rop.Param, len(args))
	for i, arg := range args {
		name, value, found := strings.Cut(arg, "=")
		if !found || name == "" { // The argument isn't repeated, since it may be the secret.
			return wrongCallf("argument %d is not NAME=VALUE", i+1)
		}
		if strings.Contains(name, "?") {
			return wrongCallf("argument %d is a URL, which needs --explain", i+1)
		}
		params[i] = rop.Param{Name: name, Value: value}
	}
	explanation, err := explain.Params(api, secret, options, params)
	if err != nil {
		return wrongCall{err}
	}
	if explanation.Signature == "" {
		return wrongCallf("%s is a public key, which can verify with --explain but can't sign", secretVariable)
	}
	for _, note := range explanation.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	fmt.Fprintln(cmd.OutOrStdout(), explanation.Signature)
	return nil
}

func explainRequest(cmd *cobra.Command, api *model.API, secret string, options explain.Options, pasted []string) error {
	pasted, err := readPaste(cmd, pasted)
	if err != nil {
		return err
	}
	explanation, err := explain.Request(api, secret, options, pasted...)
	if err != nil {
		return wrongCall{err}
	}
	fmt.Fprint(cmd.OutOrStdout(), explanation)
	if explanation.Wrong {
		return errReported
	}
	return nil
}

func guessSettings(cmd *cobra.Command, secret string, pasted []string) error {
	pasted, err := readPaste(cmd, pasted)
	if err != nil {
		return err
	}
	block, err := explain.Guess(secret, pasted...)
	if err != nil && !errors.Is(err, explain.ErrNoSettings) {
		return wrongCall{err}
	}
	fmt.Fprint(cmd.OutOrStdout(), block)
	return err
}

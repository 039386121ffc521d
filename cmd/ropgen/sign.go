package main

import (
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/gateway/explain"
	"github.com/ropgen/ropgen/generator/model"
	rop "github.com/ropgen/ropgen/runtime/go"
)

const (
	secretVariable = "ROP_APP_SECRET"
	maxPasteBytes  = 128 << 20
)

func init() { commands = append(commands, signCommand) }

type signFlags struct {
	spec, profile, digest string
	unsigned              []string
	explain               bool
}

func signCommand() *cobra.Command {
	var flags signFlags
	cmd := &cobra.Command{
		Use:   "sign {NAME=VALUE... | --explain URL_OR_FORM...}",
		Short: "Print the signature of a call, or explain why one is wrong",
		Long: `Print the signature of a call, or explain why one is wrong.

The secret is read from ` + secretVariable + `, and is never printed.

With --explain, give a URL, a form body, both, or - to read them from standard input. The exit status
is then 1 if the call's signature is wrong.`,
		Example: `  ropgen sign --spec platform.yaml appKey=000001 method=user.get v=1.0 userId=7
  ropgen sign --spec platform.yaml --explain 'https://example.com/router?appKey=000001&method=...'`,
		RunE: func(cmd *cobra.Command, args []string) error { return flags.run(cmd, args) },
	}
	cmd.Flags().StringVar(&flags.spec, "spec", "", "the spec `file` that says how calls are signed")
	cmd.Flags().StringVar(&flags.profile, "profile", "rop", "with no spec, the `kind` of gateway: rop or top")
	cmd.Flags().StringVar(&flags.digest, "digest", "", "the `digest`: sha1, md5, sha256, hmac-md5 or hmac-sha256 (default the platform's)")
	cmd.Flags().StringSliceVar(&flags.unsigned, "unsigned", nil, "`names` of further parameters to leave out")
	cmd.Flags().BoolVar(&flags.explain, "explain", false, "explain the signature of a pasted request")
	cmd.MarkFlagsMutuallyExclusive("spec", "profile")
	for name, values := range map[string][]string{"profile": {"rop", "top"}, "digest": {"sha1", "md5", "sha256", "hmac-md5", "hmac-sha256"}} {
		_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
	}
	return cmd
}

func (f *signFlags) run(cmd *cobra.Command, args []string) error {
	if err := refuseEmpty(cmd, "spec", "digest"); err != nil {
		return err
	}
	if len(args) == 0 {
		return wrongCallf("give the parameters as NAME=VALUE, or a request after --explain")
	}
	secret := os.Getenv(secretVariable)
	if secret == "" {
		return wrongCallf("set %s to the app's secret", secretVariable)
	}
	api, err := f.platform(cmd)
	if err != nil {
		return err
	}
	options := explain.Options{Digest: rop.Digest(f.digest), Unsigned: f.unsigned}
	if f.explain {
		return explainRequest(cmd, api, secret, options, args)
	}
	return printSignature(cmd, api, secret, options, args)
}

func (f *signFlags) platform(cmd *cobra.Command) (*model.API, error) {
	switch {
	case f.spec != "":
		return loadSpec(cmd, f.spec)
	case f.profile == "rop":
		return &model.API{Profile: rop.RopProfile()}, nil
	case f.profile == "top":
		return &model.API{Profile: rop.TopProfile()}, nil
	default:
		return nil, wrongCallf("--profile must be rop or top")
	}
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
	for _, note := range explanation.Notes {
		fmt.Fprintln(cmd.ErrOrStderr(), "note:", note)
	}
	fmt.Fprintln(cmd.OutOrStdout(), explanation.Signature)
	return nil
}

func explainRequest(cmd *cobra.Command, api *model.API, secret string, options explain.Options, pasted []string) error {
	if slices.Equal(pasted, []string{"-"}) {
		input, err := io.ReadAll(io.LimitReader(cmd.InOrStdin(), maxPasteBytes+1))
		if err != nil {
			return err
		} else if len(input) > maxPasteBytes {
			return fmt.Errorf("the request is over %d MiB", maxPasteBytes>>20)
		}
		pasted = strings.Split(string(input), "\n")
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

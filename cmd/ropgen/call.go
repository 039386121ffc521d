package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/base/interrupt"
	"github.com/ropgen/ropgen/internal/command/call"
	rop "github.com/ropgen/ropgen/runtime/go"
)

func init() { commands = append(commands, callCommand) }

type callFlags struct {
	config, output, format, locale string
	from, extra                    []string
	timeout                        time.Duration
	dryRun, raw, force, strict     bool
}

func callCommand() *cobra.Command {
	var f callFlags
	cmd := &cobra.Command{
		Use:   "call [SPEC] METHOD[@VERSION] [NAME=VALUE...]",
		Short: "Sign and send one call, and print its result as JSON",
		Long: `Sign and send one call, as an SDK would, and print its result as JSON.

It reads ROP_URL, ROP_APP_KEY, ROP_APP_SECRET, ROP_SESSION and, to check signed replies, ROP_PLATFORM_KEY.
A value is plain text for a string, a
number or a time; JSON for an object, a list or a map; and the path of a file for an upload.
SPEC may be left out where ropgen.yaml names it. Fields of the reply that the spec lacks are left out
of the result, and named on standard error.`,
		Example: `  ropgen call openapi.yaml user.get userId=1001
  ropgen call openapi.yaml user.add@0.9 userName=tomson salary=2500 address='{"city":"Xiamen"}'
  ropgen call openapi.yaml user.upload.photo userId=1001 photo=me.png --dry-run
  ropgen call openapi.yaml report.export day=2026-01-31 -o sales.csv`,
		ValidArgsFunction: f.complete,
		RunE: func(cmd *cobra.Command, args []string) error {
			err := f.run(cmd, args)
			if errors.As(err, new(call.Mistake)) {
				return wrongCall{err}
			}
			return err
		},
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.dryRun, "dry-run", false, "send nothing, and print a curl command that would")
	flags.StringVarP(&f.output, "output", "o", "", "the `file` for a download, or - for standard output")
	flags.BoolVar(&f.force, "force", false, "replace the file of a download")
	flags.StringArrayVar(&f.from, "from", nil, "take a value from a file, as `NAME=FILE`, where - is standard input; may be repeated")
	flags.StringArrayVar(&f.extra, "param", nil, "also send and sign a `NAME=VALUE` that the spec lacks; may be repeated")
	flags.StringVar(&f.format, "format", "", "the `format` on the wire, json or xml (default the spec's)")
	flags.StringVar(&f.locale, "locale", "", "the `language` of the gateway's messages, such as en (default the spec's)")
	flags.DurationVar(&f.timeout, "timeout", 30*time.Second, "the limit on each attempt")
	flags.BoolVar(&f.raw, "raw", false, "print the reply as it came, in place of the result")
	flags.BoolVar(&f.strict, "strict", false, "exit 1 if the reply has fields that the spec lacks")
	configFlag(cmd, &f.config, "beside SPEC, else in this folder")
	_ = cmd.RegisterFlagCompletionFunc("format", cobra.FixedCompletions([]string{"json", "xml"}, cobra.ShellCompDirectiveNoFileComp))
	return cmd
}

func (f *callFlags) run(cmd *cobra.Command, args []string) error {
	if err := refuseEmpty(cmd, "config", "output", "format", "locale"); err != nil {
		return err
	}
	given, args := cutSpec(args)
	if len(args) == 0 {
		return wrongCallf("METHOD is missing")
	}
	spec, err := findSpec(cmd, given, &f.config)
	if err != nil {
		return err
	}
	isCalled := func(method *model.Method) bool { return method.Name == args[0] || method.ID() == args[0] }
	var diags diag.List
	progress := showProgress(cmd.ErrOrStderr(), readingSpec)
	project := generator.LoadMethods(spec, f.config, isCalled, &diags)
	progress.stop()
	if project == nil { // Warnings alone are left to check, since they would bury the result.
		return report(cmd, &diags)
	}
	method, err := call.FindMethod(project.API, args[0])
	if err != nil {
		return err
	}
	request, err := f.prepare(cmd, project.API, method, args[1:])
	if err != nil {
		return err
	}
	return f.send(cmd, request)
}

// cutSpec takes SPEC, if it is there, off the arguments. A method may be named like a file, so it goes by what follows too.
func cutSpec(args []string) (spec, rest []string) {
	if len(args) == 0 {
		return nil, nil
	}
	info, err := os.Stat(args[0])
	exists := err == nil && !info.IsDir()
	hasExtension := slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(filepath.Ext(args[0])))
	methodFollows := len(args) > 1 && !strings.Contains(args[1], "=")
	if exists && hasExtension || methodFollows && (exists || hasExtension) {
		return args[:1], args[1:]
	}
	return nil, args
}

func (f *callFlags) prepare(cmd *cobra.Command, api *model.API, method *model.Method, arguments []string) (*call.Call, error) {
	switch isDownload := method.Download != ""; {
	case isDownload && f.output == "" && !f.dryRun:
		return nil, wrongCallf("%s answers with a file: name it with -o FILE, or -o - for standard output", method.Name)
	case !isDownload && f.output != "":
		return nil, wrongCallf("-o is for a download, which %s is not; its result goes to standard output", method.Name)
	case f.locale != "" && api.Profile.Params.Locale == "":
		return nil, wrongCallf("--locale can't be sent, since this gateway has no such parameter")
	case f.format != "" && rop.Format(f.format) != api.Profile.Format && api.Profile.Params.Format == "":
		return nil, wrongCallf("--format can't be sent, since this gateway has no such parameter")
	}
	options := []rop.Option{
		rop.WithTimeout(f.timeout), rop.WithLocale(cmp.Or(f.locale, api.Profile.Locale)),
		rop.WithFormat(cmp.Or(rop.Format(f.format), api.Profile.Format)),
	}
	seen := map[string]bool{}
	for _, param := range f.extra {
		name, value, hasValue := strings.Cut(param, "=")
		if !hasValue || name == "" || seen[name] {
			return nil, wrongCallf("each --param must be NAME=VALUE, with a name of its own")
		}
		seen[name], options = true, append(options, rop.WithParam(name, value))
	}
	request := call.New(api, method, options...)
	for _, argument := range arguments {
		if err := request.Set(argument); err != nil {
			return nil, err
		}
	}
	for _, argument := range f.from {
		if err := request.SetFrom(argument, cmd.InOrStdin()); err != nil {
			return nil, err
		}
	}
	return request, nil
}

func (f *callFlags) send(cmd *cobra.Command, request *call.Call) error {
	ctx, stdout := cmd.Context(), cmd.OutOrStdout()
	interrupt.Postpone(ctx)
	switch {
	case f.dryRun:
		command, err := request.Curl(ctx, f.output, f.force)
		if err == nil {
			_, err = fmt.Fprint(stdout, command)
		}
		return err
	case f.output == "-":
		_, err := request.Stream(ctx, stdout)
		return err
	case f.output != "":
		size, err := request.Save(ctx, f.output, f.force)
		if err == nil {
			fmt.Fprintf(cmd.ErrOrStderr(), "Saved %s to %s.\n", sdk.Count(int(size), "byte"), f.output)
		}
		return err
	}
	outcome, err := request.Send(ctx)
	printed := outcome.Result
	if f.raw {
		printed = outcome.Reply.Body
	}
	_, unwritten := stdout.Write(printed)
	if err != nil {
		return errors.Join(err, outcome.Hint())
	}
	warnings := outcome.Warnings()
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
	if f.strict && len(warnings) > 0 {
		return errors.New("the call succeeded, but --strict refuses a reply that has more than the spec says")
	}
	return unwritten
}

func (f *callFlags) complete(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	cmd.SetErr(io.Discard)
	given, args := cutSpec(args)
	spec, err := findSpec(cmd, given, &f.config)
	found := call.Completion{Files: true}
	if err == nil {
		found = call.Completion{}
		if project := generator.LoadMethods(spec, f.config, func(*model.Method) bool { return false }, &diag.List{}); project != nil {
			found = call.Complete(project.API, args, typed)
		}
		// A first word that starts no method may be a spec.
		found.Files = found.Files || len(given)+len(args)+len(found.Choices) == 0
	}
	switch {
	case found.Files:
		return nil, cobra.ShellCompDirectiveDefault
	case found.Unfinished:
		return found.Choices, cobra.ShellCompDirectiveNoFileComp | cobra.ShellCompDirectiveNoSpace
	default:
		return found.Choices, cobra.ShellCompDirectiveNoFileComp
	}
}

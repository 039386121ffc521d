package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http/httputil"
	"os"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/model"
	"github.com/ropgen/ropgen/internal/base/shell"
	"github.com/ropgen/ropgen/internal/command/call"
	"github.com/ropgen/ropgen/internal/platform/notify"
)

func init() { commands = append(commands, triggerCommand) }

type triggerFlags struct {
	config, to, id string
	from           []string
	timeout        time.Duration
	dryRun         bool
}

func triggerCommand() *cobra.Command {
	var f triggerFlags
	cmd := &cobra.Command{
		Use:   "trigger [SPEC] EVENT --to URL [NAME=VALUE...]",
		Short: "Send a signed example of a notification to a partner's handler",
		Long: `Send a signed example of a notification, and say whether the answer is the one that the platform expects.

EVENT is a key under the spec's webhooks, or its type. The data is the spec's example, and NAME=VALUE
replaces a field as in ropgen call. It signs with ROP_APP_KEY and ROP_APP_SECRET or, where the platform
uses RSA, with ` + platformKeyVariable + `. SPEC may be left out where ropgen.yaml names it.`,
		Example: `  ropgen trigger openapi.yaml order.paid --to http://127.0.0.1:8080/notifications
  ropgen trigger openapi.yaml order.paid --to http://127.0.0.1:8080/notifications amount=0.01 --dry-run`,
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
	flags.StringVar(&f.to, "to", "", "the handler's `URL`")
	flags.StringVar(&f.id, "id", "", "the event's `id`, to send the same one twice (default a random one)")
	flags.StringArrayVar(&f.from, "from", nil, "take a value from a file, as `NAME=FILE`, where - is standard input; may be repeated")
	flags.DurationVar(&f.timeout, "timeout", 30*time.Second, "how long to wait for the answer")
	flags.BoolVar(&f.dryRun, "dry-run", false, "send nothing, and print the request")
	configFlag(cmd, &f.config, "beside SPEC, else in this folder")
	_ = cmd.MarkFlagRequired("to")
	return cmd
}

func (f *triggerFlags) run(cmd *cobra.Command, args []string) error {
	if err := refuseEmpty(cmd, "config", "to", "id"); err != nil {
		return err
	}
	given, args := cutSpec(args)
	if len(args) == 0 {
		return wrongCallf("EVENT is missing")
	}
	api, err := f.load(cmd, given)
	if err != nil {
		return err
	}
	event, err := call.FindEvent(api, args[0])
	if err != nil {
		return err
	}
	trigger := call.NewTrigger(api, event)
	for _, argument := range args[1:] {
		if err := trigger.Set(argument); err != nil {
			return err
		}
	}
	for _, argument := range f.from {
		if err := trigger.SetFrom(argument, cmd.InOrStdin()); err != nil {
			return err
		}
	}
	message, err := f.message(api)
	if err != nil {
		return err
	}
	return f.send(cmd, trigger, message)
}

// load needs no method, and leaves warnings to check, since they would bury the outcome.
func (f *triggerFlags) load(cmd *cobra.Command, given []string) (*model.API, error) {
	spec, err := findSpec(cmd, given, &f.config)
	if err != nil {
		return nil, err
	}
	var diags diag.List
	project := generator.LoadMethods(spec, f.config, func(*model.Method) bool { return false }, &diags)
	if project == nil {
		return nil, report(cmd, &diags)
	}
	return project.API, nil
}

func (f *triggerFlags) message(api *model.API) (notify.Message, error) {
	m := notify.Message{URL: f.to, ID: f.id, AppKey: os.Getenv("ROP_APP_KEY"), Secret: os.Getenv("ROP_APP_SECRET")}
	if api.EventsUseRSA() {
		m.Secret = os.Getenv(platformKeyVariable)
	}
	switch {
	case f.timeout <= 0:
		return m, wrongCallf("--timeout must be more than zero")
	case f.id != "" && api.Sender.ID == "":
		return m, wrongCallf("--id can't be sent, since this platform's events have none")
	case m.Secret == "" && api.EventsUseRSA():
		return m, wrongCallf("this platform signs with RSA, so make up a key pair for the test: put its private key in %s, "+
			"and give the handler its public key as ROP_PLATFORM_KEY. ropgen mock prints such a pair", platformKeyVariable)
	case m.Secret == "":
		return m, wrongCallf("to sign a notification, set ROP_APP_SECRET in the environment")
	case m.AppKey == "" && notify.NeedsAppKey(api):
		return m, wrongCallf("to sign a notification, set ROP_APP_KEY in the environment")
	default:
		return m, nil
	}
}

func (f *triggerFlags) send(cmd *cobra.Command, trigger *call.Trigger, message notify.Message) error {
	ctx, cancel := context.WithTimeout(cmd.Context(), f.timeout)
	defer cancel()
	if f.dryRun {
		request, err := trigger.Request(ctx, message)
		if err != nil {
			return err
		}
		dump, err := httputil.DumpRequest(request, true)
		if err == nil {
			_, err = fmt.Fprintf(cmd.OutOrStdout(), "%s\n", strings.ReplaceAll(string(dump), "\r\n", "\n"))
		}
		return err
	}
	answer, err := trigger.Send(ctx, message)
	if err != nil {
		return err
	}
	fmt.Fprintf(cmd.OutOrStdout(), "The handler answered %d with the body %.500q.\n", answer.Status, answer.Body)
	if answer.Fault != nil {
		return fmt.Errorf("the platform would send this again: %w", answer.Fault)
	}
	_, err = fmt.Fprintln(cmd.OutOrStdout(), "That is the answer that the platform expects.")
	return err
}

func (f *triggerFlags) complete(cmd *cobra.Command, args []string, typed string) (names []string, _ cobra.ShellCompDirective) {
	cmd.SetErr(io.Discard)
	given, args := cutSpec(args)
	api, err := f.load(cmd, given)
	if err != nil {
		return nil, cobra.ShellCompDirectiveDefault
	}
	for _, event := range api.Events {
		if len(args) == 0 && strings.HasPrefix(event.Name, typed) && shell.IsPrintable(event.Name) {
			names = append(names, event.Name)
		}
	}
	return names, cobra.ShellCompDirectiveNoFileComp
}

package main

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/ropgen/ropgen/conformance/toolchain"
)

// This file is the part of conformance/internal/compat that needs the commands themselves.

var recordCommands = flag.String("record-commands", "", "a new `file` to record today's commands and flags in")

// rootCommand returns the tree that run builds.
func rootCommand(t *testing.T) (root *cobra.Command) {
	finder := &cobra.Command{Use: "find-root", Run: func(cmd *cobra.Command, _ []string) { root = cmd.Root() }}
	defer func(own []func() *cobra.Command) { commands = own }(commands)
	commands = append(slices.Clone(commands), func() *cobra.Command { return finder })
	expectRun(t, "find-root", 0)
	root.RemoveCommand(finder)
	root.InitDefaultVersionFlag()
	return root
}

// describe returns a line for each thing that a command and those under it accept or demand.
func describe(cmd *cobra.Command) (facts []string) {
	add := func(format string, args ...any) {
		facts = append(facts, cmd.CommandPath()+": "+fmt.Sprintf(format, args...))
	}
	add("exists")
	for count := range 4 {
		if cmd.Runnable() && cmd.ValidateArgs(slices.Repeat([]string{"x"}, count)) == nil {
			add("takes %d arguments", count)
		}
	}
	cmd.InitDefaultHelpFlag()
	cmd.Flags().VisitAll(func(f *pflag.Flag) {
		add("has --%s", f.Name)
		add("--%s is a %s, by default %q", f.Name, f.Value.Type(), f.DefValue)
		if f.Shorthand != "" {
			add("-%s is --%s", f.Shorthand, f.Name)
		}
		if f.Annotations[cobra.BashCompOneRequiredFlag] != nil {
			add("demands --%s", f.Name)
		}
		for _, group := range f.Annotations["cobra_annotation_mutually_exclusive"] {
			for other := range strings.FieldsSeq(group) {
				if f.Name < other {
					add("refuses --%s with --%s", f.Name, other)
				}
			}
		}
	})
	for _, sub := range cmd.Commands() {
		facts = append(facts, describe(sub)...)
	}
	return facts
}

// commandBreaks lists what was accepted and no longer is, and new rules that a released command line can fall foul of.
func commandBreaks(released, today []string) (breaks []string) {
	for _, fact := range released {
		isRule := strings.Contains(fact, ": demands ") || strings.Contains(fact, ": refuses ")
		if !isRule && !slices.Contains(today, fact) {
			breaks = append(breaks, "no longer so: "+fact)
		}
	}
	for _, fact := range today {
		command, rule, _ := strings.Cut(fact, ": ")
		had := func(what string) bool { return slices.Contains(released, command+": "+what) }
		words := strings.Fields(rule)
		applies := words[0] == "demands" && had("exists") || words[0] == "refuses" && had("has "+words[1]) && had("has "+words[3])
		if applies && !had(rule) {
			breaks = append(breaks, "a new rule: "+fact)
		}
	}
	return breaks
}

func TestReleasedCommandsAndFlagsRemain(t *testing.T) {
	today := describe(rootCommand(t))
	if *recordCommands != "" {
		if err := os.WriteFile(*recordCommands, []byte(strings.Join(today, "\n")+"\n"), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	paths, _ := filepath.Glob(toolchain.Root("conformance", "testdata", "releases", "*", "commands.txt"))
	if len(paths) == 0 {
		t.Fatal("no release is recorded")
	}
	for _, path := range paths {
		content, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		if breaks := commandBreaks(strings.Split(strings.TrimSpace(string(content)), "\n"), today); len(breaks) > 0 {
			t.Errorf("scripts written for %s would break:\n%s", filepath.Base(filepath.Dir(path)), strings.Join(breaks, "\n"))
		}
	}
}

func TestReleasedCommandsMayGrowButNotNarrow(t *testing.T) {
	described := func(change func(cmd *cobra.Command)) []string {
		cmd := generateCommand()
		change(cmd)
		return describe(cmd)
	}
	released := described(func(*cobra.Command) {})
	for want, change := range map[string]func(cmd *cobra.Command){
		"": func(cmd *cobra.Command) {
			cmd.Args = cobra.ArbitraryArgs
			cmd.Flags().Bool("watch", false, "")
			cmd.MarkFlagsMutuallyExclusive("watch", "check")
			cmd.Flags().Lookup("output").Annotations = nil
		},
		"no longer so: generate: takes 1 arguments":                     func(cmd *cobra.Command) { cmd.Args = cobra.NoArgs },
		"no longer so: generate: -o is --output":                        func(cmd *cobra.Command) { cmd.Flags().Lookup("output").Shorthand = "" },
		`no longer so: generate: --force is a bool, by default "false"`: func(cmd *cobra.Command) { cmd.Flags().Lookup("force").DefValue = "true" },
		"a new rule: generate: demands --lang":                          func(cmd *cobra.Command) { _ = cmd.MarkFlagRequired("lang") },
		"a new rule: generate: refuses --include with --partner":        func(cmd *cobra.Command) { cmd.MarkFlagsMutuallyExclusive("partner", "include") },
	} {
		if got := strings.Join(commandBreaks(released, described(change)), "\n"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/ropgen/ropgen/conformance/toolchain"
	"github.com/ropgen/ropgen/generator"
	"github.com/ropgen/ropgen/generator/diag"
)

// client is one language's benchmark program, built on the SDK of one preset.
type client struct {
	language, preset string
	command          toolchain.Command
}

func (c client) with(args ...string) toolchain.Command {
	c.command.Args = slices.Concat(c.command.Args, args)
	return c.command
}

// clients builds each language's program on bench.yaml under a preset, once for all sections.
func (b *bench) clients(ctx context.Context, preset string) ([]client, error) {
	if built, ok := b.built[preset]; ok {
		return built, nil
	}
	chains, err := toolchain.Selected()
	if err != nil {
		return nil, err
	}
	text, err := os.ReadFile(toolchain.Root("bench", "bench.yaml"))
	if err != nil {
		return nil, err
	}
	spec, out := filepath.Join(b.work, preset+".yaml"), filepath.Join(b.work, preset)
	if err := os.WriteFile(spec, fmt.Appendf(text, "x-rop: {profile: %s}\n", preset), 0o666); err != nil {
		return nil, err
	}
	result, err := generator.Generate(ctx, generator.Options{Spec: spec, Output: out}, &diag.List{})
	if err != nil {
		return nil, err
	}
	for _, chain := range chains {
		language := chain.Language()
		target := toolchain.SDK{Dir: filepath.Join(out, language), Input: result.Inputs[language]}
		if target.Work, err = os.MkdirTemp(b.work, language); err != nil {
			return nil, err
		}
		command, err := chain.Program(ctx, target, toolchain.Root("bench", "clients", language))
		if err != nil {
			return nil, err
		}
		if language == "java" {
			if err := preferOkHTTP4(command.Args); err != nil {
				return nil, err
			}
		}
		command.Env = append(command.Env, "ROP_URL="+b.serverURL+"/"+preset, "ROP_APP_KEY=00001", "ROP_APP_SECRET="+secret)
		b.built[preset] = append(b.built[preset], client{language, preset, command})
	}
	return b.built[preset], nil
}

// preferOkHTTP4 keeps the comparison fair: 3.14 waits 1 ms before each POST, unless it is the SDK's own client.
func preferOkHTTP4(args []string) error {
	var jars []string
	for _, pattern := range []string{"okhttp-*.jar", "okio-*.jar", "kotlin-*.jar"} {
		found, _ := filepath.Glob(toolchain.Tools("jvm-partners", "boot-3.*", pattern))
		jars = append(jars, found...)
	}
	if len(jars) == 0 {
		return errors.New("OkHttp 4 is missing: run make partners-java")
	}
	at := slices.Index(args, "-cp") + 1
	args[at] = strings.Join(append(jars, args[at]), string(os.PathListSeparator))
	return nil
}

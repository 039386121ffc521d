package main

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/base/interrupt"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/java"
)

func init() { importers = append(importers, importJavaCommand) }

func importJavaCommand() *cobra.Command {
	var options java.Options
	var classPaths []string
	cmd := &cobra.Command{
		Use:   "java DIR -o FILE",
		Short: "Write the spec of a Rop application from its Java sources and Spring XML",
		Long: "Write the spec of a Rop application from its Java sources and Spring XML.\n" +
			"It needs a JDK, 11 or later, and neither builds nor runs the application.",
		Args: takes("DIR"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmp.Or(refuseEmpty(cmd, "url"), checkGatewayURL(options.URL)); err != nil {
				return err
			}
			options.Dir = args[0]
			for _, list := range classPaths {
				for _, entry := range filepath.SplitList(list) {
					if entry != "" {
						options.ClassPath = append(options.ClassPath, entry)
					}
				}
			}
			return runImport(cmd, "", readJava(options))
		},
	}
	cmd.Flags().StringArrayVar(&classPaths, "classpath", nil, "`libraries`, listed as for javac: jars, DIR/*, and folders of classes or of sources; may be repeated")
	cmd.Flags().StringVar(&options.URL, "url", "", "the gateway's `URL`; if it has no path, the servlet's is added")
	return cmd
}

func readJava(options java.Options) importReader {
	return func(ctx context.Context, previous string, diags *diag.List) (*draft.Map, string, error) {
		interrupt.Postpone(ctx) // Import has a JVM to end, and its folder to remove.
		options.Previous = previous
		imported, err := java.Import(ctx, options, diags)
		if err != nil {
			return nil, "", err
		}
		return imported.Spec, fmt.Sprintf("%s, %d with a typed result, %s",
			sdk.Count(imported.Methods, "method"), imported.Typed, sdk.Count(len(diags.Warnings), "warning")), nil
	}
}

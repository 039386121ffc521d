package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/generator/diag"
	"github.com/ropgen/ropgen/generator/sdk"
	"github.com/ropgen/ropgen/internal/command/importer/draft"
	"github.com/ropgen/ropgen/internal/command/importer/top"
)

func init() { importers = append(importers, importTopCommand) }

func importTopCommand() *cobra.Command {
	var address string
	cmd := &cobra.Command{
		Use:   "top FILE -o FILE",
		Short: "Write a spec from Taobao's ApiMetadata.xml, which may be gzipped",
		Args:  takes("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := cmp.Or(refuseEmpty(cmd, "url"), checkGatewayURL(address)); err != nil {
				return err
			}
			return runImport(cmd, "", readTop(args[0], address))
		},
	}
	cmd.Flags().StringVar(&address, "url", "", "the gateway's `URL`")
	return cmd
}

func readTop(path, address string) importReader {
	return func(_ context.Context, _ string, diags *diag.List) (*draft.Map, string, error) {
		imported := top.Import(path, address, diags)
		if imported == nil {
			return nil, "", errReported
		}
		return imported.Spec, sdk.Count(imported.Methods, "method") + ", " + sdk.Count(len(diags.Warnings), "warning"), nil
	}
}

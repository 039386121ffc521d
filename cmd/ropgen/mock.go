package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"time"

	"github.com/spf13/cobra"

	"github.com/ropgen/ropgen/gateway"
	"github.com/ropgen/ropgen/gateway/mock"
	"github.com/ropgen/ropgen/internal/base/interrupt"
)

func init() { commands = append(commands, mockCommand) }

func mockCommand() *cobra.Command {
	var secretsPath, listen, configPath string
	cmd := &cobra.Command{
		Use:   "mock [SPEC] [--secrets FILE]",
		Short: "Serve a spec as a gateway to develop against",
		Long: `Serve a spec as a gateway to develop against.

The mock checks signatures and parameters, accepts any session, and answers with the spec's examples
or with made-up values. It prints its URL, then a line for each call, and explains each wrong
signature. A call with the parameter ` + mock.ErrorParam + `=CODE gets that error.

With no --secrets it makes up a key, and prints the lines that set it in a shell. Where the platform
signs its replies, the mock signs with the RSA key in ` + platformKeyVariable + `, or makes one up too.`,
		Example: "  ropgen mock platform.yaml\n  ropgen mock platform.yaml --secrets rop.appSecret.properties",
		Args:    mayTake("SPEC"),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := refuseEmpty(cmd, "secrets", "listen", "config"); err != nil {
				return err
			}
			if _, _, err := net.SplitHostPort(listen); err != nil {
				return wrongCallf("--listen must be HOST:PORT, such as 127.0.0.1:8088")
			}
			spec, err := findSpec(cmd, args, &configPath)
			if err != nil {
				return err
			}
			api, err := loadSpec(cmd, spec, configPath)
			if err != nil {
				return err
			}
			var secrets gateway.SecretStore
			var key *madeUpKey
			if secretsPath != "" {
				secrets, err = loadSecrets(cmd, secretsPath)
			} else if key, err = makeUpKey(api); err == nil {
				secrets = key.store()
			}
			if err != nil {
				return err
			}
			platformKey, platformExports, err := mockPlatformKey(api, key == nil)
			if err != nil {
				return err
			}
			handler, err := mock.New(api, mock.Options{Secrets: secrets, Log: cmd.OutOrStdout(), PlatformKey: platformKey})
			if err != nil {
				return err
			}
			return serve(cmd, listen, handler, key, platformExports)
		},
	}
	cmd.Flags().StringVar(&secretsPath, "secrets", "", "a `file` of appKey=secret lines, such as rop.appSecret.properties; for RSA, appKey=public key")
	cmd.Flags().StringVar(&listen, "listen", "127.0.0.1:8088", "the `address` to serve on; port 0 picks a free one")
	configFlag(cmd, &configPath, "beside SPEC, else in this folder")
	return cmd
}

func loadSecrets(cmd *cobra.Command, path string) (gateway.SecretStore, error) {
	secrets, warnings, err := gateway.LoadSecrets(path)
	if errors.Is(err, fs.ErrNotExist) {
		// The path isn't repeated, since it may be a secret that was given in place of one.
		return nil, errors.New("--secrets names no file that exists: give the path of a file of appKey=secret lines")
	}
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", warning)
	}
	return secrets, err
}

// serve runs until the command is interrupted, then gives the calls in progress a moment to end.
func serve(cmd *cobra.Command, address string, handler http.Handler, key *madeUpKey, platformExports string) error {
	interrupt.Postpone(cmd.Context())
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --listen", err)
	}
	fmt.Fprintf(cmd.OutOrStdout(), "Serving on http://%s/router\n", listener.Addr())
	if tcp, ok := listener.Addr().(*net.TCPAddr); ok && !tcp.IP.IsLoopback() {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning: other machines can reach this address, and the mock has no TLS")
	}
	if key != nil {
		fmt.Fprint(cmd.OutOrStdout(), key.instructions(listener.Addr(), platformExports))
	} else if platformExports != "" {
		fmt.Fprintf(cmd.OutOrStdout(), "The platform's key is made up for this run. Paste this into the shell that calls:\n\n%s\n", platformExports)
	}
	server := &http.Server{Handler: handler, ReadHeaderTimeout: 10 * time.Second, ReadTimeout: 5 * time.Minute}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-cmd.Context().Done():
	}
	grace, cancel := context.WithTimeout(context.Background(), 2*time.Second)
	defer cancel()
	_ = server.Shutdown(grace) // Close ends whatever outlasts the grace.
	return server.Close()
}

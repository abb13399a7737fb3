package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"log/slog"
	"net"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/anchorcheck/anchorcheck/cmd/server"
)

const tokenVariable = "ANCHORCHECK_TOKEN"

func (a *app) serveCommand() *cobra.Command {
	var address, token string
	command := &cobra.Command{
		Use:   "serve",
		Short: "Serve the web page and the HTTP API",
		Long: `Serve the pages for plan review, inspection and the rules, and the HTTP API that
/openapi.json describes. Nothing is stored. The log goes to stderr, a line of JSON each.`,
		Example: `  anchorcheck serve
  anchorcheck serve --addr 127.0.0.1:9000 --rules my-rules`,
		Args: cobra.NoArgs,
		RunE: a.action(func(command *cobra.Command, _ []string) (int, error) {
			if token = strings.TrimSpace(token); token == "" && command.Flags().Changed("token") {
				return exitError, errors.New("--token is empty, which would leave the API open")
			}
			return exitPass, a.serve(command.Context(), address, cmp.Or(token, strings.TrimSpace(os.Getenv(tokenVariable))))
		}),
	}
	command.Flags().StringVar(&address, "addr", "127.0.0.1:8080", "listen on `HOST:PORT`; port 0 takes any free one")
	command.Flags().StringVar(&token, "token", "", "require this bearer `TOKEN` of the API's users; $"+tokenVariable+" keeps it off the command line")
	return command
}

func (a *app) serve(ctx context.Context, address, token string) error {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt, syscall.SIGTERM)
	defer stop()
	context.AfterFunc(ctx, stop) // A second signal ends the program at once.

	// An empty address would mean every interface.
	if _, _, err := net.SplitHostPort(address); err != nil {
		return fmt.Errorf("--addr %q is not HOST:PORT, as in 127.0.0.1:8080", address)
	}
	c, err := a.newChecker()
	if err != nil {
		return err
	}
	listener, err := net.Listen("tcp", address)
	if err != nil {
		return fmt.Errorf("%w; choose another address with --addr", err)
	}
	fmt.Fprintf(a.stdout, "Serving on http://%s (Ctrl+C stops it)\n", listener.Addr())
	return server.New(server.Config{Checker: c, Token: token, Log: slog.New(slog.NewJSONHandler(a.stderr, nil))}).Serve(ctx, listener)
}

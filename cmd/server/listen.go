package server

import (
	"context"
	"errors"
	"log/slog"
	"net"
	"net/http"
)

// Serve answers on a listener until the context ends, then lets the requests in hand finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	// With the rules loaded now, the first request is as quick as any.
	if _, err := s.reportList(); err != nil {
		return errors.Join(err, listener.Close())
	}
	server := &http.Server{
		Handler: s, ErrorLog: slog.NewLogLogger(s.Log.Handler(), slog.LevelError), MaxHeaderBytes: 64 * kilobyte,
		ReadHeaderTimeout: s.limits.headerTime, ReadTimeout: s.limits.readTime, WriteTimeout: s.limits.writeTime, IdleTimeout: s.limits.idleTime,
	}
	s.Log.Info("listening", "address", listener.Addr().String(), "token", s.Token != "")
	if s.Token == "" && !isLoopback(listener.Addr()) {
		s.Log.Warn("warning: listening beyond loopback without a token, so anyone who can reach this address can use the server")
	}
	failed := make(chan error, 1)
	go func() { failed <- server.Serve(listener) }()
	select {
	case err := <-failed:
		return err
	case <-ctx.Done():
	}
	grace, stop := context.WithTimeout(context.WithoutCancel(ctx), s.limits.shutdownTime)
	defer stop()
	defer s.Log.Info("stopped")
	if server.Shutdown(grace) != nil {
		s.Log.Warn("requests were still in hand, and are cut off")
	}
	return server.Close()
}

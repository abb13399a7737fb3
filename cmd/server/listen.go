package server

import (
	"context"
	"crypto/tls"
	"errors"
	"log/slog"
	"net"
	"net/http"
)

// ErrNoUsers refuses to offer projects to a network where nobody could sign in.
var ErrNoUsers = errors.New("beyond loopback, stored projects need named users, and there are none")

// Admits gives ErrNoUsers if the server may not listen at an address. Beyond loopback, it makes everyone sign in.
func (s *Server) Admits(ctx context.Context, address net.Addr) error {
	if s.Store == nil {
		return nil
	}
	users, err := s.Store.Users(ctx)
	switch {
	case len(users) > 0:
		s.locked.Store(true)
	case err == nil && !isLoopback(address):
		return ErrNoUsers
	}
	return err
}

// Serve answers on a listener until the context ends, then lets the requests in hand finish.
func (s *Server) Serve(ctx context.Context, listener net.Listener) error {
	if err := s.Admits(ctx, listener.Addr()); err != nil {
		return errors.Join(err, listener.Close())
	}
	lowerMemoryTarget()
	// With the rules loaded now, the first request is as quick as any.
	if _, err := s.reportList(); err != nil {
		return errors.Join(err, listener.Close())
	}
	if s.TLS != nil {
		listener = tls.NewListener(listener, s.TLS)
	}
	server := &http.Server{
		Handler: s, ErrorLog: slog.NewLogLogger(s.Log.Handler(), slog.LevelError), MaxHeaderBytes: 64 * kilobyte,
		ReadHeaderTimeout: s.limits.headerTime, ReadTimeout: s.limits.readTime, WriteTimeout: s.limits.writeTime, IdleTimeout: s.limits.idleTime,
	}
	s.Log.Info("listening", "address", listener.Addr().String(), "token", s.Token != "")
	switch beyond := !isLoopback(listener.Addr()); {
	case beyond && s.Store != nil && s.TLS == nil:
		s.Log.Warn("warning: listening beyond loopback without TLS, so passwords and projects cross the network in the clear")
	case beyond && s.Store == nil && s.Token == "":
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

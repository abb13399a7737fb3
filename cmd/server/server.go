// Package server is the web page and the HTTP API of `anchorcheck serve`.
// Without a Store it keeps nothing between requests. It reads no file on a request's word.
package server

import (
	"bytes"
	"context"
	"crypto/tls"
	"encoding/json"
	"io"
	"log/slog"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/sheets"
)

// Config is what a Server needs.
type Config struct {
	Checker *checker.Checker
	// Token, if set, must come as a bearer token with every request under /v1/.
	Token string
	// Log gets a line for each request, without its content.
	Log *slog.Logger
	// Store, if set, keeps projects.
	Store *Store
	// TLS, if set, makes the server speak HTTPS.
	TLS *tls.Config
}

// Server answers requests. Make one with New.
type Server struct {
	Config
	limits limits
	// working, large and huge hold a token for each request that is being worked on.
	working, large, huge chan struct{}
	// copying holds one while something bulky goes from the store to a spool.
	copying chan struct{}
	mux     *http.ServeMux
	// office is nil without a Store. locked is set once users must sign in.
	office   *docket.Office
	locked   atomic.Bool
	attempts attempts
	shelf    sheets.Shelf
	// These are worked out once.
	document   func() (object, error)
	reportList func() (reportList, error)
}

// New makes a Server.
func New(config Config) *Server { return newServer(config, defaultLimits()) }

func newServer(config Config, limits limits) *Server {
	s := &Server{
		Config: config, limits: limits, mux: http.NewServeMux(),
		working: make(chan struct{}, limits.requests), large: make(chan struct{}, limits.largeRequests), huge: make(chan struct{}, 1),
		copying: make(chan struct{}, 1),
	}
	s.document, s.reportList = sync.OnceValues(s.describeAPI), sync.OnceValues(s.listReports)
	if s.Store != nil {
		s.office = docket.NewOffice(s.Store, s.Checker)
	}
	byPath := map[string][]route{}
	for _, r := range s.routes() {
		byPath[r.path] = append(byPath[r.path], r)
	}
	for path, routes := range byPath {
		s.handle(path, routes)
	}
	s.mux.HandleFunc("GET /"+workerName, s.serveWorker)
	s.mux.HandleFunc("/", s.servePage)
	return s
}

func (s *Server) handle(path string, routes []route) {
	methods := make([]string, len(routes))
	for i, r := range routes {
		methods[i] = r.method
	}
	s.mux.HandleFunc(path, func(w http.ResponseWriter, request *http.Request) {
		at, err := methodAmong(methods, w, request)
		if err != nil {
			problemOf(err).write(w)
			return
		}
		allowed := s.limits.workTime
		if routes[at].long {
			allowed = s.limits.transferTime
		}
		ctx, stop := context.WithTimeout(request.Context(), allowed)
		defer stop()
		c := &call{Server: s, Checker: s.Checker, route: routes[at], ctx: ctx, w: w, request: request, user: visitorOf(request)}
		defer c.release()
		if err := c.run(); err != nil {
			problemOf(err).write(w)
		}
	})
}

// call is one request to a route.
type call struct {
	*Server
	route   route
	ctx     context.Context
	w       http.ResponseWriter
	request *http.Request
	user    visitor

	// Checker is the server's, with the reports of the request's dataSheets.
	Checker    *checker.Checker
	dataSheets *sheets.Rules

	query query
	files map[string][]checker.Source
	// held lists the queues in which the call has a place.
	held []chan struct{}
}

func (c *call) run() (err error) {
	if err = c.authorise(); err != nil {
		return err
	}
	if c.query, err = parseQuery(c.request, c.route.parameters); err != nil {
		return err
	}
	if len(c.route.parts) > 0 {
		if err = c.receive(); err != nil {
			return err
		}
		if err = c.takeProfile(); err != nil {
			return err
		}
		if err = c.takeDataSheets(); err != nil {
			return err
		}
	}
	return c.route.serve(c)
}

// methodAmong finds the request's method among those of its address.
func methodAmong(methods []string, w http.ResponseWriter, request *http.Request) (int, error) {
	at := slices.IndexFunc(methods, func(method string) bool {
		return request.Method == method || method == http.MethodGet && request.Method == http.MethodHead
	})
	if at < 0 {
		w.Header().Set("Allow", strings.Join(methods, ", "))
		return 0, newProblem(http.StatusMethodNotAllowed, "this address takes only %s", strings.Join(methods, " or "))
	}
	return at, nil
}

func (c *call) answer(value any) error { return sendJSON(c.w, c.route.status(), mediaJSON, value) }

const mediaJSON = "application/json"

func sendJSON(w http.ResponseWriter, status int, mediaType string, value any) error {
	var body bytes.Buffer
	if err := encodeJSON(&body, value); err != nil {
		return err
	}
	send(w, status, mediaType, body.Bytes())
	return nil
}

func encodeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(value)
}

func send(w http.ResponseWriter, status int, mediaType string, body []byte) {
	w.Header().Set("Content-Type", mediaType)
	w.Header().Set("Content-Length", strconv.Itoa(len(body)))
	w.WriteHeader(status)
	// A write fails only when the client has gone.
	_, _ = w.Write(body)
}

type health struct {
	Status  string `json:"status"`
	Version string `json:"version"`
}

func (c *call) health() error { return c.answer(health{"ok", checker.Version()}) }

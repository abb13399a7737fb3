package server

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/anchorcheck/anchorcheck/checker"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/docket"
	"github.com/anchorcheck/anchorcheck/cmd/server/internal/store"
)

const (
	mediaProblem = "application/problem+json"
	// statusClientGone is the usual status in a log for a request that nobody waits for.
	statusClientGone = 499
)

// problem is an error as RFC 9457 lays it out.
type problem struct {
	Type   string `json:"type"`
	Title  string `json:"title"`
	Status int    `json:"status"`
	Detail string `json:"detail"`
	// Errors lists each mistake in the input, with its place and its field's path.
	Errors []fault `json:"errors,omitempty"`
	// Result is set where some of the input could still be checked.
	Result *checker.Result `json:"result,omitempty"`
}

// fault is a mistake, and the id of the anchorage or record that has it.
type fault struct {
	ID string `json:"id,omitempty"`
	checker.Problem
}

func newProblem(status int, format string, args ...any) *problem {
	return &problem{Type: "about:blank", Title: http.StatusText(status), Status: status, Detail: fmt.Sprintf(format, args...)}
}

func (p *problem) Error() string { return p.Detail }

// badRequest is a mistake in a query parameter or in a part of the body.
func badRequest(field, format string, args ...any) *problem {
	return withFaults(http.StatusBadRequest, faultsOf("", []checker.Problem{{Field: field, Message: fmt.Sprintf(format, args...)}}))
}

func withFaults(status int, faults []fault) *problem {
	p := newProblem(status, "%s", faults[0].Error())
	if len(faults) > 1 {
		p.Detail += fmt.Sprintf(" (and %d more)", len(faults)-1)
	}
	p.Errors = faults
	return p
}

func faultsOf(id string, problems []checker.Problem) []fault {
	faults := make([]fault, len(problems))
	for i, p := range problems {
		faults[i] = fault{id, p}
	}
	return faults
}

// faultsIn gathers the mistakes of a whole result.
func faultsIn(result *checker.Result) []fault {
	faults := faultsOf("", result.Errors)
	for _, anchorage := range result.Anchorages {
		faults = append(faults, faultsOf(anchorage.ID, anchorage.Errors)...)
	}
	for _, record := range result.Installations {
		faults = append(faults, faultsOf(record.ID, record.Errors)...)
	}
	return faults
}

func problemOf(err error) *problem {
	p, ok := errors.AsType[*problem](err)
	if ok {
		return p
	}
	mistakes, isInput := errors.AsType[checker.Problems](err)
	_, isRefusal := errors.AsType[docket.Refusal](err)
	switch {
	case isInput && errors.Is(err, checker.ErrTooLarge):
		return withFaults(http.StatusRequestEntityTooLarge, faultsOf("", mistakes))
	case isInput:
		return withFaults(http.StatusBadRequest, faultsOf("", mistakes))
	case errors.Is(err, store.ErrBadExport):
		return newProblem(http.StatusBadRequest, "%v", err)
	case errors.Is(err, store.ErrNotFound):
		return newProblem(http.StatusNotFound, "%v", err)
	case errors.Is(err, store.ErrStale), errors.Is(err, store.ErrHere), isRefusal:
		return newProblem(http.StatusConflict, "%v", err)
	case errors.Is(err, store.ErrFull), errors.Is(err, store.ErrUnwritable), errors.Is(err, store.ErrNoRoom):
		return newProblem(http.StatusInsufficientStorage, "%v", err)
	case errors.Is(err, store.ErrBusy), errors.Is(err, store.ErrImporting), errors.Is(err, store.ErrNoMemory):
		return newProblem(http.StatusServiceUnavailable, "%v", err)
	case errors.Is(err, context.DeadlineExceeded):
		return newProblem(http.StatusServiceUnavailable, "the work took too long; split the file, or use the command line")
	case errors.Is(err, context.Canceled):
		return newProblem(statusClientGone, "the request was given up")
	}
	return newProblem(http.StatusInternalServerError, "%v", err)
}

func (p *problem) write(w http.ResponseWriter) {
	if p.Status == http.StatusServiceUnavailable {
		w.Header().Set("Retry-After", "1")
	}
	if sendJSON(w, p.Status, mediaProblem, p) != nil {
		w.WriteHeader(http.StatusInternalServerError)
	}
}

// writeWithResult takes the Result as JSON that is already written, since it may be too large to hold.
func (p *problem) writeWithResult(w http.ResponseWriter, result *spool) error {
	head, err := json.Marshal(p)
	if err == nil {
		result.send(w, p.Status, mediaProblem, string(head[:len(head)-1])+`,"result":`, "}\n")
	}
	return err
}

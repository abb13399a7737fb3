package main

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
)

// pendingFile is an output that takes its name only when it is whole.
// Until then, whatever had the name is untouched.
type pendingFile struct {
	file *os.File
	// name is the path as the user gave it. final is where it leads, or "" for a device or pipe, which is written in place.
	name, final string
	// interrupted ends at a signal to stop, which removes the file at once: a second signal may end the program.
	interrupted context.Context
	stop        context.CancelFunc
}

// isStandardOutput knows its names. Were it redirected to a file, that file must not be replaced.
func isStandardOutput(path string) bool {
	return path == standardStream || path == "/dev/stdout" || path == "/dev/fd/1"
}

// isStream reports whether a path leads to a device, a pipe or an open file, none of which can be replaced.
func isStream(path string) bool {
	info, err := os.Stat(path)
	return isStandardOutput(path) || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") || strings.EqualFold(path, os.DevNull) ||
		err == nil && !info.IsDir() && !isPlainFile(info.Mode())
}

func createFile(name string) (*pendingFile, error) {
	pending := &pendingFile{name: name}
	existing, err := os.Stat(name)
	switch {
	case isStream(name):
		pending.file, err = os.OpenFile(name, os.O_WRONLY|os.O_APPEND, 0)
		return pending, pending.problem(err)
	case err != nil:
		existing = nil
	case existing.IsDir():
		return nil, problemAt(name, "this is a folder; give the name of a file")
	}
	// Write through a link, not over it.
	if pending.final, err = filepath.EvalSymlinks(name); err != nil {
		pending.final = name
	}
	signals := []os.Signal{os.Interrupt, syscall.SIGTERM}
	if !signal.Ignored(syscall.SIGHUP) {
		signals = append(signals, syscall.SIGHUP)
	}
	pending.interrupted, pending.stop = signal.NotifyContext(context.Background(), signals...)
	temporary := filepath.Join(filepath.Dir(pending.final), ".anchorcheck-"+rand.Text()+".tmp")
	if pending.file, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		if errors.Is(err, fs.ErrNotExist) {
			err = errors.New("its folder does not exist")
		}
		defer pending.stop()
		return nil, pending.problem(err)
	}
	context.AfterFunc(pending.interrupted, pending.discard)
	if existing != nil {
		// Some file systems have no permissions to keep.
		_ = pending.file.Chmod(existing.Mode().Perm())
	}
	return pending, nil
}

func (p *pendingFile) Write(data []byte) (int, error) {
	n, err := p.file.Write(data)
	return n, p.problem(err)
}

// commit gives the file its name.
func (p *pendingFile) commit() error {
	if p.final == "" {
		return p.problem(p.file.Close())
	}
	if err := cmp.Or(p.file.Sync(), p.file.Close()); err != nil {
		return p.problem(err)
	}
	if err := rename(p.file.Name(), p.final); err != nil {
		return p.problem(err)
	}
	return nil
}

// discard removes the file unless it was committed.
func (p *pendingFile) discard() {
	p.file.Close()
	if p.final != "" {
		os.Remove(p.file.Name())
		p.stop()
	}
}

func (p *pendingFile) problem(err error) error {
	if err == nil {
		return nil
	}
	if p.interrupted != nil && p.interrupted.Err() != nil {
		return errInterrupted
	}
	return fileProblem(p.name, "cannot be written", err)
}

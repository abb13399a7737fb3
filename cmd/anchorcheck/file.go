package main

import (
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// pendingFile is an output that takes its name only when it is whole.
// Until then, whatever had the name is untouched.
type pendingFile struct {
	file *os.File
	// name is the path as the user gave it. final is where it leads, or "" for a device or pipe, which is written in place.
	name, final string
}

func createFile(name string) (*pendingFile, error) {
	pending := &pendingFile{name: name}
	existing, err := os.Stat(name)
	switch {
	case err != nil:
		existing = nil
	case existing.IsDir():
		return nil, problemAt(name, "this is a folder; give the name of a file")
	case !existing.Mode().IsRegular():
		pending.file, err = os.OpenFile(name, os.O_WRONLY, 0)
		return pending, pending.problem(err)
	}
	// Write through a link, not over it.
	if pending.final, err = filepath.EvalSymlinks(name); err != nil {
		pending.final = name
	}
	temporary := filepath.Join(filepath.Dir(pending.final), ".anchorcheck-"+rand.Text()+".tmp")
	if pending.file, err = os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
		if errors.Is(err, fs.ErrNotExist) {
			err = errors.New("its folder does not exist")
		}
		return nil, pending.problem(err)
	}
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
	if err := os.Rename(p.file.Name(), p.final); err != nil {
		return p.problem(errors.Unwrap(err))
	}
	return nil
}

// discard removes the file unless it was committed.
func (p *pendingFile) discard() {
	p.file.Close()
	if p.final != "" {
		os.Remove(p.file.Name())
	}
}

func (p *pendingFile) problem(err error) error {
	if err == nil {
		return nil
	}
	return fileProblem(p.name, "cannot be written", err)
}

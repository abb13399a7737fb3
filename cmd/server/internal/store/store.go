// Package store keeps the server's projects, settings and users in one SQLite file. It sits
// under the server's routes and package docket, and knows nothing of anchorages.
//
// A table with a column named "project" belongs to a project: its rows travel in an export, and
// cannot be changed or deleted unless its name ends in "_cache".
package store

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"modernc.org/sqlite"
	sqlite3 "modernc.org/sqlite/lib"
)

// FileName is the store's name within its folder.
const FileName = "anchorcheck.db"

// The errors that callers tell apart, with errors.Is.
var (
	ErrNotFound   = errors.New("not found")
	ErrFull       = errors.New("the disk that holds the projects is full, so nothing was saved; free some space and try again")
	ErrUnwritable = errors.New("the disk that holds the projects cannot be read or written, so nothing was saved; it may be full")
	ErrBusy       = errors.New("another program is writing to the projects, so nothing was saved; try again")
	ErrImporting  = errors.New("a long write, such as an import, is holding up all others, so nothing was saved; try again")
	ErrNoMemory   = errors.New("the server ran out of memory, so nothing was saved; try again when it is less busy, or give it more")
)

// Store is an open store. It is safe for concurrent use, and other processes may have it open too.
type Store struct {
	// SQLite has one writer at a time, so writers queue for one connection and never meet a lock of ours.
	writer, readers *sql.DB
}

const mostReaders = 4

// Open opens the store in a folder, and makes both if need be. It brings an older store up to date and refuses a newer one.
func Open(ctx context.Context, dir string) (*Store, error) {
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("the folder %s cannot be made: %w", dir, errors.Unwrap(err))
	}
	s, err := connect(dir)
	if err != nil {
		return nil, err
	}
	if err := s.migrate(ctx, migrations()); err != nil {
		s.Close()
		return nil, fmt.Errorf("%s: %w", filepath.Join(dir, FileName), err)
	}
	return s, nil
}

func connect(dir string) (*Store, error) {
	path, err := filepath.Abs(filepath.Join(dir, FileName))
	if err != nil {
		return nil, err
	}
	// Left to SQLite, the file would be readable by all. It is never opened once it exists: closing it would drop SQLite's locks.
	file, err := os.OpenFile(path, os.O_CREATE|os.O_EXCL, 0o600)
	if err == nil {
		file.Close()
	}
	// A full sync puts each commit on the disk before it is acknowledged. Without recursive triggers, REPLACE could delete history.
	// Without a limit, the log would stay as large as the largest import.
	writer, err := sql.Open("sqlite", address(path, "_txlock=immediate&_synchronous=FULL&_foreign_keys=1&_pragma=recursive_triggers(1)&_pragma=journal_size_limit(16777216)"))
	if err != nil {
		return nil, err
	}
	readers, err := sql.Open("sqlite", address(path, "_query_only=1"))
	if err != nil {
		return nil, errors.Join(err, writer.Close())
	}
	writer.SetMaxOpenConns(1)
	readers.SetMaxOpenConns(mostReaders)
	readers.SetMaxIdleConns(mostReaders)
	return &Store{writer: writer, readers: readers}, nil
}

// address is a URI, since a plain name would end at a question mark.
// Every connection needs fullfsync for macOS, since whichever closes last moves the log into the file.
func address(absolute, settings string) string {
	path := filepath.ToSlash(absolute)
	if !strings.HasPrefix(path, "/") {
		path = "/" + path
	}
	return (&url.URL{Scheme: "file", Path: path, RawQuery: "_busy_timeout=10000&_defensive=1&_pragma=temp_store(memory)&_pragma=fullfsync(1)&" + settings}).String()
}

// Close closes the store. What was acknowledged is safe without it.
func (s *Store) Close() error { return errors.Join(s.readers.Close(), s.writer.Close()) }

// Tx is a transaction. Its Exec, Query and QueryRow end with the context that began it.
type Tx struct{ *sql.Tx }

// View runs read on one moment of the store. It must not begin another transaction.
func (s *Store) View(ctx context.Context, read func(Tx) error) error {
	return transact(ctx, s.readers, read)
}

// Update runs write, and returns nil only once all that it wrote is on the disk. Otherwise nothing is kept.
// Other writers wait meanwhile, so slow work belongs outside it. It must not begin another transaction.
func (s *Store) Update(ctx context.Context, write func(Tx) error) error {
	hadTime, began := ctx.Err() == nil, false
	err := transact(ctx, s.writer, func(tx Tx) error {
		began = true
		return write(tx)
	})
	if hadTime && !began && errors.Is(err, context.DeadlineExceeded) {
		return ErrImporting
	}
	return err
}

func transact(ctx context.Context, db *sql.DB, do func(Tx) error) error {
	tx, err := db.BeginTx(ctx, nil)
	if err != nil {
		return explained(err)
	}
	defer tx.Rollback() //nolint:errcheck // After a commit there is nothing to undo.
	if err = do(Tx{tx}); err == nil {
		err = tx.Commit()
	}
	if err != nil && ctx.Err() != nil {
		return ctx.Err()
	}
	return explained(err)
}

// explained puts into plain words the faults that a user can mend.
func explained(err error) error {
	fault, ok := errors.AsType[*sqlite.Error](err)
	// The driver's own want of memory has no code.
	if ok && fault.Code() == sqlite3.SQLITE_IOERR_NOMEM || err != nil && strings.HasPrefix(innermost(err).Error(), "sqlite: cannot allocate ") {
		return ErrNoMemory
	}
	if !ok {
		return err
	}
	switch primary := fault.Code() & 0xff; primary {
	case sqlite3.SQLITE_NOMEM:
		return ErrNoMemory
	case sqlite3.SQLITE_FULL:
		return ErrFull
	case sqlite3.SQLITE_IOERR, sqlite3.SQLITE_READONLY, sqlite3.SQLITE_CANTOPEN:
		return fmt.Errorf("%w (%w)", ErrUnwritable, err)
	case sqlite3.SQLITE_BUSY:
		return ErrBusy
	case sqlite3.SQLITE_NOTADB, sqlite3.SQLITE_CORRUPT:
		return fmt.Errorf("the store is damaged, or is not anchorcheck's; restore a backup (%w)", err)
	}
	return err
}

func innermost(err error) error {
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return err
}

// Column gives the one column of a query.
func Column[T any](tx Tx, query string, args ...any) ([]T, error) {
	rows, err := tx.Query(query, args...)
	if err != nil {
		return nil, err
	}
	defer rows.Close()
	var values []T
	for rows.Next() {
		var value T
		if err := rows.Scan(&value); err != nil {
			return nil, err
		}
		values = append(values, value)
	}
	return values, rows.Err()
}

// Value gives the one value of a query, or ErrNotFound.
func Value[T any](tx Tx, query string, args ...any) (value T, err error) {
	err = tx.QueryRow(query, args...).Scan(&value)
	if errors.Is(err, sql.ErrNoRows) {
		err = ErrNotFound
	}
	return value, err
}

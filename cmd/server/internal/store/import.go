package store

import (
	"archive/zip"
	"bufio"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"regexp"
	"strings"
)

// The refusals of an import.
var (
	ErrBadExport = errors.New("the file cannot be imported")
	ErrHere      = errors.New("this project is already here; import it as a copy to have both")
	ErrNoRoom    = errors.New("the server's folder for temporary files is full or cannot be written, so nothing was saved; an import needs three times its size there")
)

// The most bytes that an export may unpack to, and that one row may have.
const largestExport, largestRow = 8 << 30, 128 << 20

// Import adds an exported project and gives its id, which is new if asCopy is set. The rows go first into a store of their
// own at the export's version, which is then brought up to date and shown to vet. No statement ever comes from the file.
func (s *Store) Import(ctx context.Context, file io.ReaderAt, size int64, asCopy bool, vet func(staged *Store, project string) error) (string, error) {
	archive, m, err := openExport(file, size)
	if err != nil {
		return "", fmt.Errorf("%w: %w", ErrBadExport, err)
	}
	if asCopy {
		m.Project = NewID()
	}
	if err := s.View(ctx, func(tx Tx) error { return tx.requireFree(m.Project) }); err != nil {
		return "", err
	}
	dir, err := os.MkdirTemp("", "anchorcheck-import-")
	if err != nil {
		return "", err
	}
	defer os.RemoveAll(dir)
	staged, err := connect(dir)
	if err != nil {
		return "", err
	}
	defer staged.Close()
	err = staged.stage(ctx, archive, m)
	if err == nil {
		err = vet(staged, m.Project)
	}
	switch {
	case err == nil:
		return m.Project, staged.View(ctx, func(from Tx) error {
			return s.Update(ctx, func(to Tx) error { return copyProject(from, to, m.Project) })
		})
	case ctx.Err() != nil, errors.Is(err, ErrNoMemory):
		return "", err
	case errors.Is(err, ErrFull), errors.Is(err, ErrUnwritable):
		return "", ErrNoRoom
	}
	return "", fmt.Errorf("%w: it is damaged: %w", ErrBadExport, err)
}

func (tx Tx) requireFree(project string) error {
	err := tx.RequireProject(project)
	switch {
	case err == nil:
		return ErrHere
	case errors.Is(err, ErrNotFound):
		return nil
	}
	return err
}

// largestListing bounds a zip file's list of parts, which is held in memory. An export's has a few hundred bytes.
const largestListing = 1 << 20

// rationed fails once it has been asked for more bytes than are left.
type rationed struct {
	io.ReaderAt
	left int64
}

func (r *rationed) ReadAt(buffer []byte, offset int64) (int, error) {
	r.left -= int64(len(buffer))
	if r.left < 0 {
		return 0, zip.ErrFormat
	}
	return r.ReaderAt.ReadAt(buffer, offset)
}

func openExport(file io.ReaderAt, size int64) (*zip.Reader, manifest, error) {
	var m manifest
	notOurs := errors.New("it is not a project that anchorcheck exported, or it was cut short")
	listing := &rationed{ReaderAt: file, left: largestListing}
	archive, err := zip.NewReader(listing, size)
	listing.left = math.MaxInt64
	if err != nil {
		return nil, m, notOurs
	}
	part, err := archive.Open(manifestName)
	if err != nil {
		return nil, m, notOurs
	}
	defer part.Close()
	// The zip reader holds each part to the size that it states.
	var unpacked float64
	for _, f := range archive.File {
		unpacked += float64(f.UncompressedSize64)
	}
	err = json.NewDecoder(io.LimitReader(part, 1<<20)).Decode(&m)
	switch newest := len(migrations()); {
	case err != nil, m.Format != exportFormat, m.Version < 1, !regexp.MustCompile(`^[a-z2-7]{16}$`).MatchString(m.Project):
		return nil, m, notOurs
	case m.Version > newest:
		return nil, m, fmt.Errorf("a newer anchorcheck wrote it (version %d, and this one reads up to %d); use the newer program", m.Version, newest)
	case unpacked > largestExport:
		return nil, m, fmt.Errorf("it unpacks to more than the limit of %d GB", largestExport>>30)
	}
	return archive, m, nil
}

func (s *Store) stage(ctx context.Context, archive *zip.Reader, m manifest) error {
	if err := s.migrate(ctx, migrations()[:m.Version]); err != nil {
		return err
	}
	err := s.Update(ctx, func(tx Tx) error {
		tables, err := tx.projectTables()
		if err != nil {
			return err
		}
		if len(tables) != len(m.Rows) {
			return errors.New("its tables are not those of its version")
		}
		for _, table := range tables {
			if err := tx.fill(table, archive, m); err != nil {
				return fmt.Errorf("%s: %w", partName(table), err)
			}
		}
		return nil
	})
	if err != nil {
		return err
	}
	return s.migrate(ctx, migrations())
}

func (tx Tx) fill(table string, archive *zip.Reader, m manifest) error {
	columns, err := tx.columns(table)
	if err != nil {
		return err
	}
	part, err := archive.Open(partName(table))
	if err != nil {
		return err
	}
	defer part.Close()
	lines, count := bufio.NewScanner(part), 0
	lines.Buffer(nil, largestRow)
	lines.Split(longLines())
	for ; lines.Scan(); count++ {
		values, err := rowOf(lines.Bytes(), m.Project, columns)
		if err == nil {
			err = tx.insert(table, columns, values)
		}
		if err != nil {
			return fmt.Errorf("line %d: %w", count+1, err)
		}
		collectAfter(values)
	}
	if errors.Is(lines.Err(), bufio.ErrTooLong) {
		return fmt.Errorf("line %d is past the limit of %d MB", count+1, largestRow>>20)
	}
	if lines.Err() == nil && count != m.Rows[table] {
		return fmt.Errorf("it has %d rows, not %d", count, m.Rows[table])
	}
	return lines.Err()
}

func (tx Tx) insert(table string, columns []column, values []any) error {
	_, err := tx.Exec(fmt.Sprintf(`INSERT INTO %s (%s) VALUES (?%s)`, table, columnList(columns), strings.Repeat(", ?", len(columns))), values...)
	return err
}

func copyProject(from, to Tx, project string) error {
	if err := to.requireFree(project); err != nil {
		return err
	}
	tables, err := from.projectTables()
	if err != nil {
		return err
	}
	for _, table := range tables {
		if err := from.eachRow(table, project, func(columns []column, values []any) error { return to.insert(table, columns, values) }); err != nil {
			return err
		}
	}
	return nil
}

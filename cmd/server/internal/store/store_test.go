package store

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

const project = "abcdefghijklmnop"

// withProject opens a store that has a project with one event and one file.
func withProject(t *testing.T, dir string) *Store {
	s := must(Open(t.Context(), dir))
	t.Cleanup(func() { s.Close() })
	must(0, s.Update(t.Context(), func(tx Tx) error {
		return errors.Join(tx.AddProject(project), tx.AddEvent(project, 1, []byte("first")), tx.AddFile(project, nil))
	}))
	return s
}

func (s *Store) exec(t *testing.T, statement string) error {
	return s.Update(t.Context(), func(tx Tx) error {
		_, err := tx.Exec(statement)
		return err
	})
}

func value[T any](t *testing.T, s *Store, query string) (got T) {
	must(0, s.View(t.Context(), func(tx Tx) (err error) {
		got, err = Value[T](tx, query)
		return err
	}))
	return got
}

func TestEveryCommitIsSyncedWhateverTheFolderIsCalled(t *testing.T) {
	dir := filepath.Join(t.TempDir(), "Plan review #2, 100% Nguyễn")
	s := withProject(t, dir)
	var synchronous int
	var journal string
	must(0, s.writer.QueryRow(`SELECT * FROM pragma_synchronous, pragma_journal_mode`).Scan(&synchronous, &journal))
	// SQLite's number for FULL is 2.
	if synchronous != 2 || journal != "wal" || Exists(dir) != nil {
		t.Errorf("synchronous is %d, the journal %s, and the file: %v", synchronous, journal, Exists(dir))
	}
}

// The forms are those of https://www.sqlite.org/uri.html.
func TestAPathIsWrittenAsSQLiteReadsIt(t *testing.T) {
	for path, want := range map[string]string{
		"C:/Plan review/#2/a.db": "file:///C:/Plan%20review/%232/a.db?",
		"/what?/100%/a.db":       "file:///what%3F/100%25/a.db?",
		"//server/share/a.db":    "file:////server/share/a.db?",
	} {
		if got := address(path, ""); !strings.HasPrefix(got, want) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestHistoryIsAppendOnly(t *testing.T) {
	s := withProject(t, t.TempDir())
	for _, statement := range []string{
		`UPDATE events SET body = 'other'`, `DELETE FROM events`, `DELETE FROM files`, `DELETE FROM projects`,
		`REPLACE INTO events VALUES ('` + project + `', 1, 'other')`,
	} {
		if err := s.exec(t, statement); err == nil || !strings.Contains(err.Error(), "append-only") {
			t.Errorf("%s: %v", statement, err)
		}
	}
	for _, version := range []int{1, 3} {
		if err := s.Update(t.Context(), func(tx Tx) error { return tx.AddEvent(project, version, nil) }); !errors.Is(err, ErrStale) {
			t.Errorf("version %d: %v", version, err)
		}
	}
}

func TestAFullDiskIsAClearErrorAndKeepsNothingOfTheWrite(t *testing.T) {
	s := withProject(t, t.TempDir())
	write := func(tx Tx) error {
		if err := tx.AddEvent(project, 2, []byte("second")); err != nil {
			return err
		}
		return tx.AddFile(project, make([]byte, 1<<20))
	}
	// At its page limit SQLite gives the same code as on a full disk.
	must(s.writer.Exec(fmt.Sprintf(`PRAGMA max_page_count = %d`, value[int](t, s, `PRAGMA page_count`)+4)))
	if err := s.Update(t.Context(), write); !errors.Is(err, ErrFull) || value[int](t, s, `SELECT count(*) FROM events`) != 1 {
		t.Fatalf("the error is %v, or half the write was kept", err)
	}
	must(s.writer.Exec(`PRAGMA max_page_count = 1000000`))
	if err := s.Update(t.Context(), write); err != nil {
		t.Errorf("with room again: %v", err)
	}
}

func TestAMigrationIsAllOrNothing(t *testing.T) {
	s := withProject(t, t.TempDir())
	const next = `UPDATE events SET body = upper(body); CREATE TABLE later (project TEXT NOT NULL REFERENCES projects) STRICT; INSERT INTO later SELECT * FROM projects;`
	if s.migrate(t.Context(), append(migrations(), next, `not SQL;`)) == nil || value[string](t, s, `SELECT body FROM events`) != "first" {
		t.Fatal("a migration that failed left its mark")
	}
	must(0, s.migrate(t.Context(), append(migrations(), next)))
	if value[string](t, s, `SELECT body FROM events`) != "FIRST" || value[int](t, s, `PRAGMA user_version`) != len(migrations())+1 {
		t.Error("the migration did not run")
	}
	if s.exec(t, `DELETE FROM later`) == nil || s.exec(t, `DELETE FROM events`) == nil {
		t.Error("history is not append-only after a migration")
	}
}

func TestWhatIsNotOursToOpenIsRefusedUntouched(t *testing.T) {
	for says, spoil := range map[string]string{"newer anchorcheck": `PRAGMA user_version = 99`, "other program": `PRAGMA application_id = 7`, "damaged": ""} {
		dir := t.TempDir()
		path := filepath.Join(dir, FileName)
		if spoil == "" {
			must(0, os.WriteFile(path, bytes.Repeat([]byte("not a database "), 100), 0o600))
		} else {
			s := withProject(t, dir)
			must(0, errors.Join(s.exec(t, spoil), s.Close()))
		}
		before := must(os.ReadFile(path))
		_, err := Open(t.Context(), dir)
		if err == nil || !strings.Contains(err.Error(), says) || !strings.Contains(err.Error(), path) || !bytes.Equal(before, must(os.ReadFile(path))) {
			t.Errorf("want %q, and the file as it was; got %v", says, err)
		}
	}
}

func TestNeitherPasswordsNorSessionsCanBeReadFromTheStore(t *testing.T) {
	dir, now := t.TempDir(), time.Now()
	s := withProject(t, dir)
	password := must(s.AddUser(t.Context(), User{"Nguyễn  Văn", Inspector}))
	// The name is typed in capitals, with its accents as marks of their own.
	token := must(s.SignIn(t.Context(), "NGUYE\u0302\u0303N VĂN", strings.ToUpper(password), now))
	for later, want := range map[time.Duration]User{SessionLife - time.Minute: {"Nguyễn Văn", Inspector}, SessionLife: {}} {
		if got, _, err := s.Holder(t.Context(), token, now.Add(later)); got != want || err != nil {
			t.Errorf("after %v the session is %v's (%v)", later, got, err)
		}
	}
	must(0, s.Close())
	file := string(must(os.ReadFile(filepath.Join(dir, FileName))))
	for _, secret := range []string{password, strings.ReplaceAll(password, "-", ""), token} {
		if strings.Contains(file, secret) || !strings.Contains(file, "Nguyễn Văn") {
			t.Error("the store holds a secret, or not the user")
		}
	}
}

func TestAWriteThatWaitsInVainSaysWhy(t *testing.T) {
	s := withProject(t, t.TempDir())
	held := must(s.writer.Begin())
	defer func() { must(0, held.Rollback()) }()
	if err := s.Update(lapsing{t.Context(), new(atomic.Bool)}, func(Tx) error { return nil }); !errors.Is(err, ErrImporting) {
		t.Error(err)
	}
}

// lapsing runs out of time as soon as it is waited on.
type lapsing struct {
	context.Context
	waited *atomic.Bool
}

func (l lapsing) Done() <-chan struct{} {
	l.waited.Store(true)
	done := make(chan struct{})
	close(done)
	return done
}

func (l lapsing) Err() error {
	if l.waited.Load() {
		return context.DeadlineExceeded
	}
	return nil
}

func TestAnImportBlamesTheFileOnlyForItsOwnFaults(t *testing.T) {
	s := withProject(t, t.TempDir())
	var file bytes.Buffer
	must(0, s.Export(t.Context(), project, &file))
	for _, c := range []struct {
		meet func(Tx) error
		want error
	}{
		{func(Tx) error { return errors.New("a mistake") }, ErrBadExport},
		{func(Tx) error {
			return fmt.Errorf("line 1: %w", errors.New("sqlite: cannot allocate 9 bytes of memory"))
		}, ErrNoMemory},
		{func(tx Tx) error {
			must(tx.Exec(`PRAGMA max_page_count = 1`))
			return tx.AddFile(project, make([]byte, 1<<20))
		}, ErrNoRoom},
	} {
		_, err := s.Import(t.Context(), bytes.NewReader(file.Bytes()), int64(file.Len()), true, func(staged *Store, _ string) error {
			return staged.Update(t.Context(), func(tx Tx) error { return cmp.Or(tx.AddProject(project), c.meet(tx)) })
		})
		if !errors.Is(err, c.want) || errors.Is(err, ErrBadExport) != errors.Is(c.want, ErrBadExport) {
			t.Errorf("got %v, want %v", err, c.want)
		}
	}
}

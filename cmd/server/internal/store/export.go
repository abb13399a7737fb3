package store

import (
	"archive/zip"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"strings"
)

// An export is a zip file. It has a manifest, and for each table a file with a line of JSON for each of the project's rows.
const manifestName, exportFormat = "project.json", "anchorcheck project"

type manifest struct {
	Format  string `json:"format"`
	Version int    `json:"version"`
	Project string `json:"project"`
	// Rows counts each table's rows, so that a missing part is noticed.
	Rows map[string]int `json:"rows"`
}

func partName(table string) string { return table + ".jsonl" }

// column is any column but "project". In JSON a BLOB is in base64.
type column struct{ name, kind string }

func (tx Tx) columns(table string) ([]column, error) {
	described, err := Column[string](tx, `SELECT name || ' ' || type FROM pragma_table_info(?) WHERE name != 'project' ORDER BY cid`, table)
	columns := make([]column, len(described))
	for i, text := range described {
		columns[i].name, columns[i].kind, _ = strings.Cut(text, " ")
	}
	return columns, err
}

// columnList is "project" and the other columns, for a statement.
func columnList(columns []column) string {
	list := "project"
	for _, c := range columns {
		list += `, "` + c.name + `"`
	}
	return list
}

// eachRow hands over a project's rows in the order in which they were added. values starts with the project.
func (tx Tx) eachRow(table, project string, use func(columns []column, values []any) error) error {
	columns, err := tx.columns(table)
	if err != nil {
		return err
	}
	ids, err := Column[int64](tx, fmt.Sprintf(`SELECT rowid FROM %s WHERE project = ? ORDER BY rowid`, table), project)
	if err != nil {
		return err
	}
	// With a query for each row, SQLite has let go of its copy before the row is used.
	query := fmt.Sprintf(`SELECT %s FROM %s WHERE rowid = ?`, columnList(columns), table)
	values, targets := make([]any, len(columns)+1), make([]any, len(columns)+1)
	for i := range values {
		targets[i] = &values[i]
	}
	for _, id := range ids {
		if err := tx.QueryRow(query, id).Scan(targets...); err != nil {
			return err
		}
		for i, value := range values {
			// The driver gives an empty BLOB as nil, which would go back as NULL.
			data, isBlob := value.([]byte)
			if isBlob && data == nil {
				values[i] = []byte{}
			}
		}
		if err := use(columns, values); err != nil {
			return err
		}
		collectAfter(values)
	}
	return nil
}

// Export writes all that belongs to a project, as it stands at one moment.
func (s *Store) Export(ctx context.Context, project string, w io.Writer) error {
	return s.View(ctx, func(tx Tx) error {
		if err := tx.RequireProject(project); err != nil {
			return err
		}
		tables, err := tx.projectTables()
		if err != nil {
			return err
		}
		m := manifest{Format: exportFormat, Version: len(migrations()), Project: project, Rows: map[string]int{}}
		archive := zip.NewWriter(w)
		for _, table := range tables {
			part, err := archive.Create(partName(table))
			if err != nil {
				return err
			}
			m.Rows[table] = 0
			err = tx.eachRow(table, project, func(columns []column, values []any) error {
				row := make(map[string]any, len(columns))
				for i, c := range columns {
					row[c.name] = values[i+1]
				}
				m.Rows[table]++
				return json.NewEncoder(part).Encode(row)
			})
			if err != nil {
				return err
			}
		}
		part, err := archive.Create(manifestName)
		if err == nil {
			err = json.NewEncoder(part).Encode(m)
		}
		if err != nil {
			return err
		}
		return archive.Close()
	})
}

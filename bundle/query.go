package bundle

import (
	"database/sql"
	"errors"
	"fmt"
	"sync"
)

// A database is one read transaction. It stays with the file that it opened
// while a build replaces that file, and lets queries nest.
type database struct {
	pool *sql.DB
	tx   *sql.Tx

	mu sync.Mutex
	// idle holds prepared statements by their text; one serves one query at a time.
	idle map[string][]*sql.Stmt
}

func openDatabase(path string) (*database, error) {
	// A bundle's files are replaced but never changed, so SQLite needs no locks.
	uri, err := sqliteURI(path, "mode=ro&immutable=1")
	if err != nil {
		return nil, err
	}
	pool, err := sql.Open("sqlite", uri)
	if err != nil {
		return nil, err
	}
	tx, err := pool.Begin()
	if err != nil {
		return nil, errors.Join(err, pool.Close())
	}
	return &database{pool: pool, tx: tx, idle: map[string][]*sql.Stmt{}}, nil
}

func (db *database) close() error {
	err := db.tx.Rollback()
	if errors.Is(err, sql.ErrTxDone) {
		return nil
	}
	return errors.Join(err, db.pool.Close())
}

func (db *database) borrow(query string) (*sql.Stmt, error) {
	db.mu.Lock()
	defer db.mu.Unlock()
	if idle := db.idle[query]; len(idle) > 0 {
		db.idle[query] = idle[:len(idle)-1]
		return idle[len(idle)-1], nil
	}
	return db.tx.Prepare(query)
}

func (db *database) giveBack(query string, stmt *sql.Stmt) {
	db.mu.Lock()
	defer db.mu.Unlock()
	db.idle[query] = append(db.idle[query], stmt)
}

// each visits the records that match an SQL clause, until visit fails. Columns
// that an older or newer release lacks or adds are passed over.
func each[R any, P recordPointer[R]](db *database, visit func(R) error, clause string, args ...any) error {
	r := P(new(R))
	query := "SELECT * FROM " + r.table() + " " + clause
	stmt, err := db.borrow(query)
	if err != nil {
		return readError(r, err)
	}
	defer db.giveBack(query, stmt)
	rows, err := stmt.Query(args...)
	if err != nil {
		return readError(r, err)
	}
	defer rows.Close()
	names, err := rows.Columns()
	if err != nil {
		return readError(r, err)
	}
	columns := columnsOf(r)
	targets := make([]any, len(names))
	for i := range targets {
		if i < len(columns) {
			targets[i] = &columns[i]
		} else {
			targets[i] = new(any)
		}
	}
	for rows.Next() {
		if err := rows.Scan(targets...); err != nil {
			return readError(r, err)
		}
		if err := visit(*r); err != nil {
			return err
		}
	}
	return readError(r, rows.Err())
}

func readError(r record, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("table %s: %w", r.table(), err)
}

// A cache fetches the records of a table by id, each once.
type cache[R any, P recordPointer[R]] map[int]*R

func (c cache[R, P]) get(db *database, id int) (*R, error) {
	if r, ok := c[id]; ok {
		return r, nil
	}
	err := each[R, P](db, func(r R) error { c[id] = &r; return nil }, "WHERE id = ?", id)
	if err == nil && c[id] == nil {
		err = readError(P(new(R)), fmt.Errorf("row %d is missing", id))
	}
	return c[id], err
}

// hasTable reports whether the bundle has a record's table, which one of an earlier release may lack.
func (db *database) hasTable(r record) (has bool, err error) {
	err = db.tx.QueryRow("SELECT count(*) > 0 FROM sqlite_schema WHERE name = ?", r.table()).Scan(&has)
	return has, err
}

func (db *database) hasColumn(r record, name string) (has bool, err error) {
	err = db.tx.QueryRow("SELECT count(*) > 0 FROM pragma_table_info(?) WHERE name = ?", r.table(), name).Scan(&has)
	return has, err
}

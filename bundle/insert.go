package bundle

import (
	"context"
	"database/sql/driver"
	"fmt"
	"strings"
)

// batchRows is how many rows one INSERT carries.
const batchRows = 64

// A loader fills an empty database. It speaks to the driver itself, because
// database/sql copies every argument, and that garbage would outweigh the catalog.
// After the first error it does nothing.
type loader struct {
	ctx     context.Context
	conn    driver.Conn
	batches []*batch
	err     error
}

// A batch gathers the rows of one table.
type batch struct {
	table string
	width int
	args  []driver.NamedValue
	full  driver.Stmt // inserts batchRows rows
}

// inserter returns a function that adds a record to its table.
func inserter[R any, P recordPointer[R]](l *loader) func(R) {
	staged := P(new(R))
	columns := columnsOf(staged)
	b := &batch{table: staged.table(), width: len(columns)}
	b.full = l.prepare(b.statement(batchRows))
	l.batches = append(l.batches, b)
	return func(r R) {
		*staged = r
		for _, c := range columns {
			if l.err != nil {
				return
			}
			arg := driver.NamedValue{Ordinal: len(b.args) + 1}
			arg.Value, l.err = c.Value()
			b.args = append(b.args, arg)
		}
		if len(b.args) == batchRows*b.width {
			l.run(b.full, b.args)
			b.args = b.args[:0]
		}
	}
}

type recordPointer[R any] interface {
	*R
	record
}

// statement says OR FAIL because a statement that never has to be undone needs no journal.
func (b *batch) statement(rows int) string {
	row := "(" + strings.Repeat(",?", b.width)[1:] + ")"
	return fmt.Sprintf("INSERT OR FAIL INTO %s VALUES %s", b.table, strings.Repeat(","+row, rows)[1:])
}

// flush inserts the rows that did not fill a batch, and ends the inserters.
func (l *loader) flush() {
	for _, b := range l.batches {
		if len(b.args) > 0 {
			l.exec(b.statement(len(b.args)/b.width), b.args...)
		}
		l.release(b.full)
	}
}

func (l *loader) exec(query string, args ...driver.NamedValue) {
	stmt := l.prepare(query)
	l.run(stmt, args)
	l.release(stmt)
}

func (l *loader) prepare(query string) (stmt driver.Stmt) {
	if l.err == nil {
		stmt, l.err = l.conn.Prepare(query)
	}
	return stmt
}

func (l *loader) run(stmt driver.Stmt, args []driver.NamedValue) {
	if l.err == nil {
		l.err = l.ctx.Err()
	}
	if l.err == nil {
		// Given a context that can end, the driver starts a goroutine per statement.
		_, l.err = stmt.(driver.StmtExecContext).ExecContext(context.Background(), args)
	}
}

func (l *loader) release(stmt driver.Stmt) {
	if stmt == nil {
		return
	}
	if err := stmt.Close(); l.err == nil {
		l.err = err
	}
}

// Package table is the one owner of a table's structure.
//
// Package cut finds where the tables of a sheet begin and end, and
// [MarkContinuations] those that run on over a page break. [Assemble] joins
// these, and [Split] parts each into a [Header] per column and the rows below.
package table

import "github.com/catalogc/catalogc/ingest/grid"

// Assemble returns the tables that manifests speak of: joined across pages, each with its header rows counted.
func Assemble(tables []grid.Table) []grid.Table {
	joined := grid.Join(tables)
	for i := range joined {
		joined[i].HeaderRows = headerRows(joined[i].Rows)
	}
	return joined
}

package mapping

import (
	"cmp"
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/table"
)

// Signature is the same for tables with the same headers, in any order.
func Signature(l table.Layout) string {
	var headers []string
	for i, header := range l.Headers {
		if !l.IsVoid(i) {
			headers = append(headers, header.String())
		}
	}
	return table.Signature(headers)
}

// bindExclusively gives each table to one entry: one that lists just its
// headers if there is any, else the one that fits the most columns. Conditions
// break ties. An entry that skips must list just the headers, so that it cannot
// swallow a new table.
func (p *Plan) bindExclusively(entries []*entry) {
	if len(entries) == 0 {
		return
	}
	ranked := slices.Clone(entries)
	slices.SortStableFunc(ranked, func(a, b *entry) int {
		return cmp.Or(cmp.Compare(len(b.Columns), len(a.Columns)), cmp.Compare(b.conditions(), a.conditions()))
	})
	file := entries[0].File
	suitors, signatures := make([][]*entry, len(file.Tables)), map[*entry]string{}
	for _, e := range ranked {
		signatures[e] = e.signature()
		for _, index := range candidates(file, e.Table) {
			suitors[index] = append(suitors[index], e)
		}
	}
	for index := range file.Tables {
		exact := func(e *entry) bool { return p.split(&file.Tables[index], e.Table).signature == signatures[e] }
		loose := func(e *entry) bool { return e.Skip == "" || len(e.Columns) == 0 }
		_ = p.bindFirst(suitors[index], index, exact) || p.bindFirst(suitors[index], index, loose)
	}
}

func (p *Plan) bindFirst(entries []*entry, index int, may func(*entry) bool) bool {
	for _, e := range entries {
		if e.After != "" && e.found || !may(e) {
			continue
		}
		if b := p.try(e, index); b != nil {
			p.accept(e, b)
			return true
		}
	}
	return false
}

func (e *entry) signature() string {
	var headers []string
	for _, c := range e.Columns {
		if c.Piece <= 1 {
			headers = append(headers, c.Header)
		}
	}
	return table.Signature(headers)
}

func (e *entry) conditions() int {
	n := min(e.Nth, 1)
	for _, text := range []string{e.Sheet, e.Heading, e.Contains, e.After} {
		n += min(len(text), 1)
	}
	return n
}

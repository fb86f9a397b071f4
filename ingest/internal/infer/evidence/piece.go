package evidence

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
)

// CellOf returns the column's cell in a row, or its piece of that.
func (c *Column) CellOf(row []grid.Cell) grid.Cell { return pieceOf(row[c.Index], c.Piece) }

func pieceOf(cell grid.Cell, piece int) grid.Cell {
	if piece == 0 {
		return cell
	}
	if pieces := table.Pieces(table.Unmarked(cell)); piece <= len(pieces) {
		cell.Text, cell.Raised, cell.Fault = pieces[piece-1], "", ""
	}
	return cell
}

// piecesOf returns a column for each main figure of cells such as "12×21×30" or "300 / 400", or else just c.
func (t *Table) piecesOf(c *Column) []*Column {
	n := c.countPieces()
	if n == 0 || c.Says(words.Feature) {
		return []*Column{c}
	}
	headers, cell := t.headersOfPieces(c, n)
	isAssumed := headers == nil && n == len(conventionalPieces) && c.findSymbol() == "" && c.Says(words.Size, words.Dimension)
	if isAssumed {
		headers = conventionalPieces
	}
	if headers == nil {
		return []*Column{c}
	}
	var pieces []*Column
	for i, header := range headers {
		piece := *c
		piece.Piece, piece.IsAssumedPiece, piece.pairedUnit = i+1, isAssumed, nil
		piece.Inherited = slices.Clone(c.Inherited) // each drops its own
		piece.Own = []*words.Phrase{t.Words.Read(header)}
		for _, p := range c.Own {
			if p == cell {
				p = unitsOnly(p)
			}
			piece.Own = append(piece.Own, p)
		}
		cells := slices.Clone(c.Cells)
		for j := range cells {
			cells[j] = pieceOf(cells[j], piece.Piece)
		}
		piece.Profile = newProfile(cells)
		pieces = append(pieces, &piece)
	}
	return pieces
}

// conventionalPieces are what three figures under "Size" are, in any catalog of bushings or bearings.
var conventionalPieces = []string{"d", "D", "L"}

// countPieces returns how many figures most cells hold, or 0 if that is not several.
func (c *Column) countPieces() int {
	const most = 3
	var counts [most + 1]int
	for _, cell := range c.Cells {
		pieces := table.Pieces(table.Unmarked(cell))
		isNoFigure := func(piece string) bool { return NumberOf(grid.Cell{Text: piece}).Low <= 0 }
		if len(pieces) <= most && !slices.ContainsFunc(pieces, isNoFigure) {
			counts[len(pieces)]++
		}
	}
	for n := 2; n <= most; n++ {
		if c.Mostly(counts[n]) && c.Fractions == 0 {
			return n
		}
	}
	return 0
}

var (
	bracketed = regexp.MustCompile(`\([^()]*\)|\[[^\[\]]*\]`)
	// An x parts words only between spaces, but symbols anywhere.
	wordBreak = regexp.MustCompile(`\s[xXх]\s|[×/\x{FFFD}]`)
)

// headersOfPieces finds the header cell that names n main figures, and the text for each.
func (t *Table) headersOfPieces(c *Column, n int) ([]string, *words.Phrase) {
	for _, p := range c.Own {
		tries := [][]string{p.Symbols, wordBreak.Split(bracketed.ReplaceAllString(p.Text, " "), -1)}
		for word := range strings.FieldsSeq(p.Text) {
			tries = append(tries, table.Pieces(strings.Trim(word, "()[],")))
		}
		for _, headers := range tries {
			if len(headers) == n && !slices.ContainsFunc(headers, func(h string) bool { return !t.namesMainFigure(h) }) {
				return headers, p
			}
		}
	}
	return nil, nil
}

func (t *Table) namesMainFigure(text string) bool {
	p := t.Words.Read(text)
	for _, n := range []words.Notion{words.Bore, words.Outer, words.Length, words.Width, words.Dynamic, words.Static} {
		if t.Words.Names(p, n) || len(p.Symbols) == 1 && t.Words.MayBeSymbol(p.Symbols[0], n) {
			return true
		}
	}
	return false
}

// unitsOnly returns a phrase with just the units of another.
func unitsOnly(p *words.Phrase) *words.Phrase {
	return &words.Phrase{Text: p.Text, Units: p.Units, Scaled: p.Scaled, OddUnit: p.OddUnit, Smudged: p.Smudged}
}

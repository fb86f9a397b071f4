package table

import (
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/internal/figure"
)

// A Header is the cells above one column, from the top.
type Header struct {
	// Cells hold text, and a merged one stands once.
	Cells []grid.Cell

	words [][]string // of each cell, folded
	whole string     // all of it, folded
	loose string     // that without letter case
}

func headerOf(rows [][]grid.Cell, column int) Header {
	var h Header
	for _, row := range rows {
		cell := row[column]
		if cell.Text == "" || slices.ContainsFunc(h.Cells, func(c grid.Cell) bool { return SameCell(c, cell) }) {
			continue
		}
		h.Cells = append(h.Cells, cell)
		h.words = append(h.words, strings.Fields(normalize(cell.Text)))
	}
	h.whole = wholeOf(h.String())
	h.loose = caseless(h.whole)
	return h
}

func wholeOf(text string) string { return strings.ReplaceAll(Fold(text), "|", "") }

// SameCell reports whether two positions show one printed cell.
func SameCell(a, b grid.Cell) bool {
	if a.Row != b.Row || a.Column != b.Column {
		return false
	}
	return a.Origin == nil || b.Origin == nil || a.Origin.Page == b.Origin.Page && a.Origin.Table == b.Origin.Table
}

// String spells the header as a manifest would.
func (h Header) String() string {
	texts := make([]string, len(h.Cells))
	for i, cell := range h.Cells {
		texts[i] = strings.Join(strings.Fields(cell.Text), " ")
	}
	return strings.Join(texts, " | ")
}

// Words returns the words of the header, with look-alike letters made Latin.
func (h Header) Words() []string { return slices.Concat(h.words...) }

// A Fit is how well a manifest's text names a header. A higher one is closer.
type Fit int

// The fits. Each is one higher if the letter case agrees too.
const (
	NoFit    Fit = 2 * iota
	wordsFit     // each piece is some words
	cellsFit     // each piece is whole cells
	WholeFit     // the text is all of the header
)

// Fit tells how well text names the header. "|" cuts text into pieces, which
// must appear in order. Spacing never matters, and case only in a symbol such as d or D.
func (h Header) Fit(text string) Fit { return h.fit(piecesOf(text)) }

func piecesOf(text string) []string {
	var pieces []string
	for piece := range strings.SplitSeq(text, "|") {
		if piece = Fold(piece); piece != "" {
			pieces = append(pieces, piece)
		}
	}
	return pieces
}

func (h Header) fit(pieces []string) Fit {
	if slices.ContainsFunc(pieces, func(piece string) bool { return !strings.Contains(h.loose, caseless(piece)) }) {
		return NoFit
	}
	cells := make([]string, len(h.words))
	for i, words := range h.words {
		cells[i] = strings.Join(words, "")
	}
	if len(pieces) == 0 {
		if h.whole == "" {
			return WholeFit
		}
		return NoFit
	}
	for _, try := range []struct {
		fit           Fit
		units, pieces []string
	}{
		{WholeFit, []string{h.whole}, []string{strings.Join(pieces, "")}},
		{cellsFit, cells, pieces},
		{wordsFit, h.Words(), pieces},
	} {
		if inOrder(try.units, try.pieces, func(a, b string) bool { return a == b }) {
			return try.fit + 1
		}
		if inOrder(try.units, try.pieces, sameIgnoringCase) {
			return try.fit
		}
	}
	return NoFit
}

// Find returns the positions of the headers that text names best.
func Find(headers []Header, text string) []int {
	var best []int
	whole := wholeOf(text)
	for i := range headers {
		if headers[i].whole == whole {
			best = append(best, i)
		}
	}
	if best != nil {
		return best
	}
	bestFit, pieces := NoFit+1, piecesOf(text)
	for i, header := range headers {
		if fit := header.fit(pieces); fit > bestFit {
			best, bestFit = []int{i}, fit
		} else if fit == bestFit {
			best = append(best, i)
		}
	}
	return best
}

// Signature is the same for two lists of headers that differ only in order and spacing.
func Signature(headers []string) string {
	folded := make([]string, len(headers))
	for i, header := range headers {
		folded[i] = wholeOf(header)
	}
	slices.Sort(folded)
	return strings.Join(folded, "|")
}

// inOrder reports whether each piece is a run of units, after the run of the piece before.
func inOrder(units, pieces []string, same func(a, b string) bool) bool {
	if len(pieces) == 0 {
		return true
	}
	for start := range units {
		run := ""
		for end := start; end < len(units) && len(run) < 2*len(pieces[0]); end++ {
			run += units[end]
			if same(run, pieces[0]) && inOrder(units[end+1:], pieces[1:], same) {
				return true
			}
		}
	}
	return false
}

var symbolPattern = regexp.MustCompile(`^Ø?\pL\d{0,2}$`)

func sameIgnoringCase(a, b string) bool {
	return a == b || caseless(a) == caseless(b) && !symbolPattern.MatchString(b)
}

// Tolerance returns the tolerance that the header prints after a symbol, as in
// "C h13" or "H +0.008 -0.016", or "". label is the column's own symbol, if known.
func (h Header) Tolerance(label string) string {
	var found []string
	afterSymbol := false
	for _, word := range h.Words() {
		switch {
		case !afterSymbol || word == label:
			afterSymbol = symbolPattern.MatchString(strings.TrimSuffix(word, ")")) || word == label
		case figure.IsZone(word), isSigned(word):
			found = append(found, word)
		}
	}
	return strings.Join(found, " ")
}

// Units returns the units that the header names.
func (h Header) Units() []*figure.Unit {
	var units []*figure.Unit
	for _, cell := range h.Cells {
		for _, token := range Tokens(cell.Text) {
			if token.Unit != nil {
				units = append(units, token.Unit)
			}
		}
	}
	return units
}

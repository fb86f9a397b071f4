package text

import (
	"regexp"
	"strings"
)

// sampleBytes is how much of a file decides its delimiter.
const sampleBytes = 1 << 20

// sepLine is the first line by which a file tells Excel its delimiter.
var sepLine = regexp.MustCompile(`^"?(?i:sep)=([[:punct:]\t ])"?[,;\t ]*(\n|$)`)

// detect returns the dialect in which text has the most regular rows. Text with
// none is taken as tab-separated, which makes it all prose.
func detect(text string) dialect {
	sample := text
	if len(text) > sampleBytes {
		sample = text[:strings.LastIndexByte(text[:sampleBytes], '\n')+1]
	}
	best, bestScore := byte('\t'), 0
	// On a tie the earlier wins: commas also occur inside the others' cells.
	for _, delimiter := range []byte("\t;|,") {
		if score := regularity(sample, delimiter); score > bestScore {
			best, bestScore = delimiter, score
		}
	}
	return withQuoting(text, best)
}

func withQuoting(text string, delimiter byte) dialect {
	return dialect{delimiter, delimiter != '\t' || isQuotedExport(text)}
}

// regularity counts the lines that the delimiter parts into cells, and once more
// those as wide as the one before.
func regularity(sample string, delimiter byte) int {
	if strings.IndexByte(sample, delimiter) < 0 {
		return 0
	}
	rows, regular, others, width := 0, 0, 0, 0
	r := recordReader{dialect: withQuoting(sample, delimiter), rest: sample}
	for r.next() {
		switch {
		case r.filled() == 0:
		case len(r.cells) == 1 || r.isFalselyParted():
			others++
		default:
			rows++
			if len(r.cells) == width {
				regular++
			}
			width = len(r.cells)
		}
	}
	// Only tabs mark tables reliably amid much prose.
	if delimiter != '\t' && others > 2*regular+rows+5 {
		return 0
	}
	return rows + regular
}

var delimitingComma = regexp.MustCompile(`\D,|,\D`)

// isFalselyParted reports whether the delimiter has another job in this line.
func (r *recordReader) isFalselyParted() bool {
	if r.delimiter == '\t' { // padding after a delimiter
		tabs := len(r.cells) - 1
		return strings.Count(r.raw, ",\t") == tabs || strings.Count(r.raw, ";\t") == tabs
	}
	if r.quotes > 0 {
		return false
	}
	if r.delimiter == ',' && strings.ContainsAny(r.raw, "\t;") && !delimitingComma.MatchString(r.raw) {
		return true // decimal commas
	}
	const wordsInClause = 4
	isPunctuation := strings.Count(r.raw, string(r.delimiter)+" ") == len(r.cells)-1
	return isPunctuation && len(strings.Fields(r.raw)) >= wordsInClause*len(r.cells)
}

// isQuotedExport reports whether the quotes in tab-separated text are a
// spreadsheet's, rather than inch signs, ditto marks and quotations.
func isQuotedExport(text string) bool {
	if !strings.Contains(text, `"`) {
		return false
	}
	r := recordReader{dialect: dialect{'\t', true}, rest: text}
	width, rectangular, needed := 0, true, false
	for r.next() {
		if r.strayQuote {
			return false
		}
		if r.filled() > 0 {
			rectangular = rectangular && (width == 0 || width == len(r.cells))
			width = len(r.cells)
		}
		if r.quotes == 0 {
			continue
		}
		for _, cell := range r.cells {
			if strings.HasPrefix(cell, "\t") || strings.Contains(cell, "\t") && strings.Contains(cell, "\n") {
				return false // two ditto marks, not a pair of quotes
			}
		}
		needed = needed || r.lastLine > r.line || r.quotes > 1 || strings.Contains(r.raw, `""`)
	}
	return r.err == nil && (rectangular || needed)
}

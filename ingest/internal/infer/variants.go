package infer

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/ingest/grid"
	"github.com/catalogc/catalogc/ingest/internal/infer/words"
	"github.com/catalogc/catalogc/ingest/internal/table"
	"github.com/catalogc/catalogc/internal/figure"
	"github.com/catalogc/catalogc/schema"
)

// nameVariants names each of several columns of part numbers by what its header
// does not share. It returns the variant of each other column that describes only one.
func nameVariants(p plan, numbers []*column) map[*column]string {
	for _, c := range numbers {
		stacksTypes := p.uses[c].AppendSize && slices.ContainsFunc(c.Cells, func(cell grid.Cell) bool { return strings.Contains(cell.Text, "\n") })
		p.uses[c].Lines = p.uses[c].Pick == "" && (stacksTypes || slices.ContainsFunc(c.Cells, listsSeveral))
	}
	if len(numbers) < 2 || p.uses[numbers[0]].AllRows {
		return nil
	}
	var taken []string
	for i, c := range numbers {
		var own []string
		for _, phrase := range slices.Backward(c.Phrases()) {
			if slices.ContainsFunc(numbers, func(other *column) bool { return !slices.Contains(other.Phrases(), phrase) }) {
				own = append(own, phrase.Text)
			}
		}
		variant := strings.Join(own, ", ")
		if variant == "" || slices.Contains(taken, variant) {
			variant = fmt.Sprintf("variant %d", i+1)
		}
		taken = append(taken, variant)
		p.uses[c].Variant, p.uses[c].Stainless = variant, c.Says(words.Stainless)
	}
	return variantsOfFigures(p, p)
}

// variantsOfFigures matches the open columns of a table to the part numbers of that or of another table.
func variantsOfFigures(p, parts plan) map[*column]string {
	numbers := parts.all(schema.PartNumber)
	guessed := map[*column]string{}
	for _, c := range p.Where(p.isOpen) {
		owner := ownerByHeader(c, numbers)
		if owner == nil && p.Table == parts.Table {
			owner = cmp.Or(ownerByPosition(p, c, numbers), ownerByGaps(p, c, numbers))
		}
		if owner != nil && parts.uses[owner].Variant != "" {
			guessed[c] = parts.uses[owner].Variant
		}
	}
	// A header that only one of the columns of a figure shares is a coincidence.
	variantOf := map[*column]string{}
	for c, variant := range guessed {
		if slices.ContainsFunc(p.Columns, func(o *column) bool { return p.isOpen(o) && guessed[o] != variant && giveOneFigure(c, o) }) {
			variantOf[c] = variant
		}
	}
	return variantOf
}

// giveOneFigure reports whether two columns seem to give the same figure, each for its variant: B and B1 may.
func giveOneFigure(a, b *column) bool {
	const digits = "0123456789"
	sameSymbol := a.Symbol == b.Symbol || a.Quantity != schema.Newton && strings.TrimRight(a.Symbol, digits) == strings.TrimRight(b.Symbol, digits)
	sameWords := endAlike(a, b) && figure.LookupUnit(strings.Trim(a.Own[0].Text, "()[]")) == nil // a row of units is alike for all
	return (sameSymbol || sameWords) && a.Quantity == b.Quantity
}

// endAlike reports whether two columns have the same lowest header cell.
func endAlike(a, b *column) bool { return len(a.Own) > 0 && len(b.Own) > 0 && a.Own[0] == b.Own[0] }

// listsSeveral tells part numbers that are stacked in a cell from one that is wrapped.
func listsSeveral(cell grid.Cell) bool {
	first, rest, _ := strings.Cut(table.Unmarked(cell), "\n")
	startAlike := len(first) > 2 && len(rest) > 2 && first[:2] == rest[:2]
	return startAlike || table.AreOfOneSize(first, rest)
}

// ownerByHeader returns the one column of part numbers whose header a column repeats, or nil.
func ownerByHeader(c *column, numbers []*column) *column {
	forms := func(c *column) (wordings []string) {
		for _, p := range c.Phrases() {
			wordings = append(wordings, p.WordingsOf(words.Form, words.Stainless)...)
		}
		return wordings
	}
	sharing := slices.DeleteFunc(slices.Clone(numbers), func(n *column) bool {
		sameForm := len(forms(n)) > 0 && slices.Equal(forms(n), forms(c))
		return !sameForm && !slices.ContainsFunc(n.Phrases(), func(p *words.Phrase) bool { return slices.Contains(c.Phrases(), p) })
	})
	if len(sharing) != 1 {
		return nil
	}
	return sharing[0]
}

// ownerByPosition returns a column's part numbers where it and its namesakes take
// turns with the columns of those, all before them or all after. Otherwise it returns nil.
func ownerByPosition(p plan, c *column, numbers []*column) *column {
	alike := p.Where(func(o *column) bool { return o.Name == c.Name && o.Piece == c.Piece })
	if len(alike) != len(numbers) {
		alike = p.Where(func(o *column) bool {
			return p.isOpen(o) && c.Symbol != "" && o.Symbol == c.Symbol && o.Quantity == c.Quantity
		})
	}
	takeTurns := func(leaders, followers []*column) bool {
		for i := range leaders {
			if leaders[i].Index > followers[i].Index || i > 0 && followers[i-1].Index > leaders[i].Index {
				return false
			}
		}
		return true
	}
	if len(alike) != len(numbers) || !takeTurns(numbers, alike) && !takeTurns(alike, numbers) {
		return nil
	}
	return numbers[slices.Index(alike, c)]
}

// ownerByGaps returns the one column of part numbers that is empty in just the rows where a column is, or nil.
func ownerByGaps(p plan, c *column, numbers []*column) *column {
	alike := slices.DeleteFunc(slices.Clone(numbers), func(n *column) bool {
		return slices.ContainsFunc(p.Rows, func(row []grid.Cell) bool {
			return figure.IsNone(row[n.Index].Text) != figure.IsNone(row[c.Index].Text)
		})
	})
	// A blank may rather be a figure that is printed once for a group.
	hasDash := slices.ContainsFunc(p.Rows, func(row []grid.Cell) bool { return row[c.Index].Text != "" && figure.IsNone(row[c.Index].Text) })
	if len(alike) != 1 || !hasDash {
		return nil
	}
	return alike[0]
}

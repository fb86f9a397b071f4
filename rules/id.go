package rules

import (
	"fmt"
	"strings"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

// A cell's ID is its vendor, part and field, with hyphens for spaces: "acme/LM-12/c0". That
// may fit two parts, "LM 12" and "LM-12". The findings on both are then spelled out, as
// "acme/LM%2012/c0" and "acme/LM%2D12/c0". An erratum may use either form at any time.

// findingID names a cell by vendor, part and field.
func findingID(it *index.Item, field schema.Field) string { return cellID(plainName(it), field) }

func cellID(item string, field schema.Field) string { return slug(item, string(field)) }

func slug(words ...string) string { return strings.Join(strings.Fields(strings.Join(words, "/")), "-") }

// plainName is the start of the IDs of an item's cells.
func plainName(it *index.Item) string {
	return itemName(it, func(word string) string { return word })
}

// spelledName is like plainName, but fits no other item.
func spelledName(it *index.Item) string { return itemName(it, escapeSeparators.Replace) }

var escapeSeparators = strings.NewReplacer("%", "%25", " ", "%20", "-", "%2D", "/", "%2F", "~", "%7E")

func itemName(it *index.Item, spell func(string) string) string {
	if it.Part == nil {
		row := it.Key
		if it.Size != 0 {
			row = strings.TrimSpace(index.FormatSize(it.Size) + " " + it.Key)
		}
		return slug(it.Owner.Vendor, it.Owner.ID, spell(row))
	}
	number := spell(it.Part.Number)
	if it.Repeat > 0 {
		number += ordinal(it.Repeat)
	}
	return slug(it.Owner.Vendor, number)
}

// ordinal marks a name that has been used before.
func ordinal(earlier int) string { return fmt.Sprintf("~%d", earlier+1) }

// A namer gives IDs that are unique in a catalog.
type namer struct {
	ix *index.Index
	// bearers counts the items of each plain name. It is built on first use.
	bearers map[string]int
}

// idOf returns the ID of an item's field.
func (n *namer) idOf(it *index.Item, field schema.Field) string {
	if n.bearers == nil {
		n.bearers = map[string]int{}
		for other := range n.ix.Items {
			n.bearers[plainName(other)]++
		}
	}
	if n.bearers[plainName(it)] > 1 {
		return cellID(spelledName(it), field)
	}
	return findingID(it, field)
}

// nameApart gives each finding an ID of its own. Those that still share one are numbered in their order.
func (n *namer) nameApart(findings []*finding) {
	uses := map[string]int{}
	for _, f := range findings {
		f.plainID = f.ID
		if f.item != nil {
			f.ID = n.idOf(f.item, f.Field)
		}
		f.ID = numbered(uses, f.ID)
	}
}

// numbered counts a use of an ID, and marks any but the first.
func numbered(uses map[string]int, id string) string {
	earlier := uses[id]
	uses[id]++
	if earlier == 0 {
		return id
	}
	return id + ordinal(earlier)
}

// mostOtherIDs bounds the further IDs that an erratum records, as a fact may feed hundreds of parts.
const mostOtherIDs = 12

// otherIDs returns the IDs that a cell has through the parts after its first: the nearest and the farthest.
func (n *namer) otherIDs(c *index.Cell) (ids []string) {
	others := c.Items()[1:]
	for i, it := range others {
		if i < mostOtherIDs/2 || i >= len(others)-mostOtherIDs/2 {
			ids = append(ids, n.idOf(it, c.Field))
		}
	}
	return ids
}

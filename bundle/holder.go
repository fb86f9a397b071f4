package bundle

import "github.com/catalogc/catalogc/schema"

// A holder is whatever has values: a part, or a row of a reference table.
type holder struct {
	values schema.Values
	Entry
	reference *schema.Reference
	row       *schema.Row
}

func (h holder) name() string {
	if h.Part != nil {
		return h.Part.Number
	}
	return h.reference.ID + " " + h.row.Key
}

func holdersOf(c *schema.Catalog) []holder {
	var all []holder
	for _, e := range (memoryStore{c}).entries(func(Entry) bool { return true }) {
		all = append(all, holder{values: e.Part.Values, Entry: e})
	}
	for i := range c.References {
		for j := range c.References[i].Rows {
			row := &c.References[i].Rows[j]
			all = append(all, holder{values: row.Values, reference: &c.References[i], row: row})
		}
	}
	return all
}

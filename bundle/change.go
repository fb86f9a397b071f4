package bundle

import "github.com/catalogc/catalogc/schema"

// Changes are the differences between two versions of a catalog.
type Changes struct {
	// Bump is the greatest that any change needs.
	Bump Bump `json:"bump"`
	// List has the changes that need the greatest bump first.
	List []Change `json:"changes"`
}

// A Change is one difference between two versions of a catalog.
type Change struct {
	Kind ChangeKind `json:"kind"`
	Bump Bump       `json:"bump"`
	// Message says it in words. It quotes vendors' text, so escape it for display.
	Message string `json:"message"`
	Vendor  string `json:"vendor,omitempty"`
	// Series is the ID of the series or reference table.
	Series string `json:"series,omitempty"`
	// Part is the part number.
	Part string `json:"part_number,omitempty"`
	// Row is the key of a reference table's row.
	Row   string       `json:"row,omitempty"`
	Field schema.Field `json:"field,omitempty"`
	// Before and After hold the figure, its printed text and its source. For a
	// whole part they hold the part number.
	Before *schema.Value `json:"before,omitempty"`
	After  *schema.Value `json:"after,omitempty"`
	// Percent is how much the figure grew, to two decimals: -10 for a tenth less.
	Percent *float64 `json:"percent,omitempty"`
	// LifePercent is how much the nominal life grew, for a dynamic load rating.
	LifePercent *float64 `json:"life_percent,omitempty"`
}

// A ChangeKind is what sort of difference a [Change] is.
type ChangeKind string

// The kinds of change.
const (
	PartAdded    ChangeKind = "part_added"
	PartRemoved  ChangeKind = "part_removed"
	ValueAdded   ChangeKind = "value_added"
	ValueRemoved ChangeKind = "value_removed"
	// ValueChanged is another figure, tolerance, text or size.
	ValueChanged ChangeKind = "value_changed"
	// ProvenanceChanged is the same figure from another cell, or with another spelling or status.
	// With no Before and After, it is a finding whose cells moved.
	ProvenanceChanged ChangeKind = "provenance_changed"
	// MetadataChanged is anything else: names, traits, documents, relations, findings.
	MetadataChanged ChangeKind = "metadata_changed"
)

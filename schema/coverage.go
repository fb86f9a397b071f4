package schema

// Coverage accounts for everything in the documents' tables, so that nothing is lost unseen.
type Coverage struct {
	Tables Tally `json:"tables"`
	// Rows and Columns are those of the mapped tables.
	Rows    Tally `json:"rows"`
	Columns Tally `json:"columns"`
	// Gaps are what the catalog does not hold.
	Gaps []Gap `json:"gaps,omitempty" validate:"dive"`
}

// A Tally counts tables, rows or columns.
type Tally struct {
	Mapped int `json:"mapped" validate:"gte=0"`
	// Skipped counts those that a manifest leaves out, with a reason.
	Skipped int `json:"skipped" validate:"gte=0"`
	// Unaccounted counts those that no manifest speaks of.
	Unaccounted int `json:"unaccounted" validate:"gte=0"`
}

// A Gap is something in a document that the catalog does not hold.
type Gap struct {
	Kind   GapKind `json:"kind" validate:"oneof=skipped unaccounted unread conflict doubt"`
	Vendor string  `json:"vendor" validate:"required"`
	// Printed is the text of the cell at Source.
	Printed string `json:"printed,omitempty"`
	// Message says what is left out, and why.
	Message string `json:"message" validate:"required"`
	Source  Source `json:"source"`
	// Routine marks what is unread because it is no part of a catalog, as a price or a title is.
	Routine bool `json:"routine,omitempty"`
}

// A GapKind is why something is missing from the catalog.
type GapKind string

// The kinds of gap.
const (
	GapSkipped     GapKind = "skipped"     // a manifest leaves it out, with a reason
	GapUnaccounted GapKind = "unaccounted" // no manifest speaks of it
	GapUnread      GapKind = "unread"      // hidden, a picture, or not recognised in a file with no manifest
	GapConflict    GapKind = "conflict"    // it states a figure again, differently
	GapDoubt       GapKind = "doubt"       // catalogc doubts its own reading of it
)

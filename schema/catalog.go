// Package schema holds the canonical types of a catalog: what a bundle stores
// and what the rules judge.
//
// A [Catalog] is made of [Series], a series of [Part] values, and a part of
// [Value] figures, each in its canonical [Unit] and traceable to its [Source].
package schema

// FormatVersion is the version of the bundle format that these types describe.
// Within one version, keys and enumerated words are only ever added.
const FormatVersion = 1

// A Catalog is one version of the compiled data of any number of vendors.
type Catalog struct {
	// FormatVersion is the version of the bundle format.
	FormatVersion int `json:"format_version" validate:"gte=1"`
	// Name names the data set.
	Name string `json:"name" validate:"required"`
	// Version is the semantic version of the data.
	Version string `json:"version" validate:"semver"`
	// Draft marks data that has not passed the checks.
	Draft bool `json:"draft"`
	// Documents are the files that the figures were read from.
	Documents []Document `json:"documents,omitempty" validate:"dive"`
	// Series hold the parts.
	Series []Series `json:"series,omitempty" validate:"dive"`
	// References are the tables that list no parts: factors, summaries, limits.
	References []Reference `json:"references,omitempty" validate:"dive"`
	// Relations are the agreements between tables that the data was checked for.
	Relations []Relation `json:"relations,omitempty" validate:"dive"`
	// Checks are the workspace's own rules that the data was checked by.
	Checks []Check `json:"checks,omitempty" validate:"dive"`
	// Examples are the vendors' own calculations that the data was checked against.
	Examples []Example `json:"examples,omitempty" validate:"dive"`
	// Coverage tells how much of the documents the catalog holds.
	Coverage Coverage `json:"coverage"`
	// Findings are the corrected, disputed and accepted findings and, in a
	// draft, the open errors and warnings.
	Findings []Finding `json:"findings,omitempty" validate:"dive"`
}

// A Document is a source file.
type Document struct {
	Vendor string `json:"vendor" validate:"required"`
	// File is relative to the workspace, with forward slashes.
	File string `json:"file" validate:"required"`
	// Origin says where the file came from.
	Origin string `json:"origin,omitempty"`
}

// A Series is one design in several sizes.
type Series struct {
	Vendor string `json:"vendor" validate:"required"`
	// ID is unique among the vendor's series and references.
	ID string `json:"id" validate:"required"`
	// Number is the series as the vendor prints it. Two series may share one.
	Number string `json:"number" validate:"required"`
	Name   string `json:"name,omitempty"`
	Kind   Kind   `json:"kind" validate:"kind"`
	// Form lists the traits of the design.
	Form []Form `json:"form,omitempty" validate:"dive,oneof=closed open side_opening adjustable flanged tandem torque_resistant rotary solid hollow"`
	// Rollers is set where the rolling elements are rollers rather than balls.
	Rollers bool   `json:"rollers,omitempty"`
	Parts   []Part `json:"parts,omitempty" validate:"dive"`
}

// A Kind is what sort of product a series is.
type Kind string

// The kinds of series.
const (
	Bushing      Kind = "bushing"
	LinearSet    Kind = "linear_set"
	Guide        Kind = "guide"   // the carriage of a profile rail
	Bearing      Kind = "bearing" // a rotary rolling bearing
	PlainBushing Kind = "plain_bushing"
	Shaft        Kind = "shaft"
	Rail         Kind = "rail"
	SupportBlock Kind = "support_block"
	Accessory    Kind = "accessory"
	Other        Kind = "other"
)

// Kinds returns every kind of series.
func Kinds() []Kind {
	return []Kind{Bushing, LinearSet, Guide, Bearing, PlainBushing, Shaft, Rail, SupportBlock, Accessory, Other}
}

// A Form is one trait of a design.
type Form string

// The traits of a design.
const (
	Closed          Form = "closed"
	Open            Form = "open"
	SideOpening     Form = "side_opening"
	Adjustable      Form = "adjustable"
	Flanged         Form = "flanged"
	Tandem          Form = "tandem"
	TorqueResistant Form = "torque_resistant"
	Rotary          Form = "rotary"
	Solid           Form = "solid"
	Hollow          Form = "hollow"
)

// A Part is one orderable number.
type Part struct {
	// Number is spelled as the vendor prints it, unless an erratum corrects it.
	Number string `json:"part_number" validate:"required"`
	// Printed is the misprinted number, where an erratum corrects it.
	Printed string `json:"printed,omitempty"`
	// Size is the nominal size, as a rule the shaft diameter in mm; 0 if there is none.
	Size float64 `json:"size,omitempty" validate:"finite,gte=0"`
	// Variant tells the parts of one size apart.
	Variant   string `json:"variant,omitempty"`
	Stainless bool   `json:"stainless,omitempty"`
	// Source is the cell that holds the number.
	Source Source `json:"source"`
	Values Values `json:"values,omitempty" validate:"dive"`
	// Names are further names of the part, such as a designation beside an article number.
	Names []Name `json:"names,omitempty" validate:"dive"`
}

// A Name is a further name of a part, and the cell that printed it.
type Name struct {
	Name   string `json:"name" validate:"required"`
	Source Source `json:"source"`
}

// A Reference is a table that lists no parts.
type Reference struct {
	// Vendor is the publisher.
	Vendor string `json:"vendor" validate:"required"`
	// ID is unique among the vendor's series and references.
	ID   string `json:"id" validate:"required"`
	Name string `json:"name,omitempty"`
	// Topic is shared by the tables of different publishers that give the same
	// thing, such as "contact_factor".
	Topic string `json:"topic,omitempty"`
	Rows  []Row  `json:"rows,omitempty" validate:"dive"`
}

// A Row is one entry of a reference table.
type Row struct {
	// Key names the row: its size, or a condition in words.
	Key string `json:"key" validate:"required"`
	// Size is the number that the table is looked up by; 0 if there is none.
	Size   float64 `json:"size,omitempty" validate:"finite,gte=0"`
	Values Values  `json:"values,omitempty" validate:"dive"`
}

// Package manifest reads the YAML files of a workspace, and reports their faults by file and line.
package manifest

import "github.com/catalogc/catalogc/schema"

// Format is the version of the workspace files that this package reads and writes.
const Format = 1

// The files of a workspace that have fixed names. Any other YAML file in a
// vendor's folder is a manifest.
const (
	WorkspaceFile  = "catalog.yaml"
	VocabularyFile = "vocabulary.yaml"
	ErrataFile     = "errata.yaml"
	SourcesFolder  = "sources"
)

// A Workspace is the catalog.yaml at the top of a workspace.
type Workspace struct {
	// Format is the version of this file's format.
	Format int `yaml:"format" validate:"oneof=1"`
	// Name names the data set.
	Name string `yaml:"name" validate:"required"`
	// Version is the semantic version of the data.
	Version string `yaml:"version" validate:"semver"`
}

// A Manifest says where the tables of one source file are and what their
// columns mean. It holds no table figures.
type Manifest struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Format is the version of this file's format.
	Format int `yaml:"format" validate:"oneof=1"`
	// Source is the vendor's file, relative to the manifest.
	Source string `yaml:"source,omitempty"`
	// Origin says where the source came from.
	Origin string `yaml:"origin,omitempty"`
	// Pages limits a PDF to some pages, such as "16-25,30".
	Pages string `yaml:"pages,omitempty"`
	// Encoding names the code page of a text file where that cannot be told.
	Encoding string `yaml:"encoding,omitempty"`
	// Basis is the travel that the dynamic ratings are stated for. There is no default.
	Basis string `yaml:"basis,omitempty" validate:"omitempty,oneof=50km 100km"`
	// Decimal is the decimal mark. Without it, each column's figures decide.
	Decimal string `yaml:"decimal,omitempty" validate:"omitempty,oneof=point comma"`
	// Exclusive gives each table of the source to one entry only, the one that fits it best.
	Exclusive bool `yaml:"exclusive,omitempty"`
	// Kind is the kind of the series that state none, or that only the source names.
	Kind       schema.Kind `yaml:"kind,omitempty" validate:"omitempty,kind"`
	Series     []Series    `yaml:"series,omitempty" validate:"dive"`
	References []Reference `yaml:"references,omitempty" validate:"dive"`
	Tables     []Table     `yaml:"tables,omitempty" validate:"dive"`
	// SkipLines accounts for tables that the source holds only as a line of prose, which contains a text.
	SkipLines []Skip     `yaml:"skip_lines,omitempty" validate:"dive"`
	Facts     []Fact     `yaml:"facts,omitempty" validate:"dive"`
	Relations []Relation `yaml:"relations,omitempty" validate:"dive"`
	Checks    []Check    `yaml:"checks,omitempty" validate:"dive"`
	Examples  []Example  `yaml:"examples,omitempty" validate:"dive"`
}

// A Series declares one design in several sizes.
type Series struct {
	At schema.Source `yaml:"-" validate:"-"`
	// ID is unique among the vendor's series and references.
	ID string `yaml:"id" validate:"required"`
	// Number is the series as the vendor prints it, if that is not the ID.
	Number string        `yaml:"number,omitempty"`
	Name   string        `yaml:"name,omitempty"`
	Kind   schema.Kind   `yaml:"kind,omitempty" validate:"omitempty,kind"`
	Form   []schema.Form `yaml:"form,omitempty,flow" validate:"dive,oneof=closed open side_opening adjustable flanged tandem torque_resistant rotary solid hollow"`
	// Rollers is set where the rolling elements are rollers rather than balls.
	Rollers bool `yaml:"rollers,omitempty"`
}

// A Reference declares a table that lists no parts.
type Reference struct {
	At schema.Source `yaml:"-" validate:"-"`
	// ID is unique among the vendor's series and references.
	ID   string `yaml:"id" validate:"required"`
	Name string `yaml:"name,omitempty"`
	// Topic is shared by the tables of different publishers that give the same thing.
	Topic string `yaml:"topic,omitempty"`
}

// A Table maps every table of the source that has its columns and meets its conditions.
type Table struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Sheet is the name of the table's sheet.
	Sheet string `yaml:"sheet,omitempty"`
	// Heading is text in the lines above the table.
	Heading string `yaml:"heading,omitempty"`
	// Contains is text in one of the table's cells.
	Contains string `yaml:"contains,omitempty"`
	// After picks only the first fitting table after the one whose heading or cells hold this text.
	After string `yaml:"after,omitempty"`
	// Nth picks one of the tables that meet the other conditions, counted from 1.
	Nth int `yaml:"nth,omitempty" validate:"gte=0"`
	// Skip leaves the table out, for this reason.
	Skip string `yaml:"skip,omitempty"`
	// Question is what is still in doubt about the table. It fails the gate until it is removed.
	Question string `yaml:"question,omitempty"`
	// Series are the series or references that the rows feed. Without them, a
	// "series" column or the stem of each part number names the series.
	Series []string `yaml:"series,omitempty,flow"`
	// Kind overrides the manifest's, for the series that only the source names.
	Kind schema.Kind `yaml:"kind,omitempty" validate:"omitempty,kind"`
	// Transposed is set where the headers run down the side.
	Transposed bool `yaml:"transposed,omitempty"`
	// HeaderRows is the number of header rows, where that cannot be told.
	HeaderRows *int `yaml:"header_rows,omitempty" validate:"omitnil,gte=0"`
	// Spread is set where a group's header is not merged, but stands over its first column only.
	Spread bool `yaml:"spread,omitempty"`
	// Labels reads a row that holds only text as a title or a note, rather than as a part.
	Labels bool `yaml:"labels,omitempty"`
	// Pinned takes the columns by position, and each header as that column's whole text.
	Pinned bool `yaml:"pinned,omitempty"`
	// Join is how rows without part numbers find their parts: by size (the
	// default), in order where the size column is lost, or by size among the parts
	// of the nearest table above or below that lists any.
	Join string `yaml:"join,omitempty" validate:"omitempty,oneof=size order above below"`
	// SizePattern is a regular expression whose one group is the size within a
	// part number, for rows that print no size.
	SizePattern string `yaml:"size_pattern,omitempty"`
	// Repeats is set where the table may list a part number again.
	Repeats bool `yaml:"repeats,omitempty"`
	// Basis overrides the manifest's.
	Basis   string   `yaml:"basis,omitempty" validate:"omitempty,oneof=50km 100km"`
	Columns []Column `yaml:"columns,omitempty" validate:"dive"`
	// SkipRows leaves out the rows with a cell that contains a text.
	SkipRows []Skip `yaml:"skip_rows,omitempty" validate:"dive"`
	// SkipCells leaves out the cells that are exactly a text.
	SkipCells []Skip `yaml:"skip_cells,omitempty" validate:"dive"`
}

// The fields of a column that place a row rather than describe a part.
const (
	SizeField    schema.Field = "size"
	SeriesField  schema.Field = "series"
	KeyField     schema.Field = "key"
	VendorField  schema.Field = "vendor"
	VariantField schema.Field = "variant"
	KindField    schema.Field = "kind"
	BasisField   schema.Field = "basis"
)

// Placing lists the fields that place a row, besides the part number.
func Placing() []schema.Field {
	return []schema.Field{SizeField, SeriesField, KeyField, VendorField, VariantField, KindField, BasisField}
}

// Kinds lists the kinds of series.
func Kinds() []string {
	var words []string
	for _, kind := range schema.Kinds() {
		words = append(words, string(kind))
	}
	return words
}

// A Column says what the cells under a header mean.
type Column struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Header is words of the column's header. "|" separates words that are not adjacent.
	Header string `yaml:"header"`
	// Nth picks one of several columns with this header, counted from 1.
	Nth int `yaml:"nth,omitempty" validate:"gte=0"`
	// Field is a canonical field, or one that places the row: "size", "series",
	// "variant", "vendor", "kind", "basis" or "key" (the name of a reference's row).
	Field schema.Field `yaml:"field,omitempty"`
	// Unit is the printed unit. A force, moment or mass needs one, here or in each cell.
	Unit string `yaml:"unit,omitempty"`
	// Decimal overrides the manifest's.
	Decimal string `yaml:"decimal,omitempty" validate:"omitempty,oneof=point comma"`
	// Series limits the column to some of the table's series.
	Series []string `yaml:"series,omitempty,flow"`
	// Variant names the variant of a column of part numbers, and limits any other column to that variant.
	Variant string `yaml:"variant,omitempty"`
	// Stainless marks a column of part numbers as stainless.
	Stainless bool `yaml:"stainless,omitempty"`
	// Lines reads each line of a cell as a part number of its own.
	Lines bool `yaml:"lines,omitempty"`
	// AppendSize is set where a part number is the cell's text followed by the row's size.
	AppendSize bool `yaml:"append_size,omitempty"`
	// Aside ignores a second figure in brackets, after a slash or on a second line, as in "372 (38)".
	Aside bool `yaml:"aside,omitempty"`
	// Range reads a cell such as "1.0 ~ 1.5" as the field's min and max.
	Range bool `yaml:"range,omitempty"`
	// FillDown reads an empty cell as the one above it.
	FillDown bool `yaml:"fill_down,omitempty"`
	// Overflow is set, in place of a field, where the cells are the cut-off ends of those to their left.
	Overflow bool `yaml:"overflow,omitempty"`
	// Skip leaves the column out, for this reason.
	Skip string `yaml:"skip,omitempty"`
	// Question is what is still in doubt about the column. It fails the gate until it is removed.
	Question string `yaml:"question,omitempty"`
}

// A Skip leaves out what a text identifies.
type Skip struct {
	At   schema.Source `yaml:"-" validate:"-"`
	Text string        `yaml:"text" validate:"required"`
	// Whole limits a skip of rows to those with a cell that is exactly the text.
	Whole bool `yaml:"whole,omitempty"`
	// Row limits a skip of cells to the rows with a cell that contains this text.
	Row    string `yaml:"row,omitempty"`
	Reason string `yaml:"reason" validate:"required"`
}

// A Fact is a figure that the vendor states only in prose.
type Fact struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Series are the series or references that it holds for.
	Series []string `yaml:"series,flow" validate:"required"`
	// Sizes limits it to these sizes.
	Sizes []float64 `yaml:"sizes,omitempty,flow"`
	// Variant limits it to the parts of one variant.
	Variant string `yaml:"variant,omitempty"`
	// Key names the row of a reference.
	Key   string       `yaml:"key,omitempty"`
	Field schema.Field `yaml:"field" validate:"required"`
	// Value is the figure as printed, with its unit.
	Value string `yaml:"value" validate:"required"`
	// Range reads a value such as "1.0 ~ 1.5" as the field's min and max.
	Range bool `yaml:"range,omitempty"`
	// Place is where the vendor states it.
	Place string `yaml:"place" validate:"required"`
}

// A Relation declares that the figures of some series follow from another's, size by size.
type Relation struct {
	At   schema.Source `yaml:"-" validate:"-"`
	Rule string        `yaml:"rule" validate:"oneof=same-as scaled set-rating summary cross-vendor"`
	// Series are the subjects, each as "ID" or "ID:variant".
	Series []string `yaml:"series,flow" validate:"required"`
	// Of is the object, as "ID", "ID:variant" or "vendor/ID".
	Of string `yaml:"of" validate:"required"`
	// Fields are the related figures, each as "field" or "subject's field = object's field".
	// Without them, all that both sides have are related.
	Fields []string `yaml:"fields,omitempty,flow"`
	// Except lists fields of the subject that are not related.
	Except []schema.Field `yaml:"except,omitempty,flow"`
	// Factor is the subject's figure divided by the object's; 1 if absent.
	Factor float64 `yaml:"factor,omitempty" validate:"gte=0"`
	// TolerancePercent is the difference allowed beyond rounding.
	TolerancePercent float64 `yaml:"tolerance_percent,omitempty" validate:"gte=0"`
	// Sizes limits the relation to these sizes.
	Sizes  []float64 `yaml:"sizes,omitempty,flow"`
	Reason string    `yaml:"reason" validate:"required"`
}

// A Check is a rule of the workspace's own.
type Check struct {
	At schema.Source `yaml:"-" validate:"-"`
	// ID is the rule that its findings carry.
	ID string `yaml:"id" validate:"required"`
	// Series limits it to these series or references; otherwise it covers the vendor's parts.
	Series []string `yaml:"series,omitempty,flow"`
	// When limits it to the parts for which this expression holds.
	When string `yaml:"when,omitempty"`
	// Assert is the expression that must hold.
	Assert string `yaml:"assert" validate:"required"`
	// Field is the figure that is blamed.
	Field schema.Field `yaml:"field" validate:"required"`
	// Severity is "error" if absent.
	Severity schema.Severity `yaml:"severity,omitempty" validate:"omitempty,oneof=error warning note"`
	Message  string          `yaml:"message" validate:"required"`
}

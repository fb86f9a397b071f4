package manifest

import "github.com/catalogc/catalogc/schema"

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
	// IdenticalRows reads a part once, however many rows repeat it with the same figures.
	IdenticalRows bool `yaml:"identical_rows,omitempty"`
	// TwinRows is set where the row below each part gives its figures again, in other units. That row is not read.
	TwinRows bool `yaml:"twin_rows,omitempty"`
	// SubRows is set where rows without a part number give further cases of the part above, such as its torque on
	// another shaft. Their labelled fields are numbered: force:Ft, force:Ft #2.
	SubRows bool `yaml:"sub_rows,omitempty"`
	// FromTitle is the field of a length that only the title over the rows prints, as in "Shaft 8 mm".
	FromTitle schema.Field `yaml:"from_title,omitempty"`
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
	NameField    schema.Field = "name"
)

// Placing lists the fields that place a row, besides the part number.
func Placing() []schema.Field {
	return []schema.Field{SizeField, SeriesField, KeyField, VendorField, VariantField, KindField, BasisField, NameField}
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
	// Piece picks one of the figures of a cell such as "12×21×30" or "300 / 400", counted from 1.
	Piece int `yaml:"piece,omitempty" validate:"gte=0"`
	// Field is a canonical field, or one that places the row: "size", "series",
	// "variant", "vendor", "kind", "basis", "name" (a further name of the part)
	// or "key" (the name of a reference's row).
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
	// Pick is a regular expression. Each of its matches in a cell is a part number, and the rest is not read.
	Pick string `yaml:"pick,omitempty"`
	// AllRows is set where the types anywhere in the column hold for every row.
	AllRows bool `yaml:"all_rows,omitempty"`
	// FromHeader is the field of a length, in mm, that the lowest header cell gives for the column's part numbers.
	FromHeader schema.Field `yaml:"from_header,omitempty"`
	// EndsNumber appends the cell's text to the row's part numbers, after a hyphen where two digits would meet.
	EndsNumber bool `yaml:"ends_number,omitempty"`
	// Aside ignores a second figure in brackets, after a slash or on a second line, as in "372 (38)".
	Aside bool `yaml:"aside,omitempty"`
	// Range reads a cell such as "1.0 ~ 1.5" as the field's min and max.
	Range bool `yaml:"range,omitempty"`
	// LowerFirst is set where a cell prints its lower limit before its upper one.
	LowerFirst bool `yaml:"lower_first,omitempty"`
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

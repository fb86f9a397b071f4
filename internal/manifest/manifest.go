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

// BareVersion is the version of data that has no workspace to give it one.
const BareVersion = "0.0.0"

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
	// Tidy mends the tables before they are mapped: it pairs the halves of spreads,
	// parts tables that stand side by side, and trims drawings, footers and signs.
	Tidy bool `yaml:"tidy,omitempty"`
	// Exclusive gives each table of the source to one entry only, the one that fits it best.
	Exclusive bool `yaml:"exclusive,omitempty"`
	// Kind is the kind of the series that state none, or that only the source names.
	Kind       schema.Kind `yaml:"kind,omitempty" validate:"omitempty,kind"`
	Series     []Series    `yaml:"series,omitempty" validate:"dive"`
	References []Reference `yaml:"references,omitempty" validate:"dive"`
	Tables     []Table     `yaml:"tables,omitempty" validate:"dive"`
	// SkipLines accounts for tables that the source holds only as a line of prose, which contains a text.
	SkipLines []Skip `yaml:"skip_lines,omitempty" validate:"dive"`
	// Questions are what is still in doubt outside the tables. Each fails the gate until it is removed.
	Questions []Question `yaml:"questions,omitempty" validate:"dive"`
	Facts     []Fact     `yaml:"facts,omitempty" validate:"dive"`
	Relations []Relation `yaml:"relations,omitempty" validate:"dive"`
	Checks    []Check    `yaml:"checks,omitempty" validate:"dive"`
	Examples  []Example  `yaml:"examples,omitempty" validate:"dive"`
}

// A Question is a doubt about a place of the source.
type Question struct {
	// Page is a page of a PDF.
	Page int `yaml:"page,omitempty" validate:"gte=0"`
	// Sheet is a sheet of a workbook.
	Sheet string `yaml:"sheet,omitempty"`
	// Row is a row of a sheet, or a line of a text file.
	Row  int    `yaml:"row,omitempty" validate:"gte=0"`
	Text string `yaml:"text" validate:"required"`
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

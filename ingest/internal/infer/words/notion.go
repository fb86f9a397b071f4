package words

// A Notion is what a word means: a canonical field, or one of those below.
type Notion string

// The notions that inference weighs.
const (
	PartNumber  Notion = "part_number"
	Designation Notion = "designation" // Names a part, or else a series
	Standard    Notion = "standard"    // whose designations a column may hold
	Series      Notion = "series"
	Size        Notion = "size"
	Variant     Notion = "variant"
	Vendor      Notion = "vendor"
	Form        Notion = "form"
	Stainless   Notion = "stainless"
	Bore        Notion = "d"
	Outer       Notion = "od"
	Length      Notion = "length"
	Width       Notion = "width"
	Height      Notion = "height"
	Diameter    Notion = "diameter"
	Dimension   Notion = "dimension"
	Angle       Notion = "angle"
	Tolerance   Notion = "tolerance"
	Clearance   Notion = "radial_clearance"
	Load        Notion = "load"
	Axial       Notion = "axial"
	Dynamic     Notion = "dynamic"
	Static      Notion = "static"
	Moment      Notion = "moment"
	Weight      Notion = "weight"
	PerMetre    Notion = "per_metre"
	Least       Notion = "min"
	Most        Notion = "max"
	Upper       Notion = "upper"
	Lower       Notion = "lower"
	Shaft       Notion = "shaft"
	Feature     Notion = "feature"
	Mounting    Notion = "mounting" // dimensions of what is around the part
	Remark      Notion = "remark"
	Upkeep      Notion = "upkeep"
	Ignored     Notion = "ignore"
	Filler      Notion = "filler"
	UnitWord    Notion = "unit"
	BasisWord   Notion = "basis"
	Conversion  Notion = "conversion"
	Total       Notion = "total"
	OtherUnit   Notion = "other_unit" // that no field is measured in
	NoLength    Notion = "no_length"  // symbols of factors, counts and speeds
	Housed      Notion = "housed"
)

// weighed are the notions that inference weighs. Any other names its field outright.
var weighed = []Notion{
	PartNumber, Designation, Standard, Series, Size, Variant, Vendor, Form, Stainless, Bore, Outer, Length, Width, Height, Diameter,
	Dimension, Angle, Tolerance, Clearance, Load, Axial, Dynamic, Static, Moment, Weight, PerMetre, Least, Most, Upper, Lower,
	Shaft, Feature, Mounting, Remark, Upkeep, Ignored, Filler, UnitWord, BasisWord, Conversion, Total, Housed,
	OtherUnit, NoLength,
}

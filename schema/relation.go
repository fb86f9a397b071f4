package schema

// A Relation declares that the figures of one series or reference follow from
// those of another, size by size.
type Relation struct {
	// Rule is the kind of relation, and the rule that reports a breach.
	Rule    string `json:"rule" validate:"oneof=same-as scaled set-rating summary cross-vendor"`
	Subject Member `json:"subject"`
	Object  Member `json:"object"`
	// Fields are the figures that are related. None means all that both sides have.
	Fields []FieldPair `json:"fields,omitempty" validate:"dive"`
	// Except lists fields of the subject that are not related.
	Except []Field `json:"except,omitempty" validate:"dive,field"`
	// Factor is the subject's figure divided by the object's.
	Factor float64 `json:"factor" validate:"finite,gt=0"`
	// Tolerance is the relative difference allowed beyond rounding.
	Tolerance float64 `json:"tolerance,omitempty" validate:"finite,gte=0"`
	// Sizes limits the relation to these sizes.
	Sizes  []float64 `json:"sizes,omitempty" validate:"dive,finite"`
	Reason string    `json:"reason" validate:"required"`
	// Source is where the relation is declared.
	Source Source `json:"source"`
}

// A Member is one side of a relation.
type Member struct {
	Vendor string `json:"vendor" validate:"required"`
	// ID is that of a series or reference.
	ID string `json:"id" validate:"required"`
	// Variant limits a series to the parts of one variant.
	Variant string `json:"variant,omitempty"`
}

// A FieldPair relates a field of the subject to one of the object. Dynamic
// ratings are named without their basis.
type FieldPair struct {
	Subject Field `json:"subject" validate:"field"`
	Object  Field `json:"object" validate:"field"`
}

// A Check is a workspace's own rule: an expression that must hold for every part.
type Check struct {
	// ID is the rule that its findings carry.
	ID     string `json:"id" validate:"required"`
	Vendor string `json:"vendor" validate:"required"`
	// Series limits the check to these of the vendor's series or references.
	Series []string `json:"series,omitempty"`
	// When limits the check to the parts for which this expression holds.
	When   string `json:"when,omitempty"`
	Assert string `json:"assert" validate:"required"`
	// Field is the figure that is blamed.
	Field    Field    `json:"field" validate:"field"`
	Severity Severity `json:"severity" validate:"oneof=error warning note"`
	Message  string   `json:"message" validate:"required"`
	// Source is where the check is declared.
	Source Source `json:"source"`
}

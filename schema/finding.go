package schema

// A Finding is an objection to one printed cell, however many parts it feeds.
type Finding struct {
	// ID names the cell by what it means, so it outlasts inserted rows and moved tables.
	ID string `json:"id" validate:"required"`
	// Rule is the rule that makes the strongest objection.
	Rule string `json:"rule" validate:"required"`
	// OtherRules object to the same cell.
	OtherRules []string      `json:"other_rules,omitempty"`
	Severity   Severity      `json:"severity" validate:"oneof=error warning note"`
	Status     FindingStatus `json:"status" validate:"oneof=open corrected disputed accepted"`
	Message    string        `json:"message" validate:"required"`
	Vendor     string        `json:"vendor,omitempty"`
	// Series is the ID of the series or reference that the cell belongs to.
	Series string  `json:"series,omitempty"`
	Size   float64 `json:"size,omitempty" validate:"finite,gte=0"`
	// Parts are the part numbers that the cell feeds.
	Parts []string `json:"parts"`
	Field Field    `json:"field"`
	// Printed is the text of the cell.
	Printed string `json:"printed"`
	// Suggested is the likely right text, written like Printed. Once the finding
	// is corrected, it is the correction.
	Suggested string `json:"suggested"`
	// Slip is how the mistake was likely made, such as "digits swapped".
	Slip      string    `json:"slip,omitempty"`
	Source    Source    `json:"source"`
	Witnesses []Witness `json:"witnesses" validate:"dive"`
	// Reason is the erratum's reason, once the finding is decided.
	Reason string `json:"reason,omitempty"`
	// Proof is the arithmetic, or the vendor's word, behind a decision that has no two witnesses.
	Proof string `json:"proof,omitempty"`
}

// Blocks reports whether the finding fails the gate: an open error or warning.
func (f *Finding) Blocks() bool { return f.Status == FindingOpen && f.Severity != Note }

// A Witness is another cell that bears on a finding.
type Witness struct {
	Vendor string `json:"vendor,omitempty"`
	// Series is the ID of the series or reference that the cell belongs to.
	Series  string   `json:"series,omitempty"`
	Size    float64  `json:"size,omitempty" validate:"finite,gte=0"`
	Parts   []string `json:"parts"`
	Field   Field    `json:"field,omitempty"`
	Printed string   `json:"printed"`
	// Implies is what the witness makes of the cell in question, written like
	// that cell. It is absent for a witness that only gives context.
	Implies string `json:"implies,omitempty"`
	Source  Source `json:"source"`
}

// A Severity is how sure a finding is.
type Severity string

// The severities. Open errors and warnings fail the gate; notes do not.
const (
	Error   Severity = "error"
	Warning Severity = "warning"
	Note    Severity = "note"
)

// A FindingStatus is what the errata decided about a finding.
type FindingStatus string

// The statuses of a finding.
const (
	FindingOpen      FindingStatus = "open"
	FindingCorrected FindingStatus = "corrected"
	FindingDisputed  FindingStatus = "disputed"
	FindingAccepted  FindingStatus = "accepted"
)

// An Erratum is a decision on one finding.
type Erratum struct {
	// Finding is the ID of the finding.
	Finding string
	// Decision is any status but FindingOpen.
	Decision FindingStatus
	// Printed pins the text of the cell: if that changes, the erratum is stale.
	Printed string
	// Value is the right text of a corrected cell, or the rival of a disputed one.
	Value  string
	Reason string
	Proof  string
	// Source is where the erratum is written.
	Source Source
	// Also are the IDs that the cell has through its other parts, separated by
	// spaces. They find it once the part that Finding names is dropped.
	Also string
}

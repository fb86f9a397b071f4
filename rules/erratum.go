package rules

import (
	"fmt"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

var erratumRule = &Rule{
	ID:      ErratumID,
	Summary: "Every erratum fits its cell, and every correction has its evidence.",
	Doc: `An erratum is stale, and an error, when its cell is gone or has been changed. One that differs from
its cell only as catalogc reads or judges better now is a note, and still applies. A correction needs
two witnesses that imply the new figure, or a proof, and the corrected catalog is checked again. The
cells of one slip, such as two swapped limits, stay open until all are decided.`,
}

// A ruling is what becomes of one erratum.
type ruling struct {
	schema.Erratum
	// on is what it is about, or nil if that is gone.
	on *finding
	// isDone is set once it has been applied, or found not to apply.
	isDone  bool
	applies bool
	// isSpent is set if it has no effect on the catalog, and none is to be had from it.
	isSpent bool
	// remark ends the sentence "the erratum for ID ...", or is "" if there is nothing to say.
	remark   string
	severity schema.Severity
}

const pruneAdvice = "; `catalogc errata prune` removes it"

func (r *ruling) note(format string, args ...any) {
	r.severity = schema.Note
	r.remark = fmt.Sprintf(format, args...)
}

func (r *ruling) fail(format string, args ...any) {
	r.severity = schema.Error
	r.remark = fmt.Sprintf(format, args...)
}

func (r *ruling) isCorrection() bool { return r.Decision == schema.FindingCorrected }

// finding reports the remark at the line where the erratum is written.
func (r *ruling) finding() schema.Finding {
	message := fmt.Sprintf("the erratum for %s %s", r.Finding, r.remark)
	if r.isSpent {
		message += pruneAdvice
	}
	return complete(schema.Finding{
		ID: slug(ErratumID, r.Finding), Rule: ErratumID, Severity: r.severity, Status: schema.FindingOpen,
		Message: message, Vendor: folderOf(r.Erratum), Printed: r.Printed, Source: r.Source,
	})
}

// folderOf returns the vendor's folder in which an erratum is written.
func folderOf(e schema.Erratum) string {
	folder, _, _ := strings.Cut(e.Source.File, "/")
	return folder
}

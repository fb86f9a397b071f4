package accident

import (
	"cmp"
	"fmt"

	"github.com/catalogc/catalogc/schema"
)

// weakenedErrata finds the corrections and disputes that gave way while their cells print what they did.
// An erratum may go with its part, or once the vendor prints another figure.
func (e *editions) weakenedErrata() []Accident {
	byPlace := map[schema.Source]*schema.Finding{}
	byID := map[string]*schema.Finding{}
	for i, f := range e.after.Findings {
		// A corrected cell may have a second finding, on the figure that it has now.
		if first := byPlace[f.Source]; first == nil || first.Status != schema.FindingCorrected {
			byPlace[f.Source] = &e.after.Findings[i]
			byID[f.ID] = &e.after.Findings[i]
		}
	}
	reprints := e.reprints()
	var found []Accident
	for _, old := range e.before.Findings {
		if old.Status != schema.FindingCorrected && old.Status != schema.FindingDisputed {
			continue
		}
		reprint, isReprinted := reprints[old.Source]
		now := byPlace[reprint.Source]
		if !isReprinted {
			// What is no cell of a table, as a step of a worked example, is known by its ID alone.
			if now = byID[old.ID]; now == nil || now.Printed != old.Printed {
				continue
			}
			reprint.Source = now.Source
		}
		if how := retreat(old, now, reprint.Status); how != "" {
			a := Accident{Shape: Weakened, Vendor: old.Vendor, Series: old.Series, Source: reprint.Source}
			a.Message = fmt.Sprintf("%s, printed as %q, %s", old.ID, old.Printed, how)
			found = append(found, a.identified(a.Message))
		}
	}
	return found
}

// reprints maps the old edition's corrected and disputed cells to the new values, where those are printed as before.
func (e *editions) reprints() map[schema.Source]schema.Value {
	reprints := map[schema.Source]schema.Value{}
	type number struct{ vendor, text string }
	known := map[number]bool{}
	misprints := map[number]schema.Source{}
	for _, r := range e.rows {
		for _, old := range r.old.values {
			isDecided := old.Status == schema.Corrected || old.Status == schema.Disputed
			if now := r.now.values.Get(old.Field); isDecided && now != nil && now.Printed == old.Printed {
				reprints[old.Source] = *cell{r, old, now}.printedNow()
			}
		}
		known[number{r.old.vendor, r.name}] = true
		if p := r.old.part; p != nil && p.Printed != "" && !r.isKept {
			misprints[number{r.old.vendor, p.Printed}] = p.Source
		}
	}
	// A part whose number has lost its correction looks like a new one.
	for _, series := range e.after.Series {
		for _, p := range series.Parts {
			at, wasMisprint := misprints[number{series.Vendor, cmp.Or(p.Printed, p.Number)}]
			if wasMisprint && !known[number{series.Vendor, p.Number}] {
				reprints[at] = schema.Value{Source: p.Source}
			}
		}
	}
	return reprints
}

// retreat says how a decision gave way, or "" if it did not. now may be nil, and status is that of the cell.
func retreat(old schema.Finding, now *schema.Finding, status schema.Status) string {
	decision := schema.FindingOpen
	if now != nil {
		decision = now.Status
	}
	switch {
	case old.Status == schema.FindingDisputed && decision == schema.FindingAccepted && status != schema.Disputed:
		return "was disputed, and is now accepted"
	case old.Status == schema.FindingDisputed:
		return ""
	case decision == schema.FindingOpen:
		return fmt.Sprintf("is no longer corrected to %q", old.Suggested)
	case decision != schema.FindingCorrected:
		return fmt.Sprintf("was corrected to %q, and is now only %s", old.Suggested, decision)
	case now.Suggested != old.Suggested:
		return fmt.Sprintf("was corrected to %q, and is now corrected to %q", old.Suggested, now.Suggested)
	}
	return ""
}

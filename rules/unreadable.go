package rules

import "github.com/catalogc/catalogc/schema"

var unreadableRule = &Rule{
	ID:      "unreadable",
	Summary: "A mapped cell can be read.",
	Doc: `A cell that is not wholly a figure, such as "41/2", an error value or a part number that Excel
turned into a date, gets no number. An erratum can supply the right text.`,
	run: infallible(checkUnreadable),
}

func checkUnreadable(p *pass) {
	for it := range p.Items {
		for _, c := range it.Cells {
			if c.Fault != "" {
				p.object(c, objection{severity: schema.Error, why: "it cannot be read: " + c.Fault})
			}
		}
	}
}

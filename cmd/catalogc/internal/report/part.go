package report

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A Part is a part with its series and the findings that bear on it.
type Part struct {
	// Series has no Parts.
	Series schema.Series `json:"series"`
	schema.Part
	Findings []schema.Finding `json:"findings"`
}

// PartsText writes each part's figures beside their sources.
func PartsText(w io.Writer, parts []Part) error {
	out := bufio.NewWriter(w)
	for i, p := range parts {
		if i > 0 {
			out.WriteString("\n")
		}
		fmt.Fprintf(out, "%s\n%s\n", Plain(p.Number+"   "+p.Source.String()), Plain(p.description()))
		rows := [][]string{{"FIELD", "VALUE", "PRINTED", "STATUS", "SOURCE"}}
		for _, v := range p.Values {
			rows = append(rows, []string{string(v.Field), valueText(v), v.Printed, string(v.Status), cmp.Or(v.Place, v.Source.String())})
		}
		writeColumns(out, "  ", rows)
		for j := range p.Findings {
			writeFinding(out, Finding{Finding: &p.Findings[j]})
		}
	}
	return out.Flush()
}

func (p *Part) description() string {
	words := []string{p.Series.Vendor + " " + p.Series.Number, cmp.Or(p.Series.Name, string(p.Series.Kind))}
	if p.Size != 0 {
		words = append(words, "size "+number(p.Size))
	}
	if p.Variant != "" {
		words = append(words, p.Variant)
	}
	for _, name := range p.Names {
		words = append(words, "also named "+name.Name)
	}
	return strings.Join(words, ", ")
}

func valueText(v *schema.Value) string {
	switch {
	case v.Fault != "":
		return "unreadable"
	case v.Number == nil:
		return v.Text()
	}
	text := number(*v.Number)
	if t := v.Tolerance; t != nil {
		text += " " + t.Zone
		if t.Upper != nil || t.Lower != nil {
			text += " " + deviation(t.Upper) + "/" + deviation(t.Lower)
		}
	}
	if v.Alternative != nil {
		text += " (or " + number(*v.Alternative) + ")"
	}
	return strings.Join(strings.Fields(text+" "+string(v.Unit)), " ")
}

func number(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

// deviation keeps the place of one that is not printed, so that upper and lower cannot be confused.
func deviation(x *float64) string {
	switch {
	case x == nil:
		return "?"
	case *x > 0:
		return "+" + number(*x)
	}
	return number(*x)
}

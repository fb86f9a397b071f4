package pdftest

import (
	"fmt"
	"regexp"
	"strings"
)

// The character grid of a sketch, in points.
const (
	left, margin = 30, 60
	pitch, width = 14, 6
)

var (
	sketchText = regexp.MustCompile(`[^ |]+( [^ |]+)*`)
	sketchRule = regexp.MustCompile(`[-+]{3,}`)
	escape     = strings.NewReplacer("(", `\(`, ")", `\)`)
)

// Text returns content that shows text in one of Fonts, with the start of its
// baseline measured from the page's top-left corner.
func Text(font string, size, x, y float64, text string) string {
	return fmt.Sprintf("BT /%s %g Tf %g %g Td (%s) Tj ET\n", font, size, x, 800-y, escape.Replace(text))
}

// Sketch returns content that looks like a drawing in characters. Each line
// is set in Courier, with "|" as an upright rule. A line of "-" and "+" is a
// level rule and takes no room. In the first column, "#" shades a line, and "~"
// centres it between its neighbours. Leading tabs are ignored.
func Sketch(art string) string {
	var shapes, text strings.Builder
	y := float64(margin) // the top of the next line
	x := func(column int) float64 { return float64(left + width*column) }
	for line := range strings.Lines(strings.TrimPrefix(art, "\n")) {
		line = strings.Trim(line, "\t\n")
		if strings.Contains(line, "---") && strings.Trim(line, "-+| ") == "" {
			for _, at := range sketchRule.FindAllStringIndex(line, -1) {
				fmt.Fprintf(&shapes, "%g %g m %g %[2]g l S\n", x(at[0])+width/2, 800-y, x(at[1])-width/2)
			}
			continue
		}
		top := y
		if rest, ok := strings.CutPrefix(line, "~"); ok {
			line, top = " "+rest, y-pitch/2
		} else {
			y += pitch
		}
		if rest, ok := strings.CutPrefix(line, "#"); ok {
			line = " " + rest
			fmt.Fprintf(&shapes, "q 0.9 g %d %g 500 %d re f Q\n", left, 800-y, pitch)
		}
		for column, c := range line {
			if c == '|' {
				fmt.Fprintf(&shapes, "%g %g m %[1]g %[3]g l S\n", x(column)+width/2, 800-top, 800-top-pitch)
			}
		}
		for _, at := range sketchText.FindAllStringIndex(line, -1) {
			text.WriteString(Text("C", 10, x(at[0]), top+10, line[at[0]:at[1]]))
		}
	}
	return shapes.String() + text.String()
}

package pdftest

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// The character grid of a sketch, in points.
const (
	left, margin = 30, 60
	pitch, width = 14, 6
	// nudge is how far a backquote moves the text after it.
	nudge = 1.5
)

var (
	sketchText    = regexp.MustCompile("(`*)([^ |`]+( [^ |`]+)*)")
	sketchRule    = regexp.MustCompile(`[-+]{3,}`)
	sketchDrawing = regexp.MustCompile(`%{2,}`)
	escape        = strings.NewReplacer("(", `\(`, ")", `\)`)
)

// Text returns content that shows text in one of Fonts, with the start of its
// baseline measured from the page's top-left corner.
func Text(font string, size, x, y float64, text string) string {
	return fmt.Sprintf("BT /%s %g Tf %g %g Td (%s) Tj ET\n", font, size, x, 800-y, escape.Replace(text))
}

// Sketch returns content that looks like a drawing in characters. Each line
// is set in 10-point Courier and is 14 points high. Leading tabs are ignored.
//
//	|           an upright rule
//	---+---     a level rule, if the line has nothing else; it takes no room
//	%%%         a piece of an illustration
//	`           moves the text after it 1.5 points to the right
//	#           in the first column, shades the line
//	~           in the first column, centres the line between its neighbours
//	@down=4     at the end of a line, leaves 4 more points above it
//	@right=4    moves the line 4 points to the right
//	@size=8     sets it in 8 points
//	@pitch=20   makes it and the following lines 20 points high
func Sketch(art string) string {
	s := sketcher{y: margin, pitch: pitch}
	for line := range strings.Lines(strings.TrimPrefix(art, "\n")) {
		s.line(strings.Trim(line, "\t\n"))
	}
	return s.shapes.String() + s.text.String()
}

type sketcher struct {
	shapes, text strings.Builder
	// y is the top of the next line.
	y, pitch float64
	// down, right and size are those of the current line.
	down, right, size float64
}

func (s *sketcher) x(column int) float64 { return float64(left+width*column) + s.right }

func (s *sketcher) stroke(x1, y1, x2, y2 float64) {
	fmt.Fprintf(&s.shapes, "%g %g m %g %g l S\n", x1, 800-y1, x2, 800-y2)
}

// takeSettings returns a line without the settings at its end.
func (s *sketcher) takeSettings(line string) string {
	s.down, s.right, s.size = 0, 0, 10
	settings := map[string]*float64{"down": &s.down, "right": &s.right, "size": &s.size, "pitch": &s.pitch}
	parts := strings.Split(line, "@")
	for _, setting := range parts[1:] {
		name, value, _ := strings.Cut(strings.TrimSpace(setting), "=")
		number, err := strconv.ParseFloat(value, 64)
		if err != nil || settings[name] == nil {
			panic("pdftest: bad setting in " + line)
		}
		*settings[name] = number
	}
	return parts[0]
}

func (s *sketcher) line(line string) {
	line = s.takeSettings(line)
	above := s.y
	s.y += s.down
	if strings.Contains(line, "---") && strings.Trim(line, "-+| ") == "" {
		for _, at := range sketchRule.FindAllStringIndex(line, -1) {
			s.stroke(s.x(at[0])+width/2, s.y, s.x(at[1])-width/2, s.y)
		}
		s.walls(strings.ReplaceAll(line, "+", "|"), above, s.y)
		return
	}
	top := s.y
	if rest, ok := strings.CutPrefix(line, "~"); ok {
		line = " " + rest
		top -= s.pitch / 2
		above, s.y = top, above
	} else {
		s.y += s.pitch
	}
	if rest, ok := strings.CutPrefix(line, "#"); ok {
		line = " " + rest
		fmt.Fprintf(&s.shapes, "q 0.9 g %d %g 500 %g re f Q\n", left, 800-s.y, s.pitch)
	}
	s.walls(line, above, top+s.pitch)
	for _, at := range sketchDrawing.FindAllStringIndex(line, -1) {
		s.stroke(s.x(at[0]), top, s.x(at[1]), top+s.pitch)
		line = line[:at[0]] + strings.Repeat(" ", at[1]-at[0]) + line[at[1]:]
	}
	for _, at := range sketchText.FindAllStringSubmatchIndex(line, -1) {
		nudges, start, end := at[3]-at[2], at[4], at[5]
		s.text.WriteString(Text("C", s.size, s.x(start)+nudge*float64(nudges), top+s.pitch/2+3, line[start:end]))
	}
}

// walls draws the upright rules of a line between two heights.
func (s *sketcher) walls(line string, top, bottom float64) {
	for column, c := range line {
		if c == '|' && bottom > top {
			s.stroke(s.x(column)+width/2, top, s.x(column)+width/2, bottom)
		}
	}
}

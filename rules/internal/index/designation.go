package index

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Designation is a part number taken apart: "NU", "2205" and "ECP" of NU 2205 ECP, or "", "619/6" and "-2Z" of 619/6-2Z.
type Designation struct {
	Prefix, Core, Suffix string
	// BoreCode is the end of the core, in a family that numbers its bores so.
	BoreCode string
}

const (
	digits = "0123456789"
	// coreSeparators join groups of digits into one core.
	coreSeparators = " /.,-xX×"
	boreCodeLength = 2
)

// Designation takes a part's number apart. Its core is the longest run of digit groups, so that of 2SL180-2 is "180-2".
func (it *Item) Designation() Designation {
	number := it.Part.Number
	var start, end int
	for from, to := nextCore(number, 0); from < to; from, to = nextCore(number, to) {
		if to-from > end-start {
			start, end = from, to
		}
	}
	if start == end {
		return Designation{Prefix: number}
	}
	n := Designation{Prefix: strings.TrimSpace(number[:start]), Core: number[start:end], Suffix: strings.TrimSpace(number[end:])}
	if ring := it.Owner.Ring(); ring != nil && ring.BoreCode && n.mayEndInBoreCode() {
		n.BoreCode = n.Core[len(n.Core)-boreCodeLength:]
	}
	return n
}

// nextCore returns where the first run of digit groups from an offset on starts and ends.
func nextCore(number string, offset int) (start, end int) {
	i := strings.IndexAny(number[offset:], digits)
	if i < 0 {
		return 0, 0
	}
	rest := strings.TrimLeft(number[offset+i:], digits)
	for next, ok := skipGroup(rest); ok; next, ok = skipGroup(rest) {
		rest = next
	}
	return offset + i, len(number) - len(rest)
}

func (n Designation) mayEndInBoreCode() bool {
	if strings.Trim(n.Core, digits) != "" {
		return false // the bore follows a slash, in mm
	}
	// A miniature ball bearing, such as 608, ends in the bore itself.
	if len(n.Core) == boreCodeLength+1 {
		return n.Core[0] != miniatureSeries
	}
	return len(n.Core) > boreCodeLength
}

// miniatureSeries is the first digit of the ball bearings that have three.
const miniatureSeries = '6'

// skipGroup returns what follows a separator and a group of digits. It fails where a letter follows, as in "-2Z".
func skipGroup(text string) (rest string, ok bool) {
	separator, width := utf8.DecodeRuneInString(text)
	if !strings.ContainsRune(coreSeparators, separator) {
		return "", false
	}
	rest = strings.TrimLeft(text[width:], digits)
	next, _ := utf8.DecodeRuneInString(rest)
	endsGroup := !unicode.IsLetter(next) || strings.ContainsRune(coreSeparators, next)
	return rest, len(rest) < len(text)-width && endsGroup
}

// smallBores are those of the codes 00 to 03, in mm. From 04 on, a bore is five times its code.
var smallBores = []float64{10, 12, 15, 17}

const borePerCode = 5

// Bore returns the bore in mm that the code stands for, or 0 if there is no code.
func (n Designation) Bore() float64 {
	code, err := strconv.Atoi(n.BoreCode)
	switch {
	case err != nil:
		return 0
	case code < len(smallBores):
		return smallBores[code]
	}
	return float64(borePerCode * code)
}

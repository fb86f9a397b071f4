package rules

import (
	"path"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/catalogc/catalogc/schema"
)

// An erratum pins the text that catalogc read in its cell. If it reads another text now, either
// the source has changed, and the decision is void, or a reader has improved, and it is not.
// Say that a cell shows a struck-out 28 before 30. It was once read as "2830", and is now read
// as "30". The reader says that it left text out there, and "30" is what would remain of "2830",
// so the pin holds. It would not hold for "35", nor in a sheet of which nothing was left out.

// A fit is how a cell's text compares with the one that an erratum pins.
type fit int

const (
	changed fit = iota
	// reread is another text, which a better reading of the same cell explains.
	reread
	same
)

// pins compares pinned texts with the cells of one catalog.
type pins struct {
	// omissions are the readers' notes on what a person would not see, or is meant to pass over.
	omissions []schema.Gap
}

var omissionNote = regexp.MustCompile(`\b(struck out|invisible|hidden)\b.* left out`)

func pinsOf(catalog *schema.Catalog) pins {
	var p pins
	for _, gap := range catalog.Coverage.Gaps {
		if gap.Kind == schema.GapUnread && omissionNote.MatchString(gap.Message) {
			p.omissions = append(p.omissions, gap)
		}
	}
	return p
}

func (p pins) fit(e schema.Erratum, f *finding) fit {
	switch {
	case isSameText(e.Printed, f.Printed):
		return same
	case p.isRereading(e, f):
		return reread
	}
	return changed
}

func isSameText(a, b string) bool { return slices.Equal(strings.Fields(a), strings.Fields(b)) }

func (p pins) isRereading(e schema.Erratum, f *finding) bool {
	pinned := bareText(e.Printed)
	now := bareText(f.Printed)
	switch {
	case isVerbatim(f.Source.File) && !hasMarkup(e.Printed):
		return false
	case pinned == now, readsAsMeant(e, f):
		return true
	case pinned == "" || now == "":
		return false
	case f.Source.Page > 0 && (strings.HasPrefix(pinned, now) || strings.HasSuffix(pinned, now)):
		return true // it was fused with the cell beside it
	}
	return isAdorned(now, pinned) || isRemainder(now, pinned) && p.omitsTextNear(f.Source)
}

// readsAsMeant reports whether a cell reads what its erratum holds to be right.
func readsAsMeant(e schema.Erratum, f *finding) bool {
	return e.Value != "" && isSameFigure(e.Value, f.Printed)
}

// isVerbatim reports whether a file is read letter for letter, so that only an edit changes the text of a cell.
func isVerbatim(file string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".txt", ".yaml", ".yml"}, strings.ToLower(path.Ext(file)))
}

// hasMarkup reports whether a text has signs that a reader may since have learnt to interpret, even in a plain file.
func hasMarkup(text string) bool { return strings.ContainsAny(text, guards+"~<\u0335\u0336") }

// guards are what exports put around a code, to keep a spreadsheet from taking it for a number.
const guards = `'"=`

// bareText is a text without its spaces and guards.
func bareText(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) || strings.ContainsRune(guards, r) {
			return -1
		}
		return r
	}, text)
}

// isAdorned reports whether a text is another with what a number format or a style sheet
// adds: words or a minus before it, and a unit or a tolerance after it.
func isAdorned(text, plain string) bool {
	before, after, found := strings.Cut(text, plain)
	return found && !strings.ContainsAny(before, numeralSigns) && strings.IndexAny(after, numeralSigns) != 0
}

const numeralSigns = "0123456789.,"

// isRemainder reports whether leaving letters out of whole can give part.
func isRemainder(part, whole string) bool {
	for _, r := range part {
		var found bool
		if _, whole, found = strings.Cut(whole, string(r)); !found {
			return false
		}
	}
	return true
}

// omitsTextNear reports whether a reader left out part of a cell on the sheet or page of a place.
func (p pins) omitsTextNear(at schema.Source) bool {
	return slices.ContainsFunc(p.omissions, func(gap schema.Gap) bool {
		isBeside := gap.Source.File == at.File && gap.Source.Sheet == at.Sheet && gap.Source.Page == at.Page
		return isBeside && strings.HasPrefix(gap.Message, "text that is")
	})
}

// omissionFor returns a note that may tell why the cell of an erratum is gone, or nil.
func (p pins) omissionFor(e schema.Erratum) *schema.Gap {
	i := slices.IndexFunc(p.omissions, func(gap schema.Gap) bool { return gap.Vendor == folderOf(e) })
	if i < 0 {
		return nil
	}
	return &p.omissions[i]
}

package main

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/schema"
)

// A line is one of a YAML file, with what a pattern found in it.
type line struct {
	file   string
	index  int
	groups []string
}

func (e *edit) grep(files []string, pattern string) []line {
	compiled := regexp.MustCompile(pattern)
	var found []line
	for _, file := range files {
		for i, text := range linesOf(e.files, file) {
			if groups := compiled.FindStringSubmatch(text); groups != nil {
				found = append(found, line{file, i, groups})
			}
		}
	}
	return found
}

// replace replaces what the pattern found.
func (e *edit) replace(l line, text string) {
	if text == l.groups[0] {
		return
	}
	lines := linesOf(e.files, l.file)
	e.story = append(e.story, fmt.Sprintf("%s:%d %q as %q", l.file, l.index+1, l.groups[0], text))
	lines[l.index] = strings.Replace(lines[l.index], l.groups[0], text, 1)
	e.write(l.file, lines)
}

// entryAround returns the lines of the entry of a top-level list that holds a line.
func entryAround(lines []string, at int) (start, end int) {
	start = at
	for !strings.HasPrefix(lines[start], "  - ") {
		start--
	}
	end = at + 1
	for end < len(lines) && strings.HasPrefix(lines[end], "   ") {
		end++
	}
	return start, end
}

// swapMatches swaps what a pattern finds in two lines of one entry.
func (e *edit) swapMatches(pattern string) bool {
	found := e.grep(e.from.manifests, pattern)
	one := pick(e, found...)
	start, end := entryAround(linesOf(e.files, one.file), one.index)
	other := pick(e, slices.DeleteFunc(found, func(l line) bool { return l.file != one.file || l.index < start || l.index >= end })...)
	e.replace(one, other.groups[0])
	e.replace(other, one.groups[0])
	return true
}

// figureField matches the field of a column of figures, with its unit.
const figureField = `, field: (?:"?(?:dimension|radial_clearance)[^,}]*|od|length|groove_\w+|c\d*(?:_m..)?|mt0?|weight)(?:, unit: [^,}]+)?}`

func swapFields(e *edit) bool { return e.swapMatches(figureField) }

func swapLabels(e *edit) bool { return e.swapMatches(`field: part_number, variant: [^}]+}`) }

func flipBasis(e *edit) bool {
	l := pick(e, e.grep(e.from.manifests, `basis: (50|100)km`)...)
	e.replace(l, map[string]string{"50": "basis: 100km", "100": "basis: 50km"}[l.groups[1]])
	return true
}

var otherUnits = map[string][]string{"N": {"daN", "kN", "kgf", "lbf"}, "kg": {"g", "lb", "oz"}, "g": {"kg", "oz"}}

func changeUnit(e *edit) bool {
	l := pick(e, e.grep(e.from.manifests, `unit: (N|kg|g)([,}])`)...)
	e.replace(l, "unit: "+pick(e, otherUnits[l.groups[1]]...)+l.groups[2])
	return true
}

var traitChanges = []struct{ pattern, replacement string }{
	{`kind: bushing`, "kind: linear_set"},
	{`kind: (bushing|linear_set|shaft|rail)`, "kind: other"},
	{`form: \[closed`, "form: [open"},
	{`form: \[(open|closed)`, "form: [adjustable"},
	{`, form: \[[^]]+]`, ""},
	{`, stainless: true`, ""},
	{`field: part_number`, "stainless: true, field: part_number"},
}

func changeTrait(e *edit) bool {
	change := pick(e, traitChanges...)
	found := e.grep(e.from.manifests, change.pattern)
	if len(found) > 0 {
		e.replace(pick(e, found...), change.replacement)
	}
	return true
}

// addSkip skips a column, or the row or the cell of a figure.
func addSkip(e *edit) bool {
	if pick(e, true, false, false) {
		l := pick(e, e.grep(e.from.manifests, figureField)...)
		e.replace(l, ", skip: Not needed.}")
		return true
	}
	c := e.column()
	text := pick(e, c.cells...).Printed
	entries := e.grep(e.from.manifests, `^  (?:- |  )series: \[[^]]*\b`+regexp.QuoteMeta(c.series.ID)+`\b.*]$`)
	if len(entries) == 0 {
		return false
	}
	l := pick(e, entries...)
	e.replace(l, fmt.Sprintf("%s\n    %s: [{text: %q, reason: It looks odd.}]", l.groups[0], pick(e, "skip_rows", "skip_cells"), text))
	return true
}

func weakenRelation(e *edit) bool {
	r := pick(e, e.from.Catalog.Relations...)
	lines := linesOf(e.files, r.Source.File)
	start, end := entryAround(lines, r.Source.Row-1)
	// set gives the entry a key, in place of any line that has it.
	set := func(key, value string) []string {
		entry := slices.DeleteFunc(slices.Clone(lines[start:end]), func(l string) bool { return strings.HasPrefix(l, "    "+key+":") })
		return slices.Concat(lines[:start], entry, []string{"    " + key + ": " + value}, lines[end:])
	}
	subject := slices.IndexFunc(e.from.Catalog.Series, func(s schema.Series) bool { return s.Vendor == r.Subject.Vendor && s.ID == r.Subject.ID })
	way := pick(e, "deleted", "tolerance", "sizes", "except")
	switch {
	case way == "deleted":
		lines = slices.Delete(lines, start, end)
	case way == "tolerance":
		lines = set("tolerance_percent", fmt.Sprint(100*r.Tolerance+pick(e, 2.0, 10, 50)))
	case way == "sizes" && subject >= 0 && len(r.Sizes) == 0:
		lines = set("sizes", fmt.Sprintf("[%g]", pick(e, e.from.Catalog.Series[subject].Parts...).Size))
	case way == "except" && subject >= 0 && len(r.Fields) == 0:
		except := append(slices.Clone(r.Except), pick(e, pick(e, e.from.Catalog.Series[subject].Parts...).Values...).Field)
		lines = set("except", strings.ReplaceAll(fmt.Sprintf("%q", except), `" "`, `", "`))
	default:
		return false
	}
	e.story = append(e.story, fmt.Sprint(r.Source, " ", way))
	e.write(r.Source.File, lines)
	return true
}

// weakenCorrection deletes a correction, or makes a dispute or an acceptance of it.
func weakenCorrection(e *edit) bool {
	if pick(e, true, false, false) {
		if f := pick(e, e.from.Catalog.Findings...); f.Status == schema.FindingCorrected {
			e.dropErratum(f)
		}
		return true
	}
	l := pick(e, e.grep(e.from.errata, `action: correct`)...)
	action := pick(e, "dispute", "accept")
	e.replace(l, "action: "+action)
	start, end := entryAround(linesOf(e.files, l.file), l.index)
	for _, value := range e.grep([]string{l.file}, `, value: .*}`) {
		if action == "accept" && start <= value.index && value.index < end {
			e.replace(value, "}")
		}
	}
	return true
}

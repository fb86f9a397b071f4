package infer

import (
	"fmt"
	"reflect"
	"strings"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// YAML writes the draft as a manifest file, with the doubts as comments.
func (d *Draft) YAML() []byte {
	var out strings.Builder
	out.WriteString("# Drafted by `catalogc import`. Check it against the source, above all where a comment doubts.\n")
	for _, pair := range pairsOf(d.Manifest) {
		out.WriteString(pair + "\n")
	}
	if len(d.questions()) > 0 {
		out.WriteString("# Each question fails the gate. Answer it by editing its entry, and then remove it.\n")
	}
	writeList(&out, "", "questions", d.Manifest.Questions)
	writeList(&out, "", "skip_lines", d.Manifest.SkipLines)
	if len(d.Manifest.Tables) > 0 {
		out.WriteString("\ntables:")
	}
	for i, spec := range d.Manifest.Tables {
		out.WriteString("\n  " + comment(places(d.Entries[i].Tables)) + "\n")
		writeTable(&out, spec, d.Entries[i].Notes)
	}
	return []byte(out.String())
}

// places lists the first few places of an entry's tables.
func places(tables []schema.Source) string {
	const mostListed = 4
	var list []string
	for _, at := range tables[:min(len(tables), mostListed)] {
		list = append(list, at.String())
	}
	if len(tables) > mostListed {
		list = append(list, fmt.Sprintf("and %d more", len(tables)-mostListed))
	}
	return strings.Join(list, ", ")
}

func writeTable(out *strings.Builder, spec manifest.Table, notes []Note) {
	writeNotes := func(header, indent string) {
		for _, note := range notes {
			if note.Header == header {
				out.WriteString(indent + comment("Doubt: "+note.String()+".") + "\n")
			}
		}
	}
	writeNotes("", "  ")
	out.WriteString("  - " + strings.Join(pairsOf(spec), "\n    ") + "\n")
	if len(spec.Columns) > 0 {
		out.WriteString("    columns:\n")
	}
	for _, c := range spec.Columns {
		if c.Header != "" && c.Piece <= 1 {
			writeNotes(c.Header, "      ")
		}
		out.WriteString("      - {" + strings.Join(pairsOf(c), ", ") + "}\n")
	}
	writeList(out, "    ", "skip_rows", spec.SkipRows)
}

func writeList[T manifest.Skip | manifest.Question](out *strings.Builder, indent, key string, items []T) {
	if len(items) > 0 {
		out.WriteString(indent + key + ":\n")
	}
	for _, item := range items {
		out.WriteString(indent + "  - {" + strings.Join(pairsOf(item), ", ") + "}\n")
	}
}

func comment(text string) string {
	quoted := manifest.Scalar(" " + strings.Join(strings.Fields(text), " "))
	return "#" + strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(quoted[1:len(quoted)-1])
}

// pairsOf spells the scalar fields of one of the manifest's types as "key: value".
func pairsOf[T manifest.Manifest | manifest.Table | manifest.Column | manifest.Skip | manifest.Question](v T) []string {
	var pairs []string
	for field, value := range reflect.ValueOf(v).Fields() {
		key, options, _ := strings.Cut(field.Tag.Get("yaml"), ",")
		switch kind := value.Kind(); {
		case value.IsZero() && options != "":
		case kind == reflect.String:
			pairs = append(pairs, key+": "+manifest.Scalar(value.String()))
		case kind == reflect.Pointer:
			pairs = append(pairs, fmt.Sprintf("%s: %v", key, value.Elem()))
		case kind == reflect.Bool, kind == reflect.Int:
			pairs = append(pairs, fmt.Sprintf("%s: %v", key, value))
		}
	}
	return pairs
}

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
	out.WriteString("\ntables:")
	for i, spec := range d.Manifest.Tables {
		out.WriteString("\n  " + comment(places(d.Entries[i].Tables)) + "\n")
		writeTable(&out, spec, d.Entries[i].Doubts)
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

func writeTable(out *strings.Builder, spec manifest.Table, doubts []Doubt) {
	writeDoubts := func(header, indent string) {
		for _, doubt := range doubts {
			if doubt.Header == header {
				out.WriteString(indent + comment("Doubt: "+doubt.String()+".") + "\n")
			}
		}
	}
	writeDoubts("", "  ")
	out.WriteString("  - " + strings.Join(pairsOf(spec), "\n    ") + "\n")
	if len(spec.Columns) > 0 {
		out.WriteString("    columns:\n")
	}
	for _, c := range spec.Columns {
		if c.Header != "" {
			writeDoubts(c.Header, "      ")
		}
		out.WriteString("      - {" + strings.Join(pairsOf(c), ", ") + "}\n")
	}
	if len(spec.SkipRows) > 0 {
		out.WriteString("    skip_rows:\n")
	}
	for _, skip := range spec.SkipRows {
		out.WriteString("      - {" + strings.Join(pairsOf(skip), ", ") + "}\n")
	}
}

func comment(text string) string {
	quoted := manifest.Scalar(" " + strings.Join(strings.Fields(text), " "))
	return "#" + strings.NewReplacer(`\"`, `"`, `\\`, `\`).Replace(quoted[1:len(quoted)-1])
}

// pairsOf spells the scalar fields of one of the manifest's types as "key: value".
func pairsOf[T manifest.Manifest | manifest.Table | manifest.Column | manifest.Skip](v T) []string {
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

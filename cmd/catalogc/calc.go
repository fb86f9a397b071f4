package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/calccmd"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/selection"
	"github.com/catalogc/catalogc/schema"
)

func lookUpForCalc(path, number string) (calccmd.Part, error) {
	b, err := bundle.Open(path)
	if err != nil {
		return calccmd.Part{}, err
	}
	defer b.Close()
	entry, err := lookUpOne(b, number)
	if err != nil {
		return calccmd.Part{}, err
	}
	f, err := selection.FiguresOf(b, entry)
	if err != nil {
		return calccmd.Part{}, err
	}
	part := calccmd.Part{
		Number: entry.Part.Number, Basis: f.Rating.Basis, Element: f.Rating.Element, C: f.Rating.C, C0: f.C0,
		Mt: f.Least("mt"), Mt0: f.Least("mt0"), M0: f.Least("ml0"), Diameter: f.Least(schema.ShaftDiameter),
		Dynamic: f.Dynamic, Static: f.Static, Limits: f.Limits,
	}
	// For these two, the lower figure is not the safer one.
	part.InnerDiameter, _ = entry.Part.Values.Number(schema.InnerDiameter)
	part.Length, _ = entry.Part.Values.Number(schema.Length)
	for _, w := range f.Warnings {
		part.Notes = append(part.Notes, fmt.Sprintf("%s: %s.", part.Number, w.Message))
	}
	if b.Info().Draft {
		part.Notes = append(part.Notes, calccmd.DraftNote)
	}
	return part, nil
}

// lookUpOne finds a part by its number or, where vendors share that, as "vendor/number".
func lookUpOne(b *bundle.Bundle, name string) (bundle.Entry, error) {
	entries, err := b.Lookup(name)
	if vendor, number, ok := strings.Cut(name, "/"); ok && errors.Is(err, bundle.ErrNotFound) {
		entries, _ = b.Lookup(number)
		entries = slices.DeleteFunc(entries, func(e bundle.Entry) bool { return !strings.EqualFold(e.Series.Vendor, vendor) })
	}
	switch len(entries) {
	case 0:
		return bundle.Entry{}, err
	case 1:
		return entries[0], nil
	}
	names := make([]string, len(entries))
	for i, e := range entries {
		names[i] = e.Series.Vendor + "/" + e.Part.Number
	}
	return bundle.Entry{}, fmt.Errorf("several parts are numbered %q; name one of %s", name, strings.Join(names, ", "))
}

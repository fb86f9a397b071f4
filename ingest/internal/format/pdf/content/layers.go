package content

import (
	"slices"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
)

// maxExpressionTerms bounds a visibility expression, which might contain itself.
const maxExpressionTerms = 1000

// layers holds the optional content groups that are off when a file opens for
// viewing (ISO 32000-1, 8.11), by the numbers of their objects.
type layers map[uint64]bool

func readLayers(root object.Value) layers {
	properties := root.Key("OCProperties")
	config := properties.Key("D")
	groups := object.Elements(properties.Key("OCGs"))
	off := layers{}
	if config.Key("BaseState").Name() == "OFF" {
		off.set(groups, true)
	}
	off.set(object.Elements(config.Key("ON")), false)
	off.set(object.Elements(config.Key("OFF")), true)
	// A group may also say for itself whether it is viewed, as a watermark for printing does.
	for _, usage := range object.Elements(config.Key("AS")) {
		if usage.Key("Event").Name() != "View" || !slices.Contains(names(usage.Key("Category")), "View") {
			continue
		}
		for _, group := range object.Elements(usage.Key("OCGs")) {
			if state := group.Key("Usage").Key("View").Key("ViewState").Name(); state != "" {
				off[object.Number(group)] = state == "OFF"
			}
		}
	}
	// A group that is meant for another purpose than the configuration has no effect.
	wanted := intents(config)
	for _, group := range groups {
		applies := func(intent string) bool { return intent == "All" || slices.Contains(intents(group), intent) }
		if off[object.Number(group)] && !slices.ContainsFunc(wanted, applies) {
			delete(off, object.Number(group))
		}
	}
	return off
}

func (l layers) set(groups []object.Value, off bool) {
	for _, group := range groups {
		if !group.IsNull() {
			l[object.Number(group)] = off
		}
	}
}

func names(v object.Value) (list []string) {
	for _, element := range object.Elements(v) {
		list = append(list, element.Name())
	}
	return list
}

func intents(dict object.Value) []string {
	if dict.Key("Intent").IsNull() {
		return []string{"View"}
	}
	return names(dict.Key("Intent"))
}

// hides reports whether content is hidden that belongs to a group or a membership dictionary.
func (l layers) hides(owner object.Value) bool {
	if owner.Key("Type").Name() != "OCMD" {
		return !owner.IsNull() && l[object.Number(owner)]
	}
	if expression := owner.Key("VE"); expression.Len() > 1 {
		return !l.holds(expression, new(maxExpressionTerms))
	}
	var on, off int
	for _, group := range object.Elements(owner.Key("OCGs")) {
		switch {
		case group.IsNull():
		case l[object.Number(group)]:
			off++
		default:
			on++
		}
	}
	if on+off == 0 {
		return false
	}
	switch owner.Key("P").Name() {
	case "AllOn":
		return off > 0
	case "AnyOff":
		return off == 0
	case "AllOff":
		return on > 0
	}
	return on == 0
}

// holds evaluates a visibility expression: a group, or an array of And, Or or Not and its operands.
func (l layers) holds(expression object.Value, budget *int) bool {
	if *budget--; expression.Len() == 0 || *budget < 0 {
		return !l[object.Number(expression)]
	}
	operands := object.Elements(expression)[1:]
	isTrue := func(operand object.Value) bool { return l.holds(operand, budget) }
	switch expression.Index(0).Name() {
	case "Not":
		return !slices.ContainsFunc(operands, isTrue)
	case "Or":
		return slices.ContainsFunc(operands, isTrue)
	}
	return !slices.ContainsFunc(operands, func(operand object.Value) bool { return !isTrue(operand) })
}

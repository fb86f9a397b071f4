package font

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"strings"
	"unicode/utf16"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/object"
	"github.com/catalogc/catalogc/ingest/internal/format/pdf/syntax"
)

// A cmap maps character codes to text (a ToUnicode map) or to glyph numbers
// (a composite font's encoding). The zero cmap maps nothing.
type cmap struct {
	spaces []codeSpace
	ranges []codeRange // sorted by first
	// predefined names the standard map that holds for the codes which this one leaves out.
	predefined string
	// parent is the same for a map that the file embeds.
	parent *cmap
}

// A codeSpace says how long the codes are that begin with certain bytes.
type codeSpace struct {
	first, last byte
	length      int
}

// A codeRange maps consecutive codes to consecutive values.
type codeRange struct {
	first, last uint32
	text        []uint16
	number      float64
}

// maxCMapDepth bounds the maps that build on each other, which might do so in a circle.
const maxCMapDepth = 8

// loadCMap reads the map that a dictionary's entry names or holds, with those that it builds on.
func loadCMap(dict object.Value, key string, depth int) (cmap, error) {
	stream, err := object.Lookup(dict, key)
	if err != nil || !object.IsStream(stream) {
		return cmap{predefined: stream.Name()}, err
	}
	if depth == maxCMapDepth {
		return cmap{}, object.Limit(maxCMapDepth, "character maps that use each other")
	}
	data, err := object.Stream(stream)
	if err != nil {
		return cmap{}, fmt.Errorf("/%s: %w", key, err)
	}
	m := parseCMap(data)
	parent, err := loadCMap(stream, "UseCMap", depth+1)
	if len(parent.ranges) > 0 || parent.parent != nil {
		m.parent = &parent
		m.predefined = "" // the name after usecmap is the parent's
	}
	m.predefined = cmp.Or(parent.predefined, m.predefined)
	m.spaces = append(m.spaces, parent.spaces...)
	return m, err
}

// parseCMap takes what it can: a code that it misses shows up as Unknown.
func parseCMap(data []byte) cmap {
	var m cmap
	for s := syntax.NewScanner(data); s.Scan(); {
		args := s.Operands
		switch string(s.Operator) {
		case "usecmap":
			if len(args) > 0 {
				m.predefined = string(args[len(args)-1].Bytes)
			}
		case "endcodespacerange":
			for ; len(args) >= 2 && len(args[0].Bytes) > 0 && len(args[1].Bytes) > 0; args = args[2:] {
				m.spaces = append(m.spaces, codeSpace{args[0].Bytes[0], args[1].Bytes[0], len(args[0].Bytes)})
			}
		case "endbfchar", "endcidchar":
			for ; len(args) >= 2; args = args[2:] {
				m.add(codeOf(args[0].Bytes), codeOf(args[0].Bytes), args[1])
			}
		case "endbfrange", "endcidrange":
			for len(args) >= 3 {
				args = m.addRange(codeOf(args[0].Bytes), codeOf(args[1].Bytes), args[2:])
			}
		}
	}
	sortRanges(m.ranges)
	return m
}

// addRange maps a range to the value or array that begins args, and returns the rest.
func (m *cmap) addRange(first, last uint32, args []syntax.Operand) []syntax.Operand {
	if args[0].Kind != syntax.Open {
		m.add(first, last, args[0])
		return args[1:]
	}
	for i, value := range args[1:] {
		if value.Kind == syntax.Close {
			return args[i+2:]
		}
		m.add(first+uint32(i), first+uint32(i), value)
	}
	return nil
}

func (m *cmap) add(first, last uint32, value syntax.Operand) {
	r := codeRange{first: first, last: last, number: value.Number}
	if value.Kind == syntax.Name {
		r.text = utf16.Encode([]rune(glyphText(string(value.Bytes))))
	} else {
		for unit := range slices.Chunk(value.Bytes, 2) {
			r.text = append(r.text, uint16(codeOf(unit)))
		}
	}
	m.ranges = append(m.ranges, r)
}

func codeOf(s []byte) (code uint32) {
	for _, b := range s {
		code = code<<8 | uint32(b)
	}
	return code
}

func sortRanges(ranges []codeRange) {
	slices.SortStableFunc(ranges, func(a, b codeRange) int { return cmp.Compare(a.first, b.first) })
}

// find returns the range that holds code. A short range may lie within a long
// one, so it looks a little way back.
func find(ranges []codeRange, code uint32) (codeRange, bool) {
	const lookBack = 64
	end := sort.Search(len(ranges), func(i int) bool { return ranges[i].first > code })
	for _, r := range slices.Backward(ranges[max(end-lookBack, 0):end]) {
		if code <= r.last {
			return r, true
		}
	}
	return codeRange{}, false
}

// lookup returns the range that holds code, in m or in a map that it builds on.
func (m cmap) lookup(code uint32) (codeRange, bool) {
	r, ok := find(m.ranges, code)
	if !ok && m.parent != nil {
		return m.parent.lookup(code)
	}
	return r, ok
}

func (m cmap) isIdentity() bool { return strings.HasPrefix(m.predefined, "Identity") }

// text returns what a ToUnicode map makes of a code, or "".
func (m cmap) text(code uint32) string {
	r, ok := m.lookup(code)
	if !ok || len(r.text) == 0 {
		return ""
	}
	units := slices.Clone(r.text)
	units[len(units)-1] += uint16(code - r.first)
	return string(utf16.Decode(units))
}

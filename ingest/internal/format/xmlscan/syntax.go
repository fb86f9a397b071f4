package xmlscan

import (
	"bytes"
	"errors"
	"fmt"
	"iter"
	"strconv"
	"unicode/utf8"
)

const cdataStart, cdataEnd = "<![CDATA[", "]]>"

var errBadTag = errors.New("its XML has a malformed tag")

// split is a bufio.SplitFunc that yields each tag and each run of text.
func split(data []byte, atEOF bool) (advance int, token []byte, err error) {
	n := 0
	switch {
	case len(data) == 0:
		return 0, nil, nil
	case data[0] != '<':
		if n = bytes.IndexByte(data, '<'); n < 0 && atEOF {
			n = len(data)
		}
	case len(data) < 2:
	case data[1] != '!' && data[1] != '?':
		n, err = tagLength(data)
	case data[1] == '?':
		n = lengthThrough(data, "?>")
	case bytes.HasPrefix(data, []byte("<!--")):
		n = lengthThrough(data, "-->")
	case bytes.HasPrefix(data, []byte(cdataStart)):
		n = lengthThrough(data, cdataEnd)
	default:
		n = lengthThrough(data, ">")
	}
	if n > 0 {
		return n, data[:n], nil
	}
	if err == nil && atEOF {
		err = errCutOff
	}
	return 0, nil, err
}

// lengthThrough returns the length of data up to and including end, or 0.
func lengthThrough(data []byte, end string) int {
	if i := bytes.Index(data, []byte(end)); i >= 0 {
		return i + len(end)
	}
	return 0
}

// tagLength returns the length of the tag that data starts with, or 0 if it is incomplete.
func tagLength(data []byte) (int, error) {
	var quote byte
	for i := 1; i < len(data); i++ {
		switch c := data[i]; {
		case c > '>':
		case c == '<':
			return 0, errBadTag
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"', c == '\'':
			quote = c
		case c == '>':
			return i + 1, nil
		}
	}
	return 0, nil
}

// Attrs yields the name, with any prefix, and the value of each attribute of
// the element that just started.
func (s *Scanner) Attrs() iter.Seq2[[]byte, []byte] {
	return func(yield func(name, value []byte) bool) {
		for rest := s.tag; len(rest) > 0; {
			var name, value []byte
			if name, value, rest = s.cutAttr(rest); name == nil || !yield(name, value) {
				return
			}
		}
	}
}

// cutAttr splits the first attribute off a tag. Its name is nil if there is none.
func (s *Scanner) cutAttr(tag []byte) (name, value, rest []byte) {
	name, rest, ok := bytes.Cut(tag, []byte("="))
	if name = bytes.TrimSpace(name); !ok && len(name) == 0 {
		return nil, nil, nil
	}
	if rest = bytes.TrimSpace(rest); len(rest) == 0 || rest[0] != '"' && rest[0] != '\'' {
		s.err = errBadTag
		return nil, nil, nil
	}
	value, rest, _ = bytes.Cut(rest[1:], rest[:1])
	if bytes.IndexByte(value, '&') >= 0 && s.err == nil {
		value, s.err = appendUnescaped(nil, value)
	}
	return name, value, rest
}

// Attr returns the value of the attribute with this local name, or nil.
func (s *Scanner) Attr(local string) []byte {
	for name, value := range s.Attrs() {
		if string(name[bytes.IndexByte(name, ':')+1:]) == local {
			return value
		}
	}
	return nil
}

// Int returns the value of an attribute that holds a count or an index.
func (s *Scanner) Int(local string, absent int) int {
	value := s.Attr(local)
	if value == nil {
		return absent
	}
	n, err := strconv.ParseInt(string(value), 10, 32)
	if err != nil || n < 0 {
		s.err = fmt.Errorf("its XML has %.40q where %s needs a whole number", value, local)
		return absent
	}
	return int(n)
}

// Bool reports whether an attribute is set and true.
func (s *Scanner) Bool(local string) bool {
	value := s.Attr(local)
	return string(value) == "1" || string(value) == "true"
}

// IsZero reports whether an attribute is set to the number 0.
func (s *Scanner) IsZero(local string) bool {
	value := s.Attr(local)
	return len(value) > 0 && len(bytes.Trim(value, "0.")) == 0
}

var entities = map[string]rune{"lt": '<', "gt": '>', "amp": '&', "quot": '"', "apos": '\''}

func appendUnescaped(out, text []byte) ([]byte, error) {
	for {
		before, after, found := bytes.Cut(text, []byte("&"))
		if out = append(out, before...); !found {
			return out, nil
		}
		name, rest, closed := bytes.Cut(after, []byte(";"))
		r, known := entityValue(name)
		if !closed || !known {
			return out, fmt.Errorf("its XML has an unknown entity %.20q", "&"+string(name))
		}
		out, text = utf8.AppendRune(out, r), rest
	}
}

func entityValue(name []byte) (rune, bool) {
	digits, numeric := bytes.CutPrefix(name, []byte("#"))
	if !numeric {
		r, ok := entities[string(name)]
		return r, ok
	}
	base := 10
	if hex, ok := bytes.CutPrefix(digits, []byte("x")); ok {
		digits, base = hex, 16
	}
	n, err := strconv.ParseUint(string(digits), base, 21)
	return rune(n), err == nil
}

// Package syntax scans the PostScript-like notation of content streams and
// character maps: operands, then the operator that takes them.
package syntax

import (
	"bytes"
	"errors"
	"strconv"
)

// A Kind is the type of an operand.
type Kind uint8

// The kinds of operand. Arrays and dictionaries are not nested: their
// elements stand between an Open and a Close.
const (
	Number Kind = iota
	Name
	String
	Constant // true, false or null
	Open
	Close
)

const maxOperands = 1 << 18

// An Operand is valid until the next call of Scan.
type Operand struct {
	Kind   Kind
	Number float64
	Bytes  []byte // of a name or string, unescaped
}

// A Scanner steps through the operations of a stream.
type Scanner struct {
	// Operator and Operands are the operation that Scan found.
	Operator []byte
	Operands []Operand

	data    []byte
	pos     int
	decoded []byte // backs the operands that had to be unescaped
	err     error
}

// NewScanner returns a Scanner at the start of data.
func NewScanner(data []byte) *Scanner { return &Scanner{data: data} }

// Err returns what stopped Scan before the end of the data.
func (s *Scanner) Err() error { return s.err }

const (
	regular = iota
	space
	delimiter
)

var class = [256]uint8{
	0: space, '\t': space, '\n': space, '\f': space, '\r': space, ' ': space,
	'(': delimiter, ')': delimiter, '<': delimiter, '>': delimiter, '[': delimiter, ']': delimiter,
	'{': delimiter, '}': delimiter, '/': delimiter, '%': delimiter,
}

// Scan advances to the next operation and reports whether there is one.
func (s *Scanner) Scan() bool {
	s.Operands, s.decoded = s.Operands[:0], s.decoded[:0]
	for s.pos < len(s.data) && s.err == nil {
		switch c := s.data[s.pos]; {
		case class[c] == space:
			s.pos++
		case len(s.Operands) > maxOperands:
			s.err = errors.New("an operator has too many operands")
		case class[c] == delimiter:
			s.pos++
			s.delimited(c)
		case c >= '0' && c <= '9' || c == '-' || c == '.' || c == '+':
			s.Operands = append(s.Operands, Operand{Kind: Number, Number: s.number()})
		default:
			word := s.word()
			if w := string(word); w != "true" && w != "false" && w != "null" {
				s.Operator = word
				return true
			}
			s.push(Constant, word)
		}
	}
	return false
}

func (s *Scanner) push(kind Kind, text []byte) {
	s.Operands = append(s.Operands, Operand{Kind: kind, Bytes: text})
}

// accept skips the next byte if it is c.
func (s *Scanner) accept(c byte) bool {
	if s.pos < len(s.data) && s.data[s.pos] == c {
		s.pos++
		return true
	}
	return false
}

// delimited scans what the delimiter c begins.
func (s *Scanner) delimited(c byte) {
	switch c {
	case '/':
		s.push(Name, s.name())
	case '(':
		s.push(String, s.literal())
	case '<':
		if s.accept('<') {
			s.push(Open, nil)
		} else {
			s.push(String, s.hex())
		}
	case '[', '{':
		s.push(Open, nil)
	case '>':
		s.accept('>')
		s.push(Close, nil)
	case ']', '}':
		s.push(Close, nil)
	case '%':
		for s.pos < len(s.data) && s.data[s.pos] != '\n' && s.data[s.pos] != '\r' {
			s.pos++
		}
	}
}

func (s *Scanner) word() []byte {
	start := s.pos
	for s.pos < len(s.data) && class[s.data[s.pos]] == regular {
		s.pos++
	}
	return s.data[start:s.pos]
}

// number is as lenient as viewers are: "--5" is -5, and "0.5w" is two tokens.
func (s *Scanner) number() float64 {
	value, divisor, sign := 0.0, 1.0, 1.0
	for fraction := false; s.pos < len(s.data); s.pos++ {
		switch c := s.data[s.pos]; {
		case c >= '0' && c <= '9':
			if divisor < 1e15 && value < 1e30 {
				value = value*10 + float64(c-'0')
				if fraction {
					divisor *= 10
				}
			}
		case c == '.':
			fraction = true
		case c == '-' && value == 0:
			sign = -1
		case c != '+' && c != '-':
			return sign * value / divisor
		}
	}
	return sign * value / divisor
}

func (s *Scanner) name() []byte {
	word := s.word()
	if bytes.IndexByte(word, '#') < 0 {
		return word
	}
	start := len(s.decoded)
	for i := 0; i < len(word); i++ {
		c := word[i]
		if c == '#' && i+2 < len(word) {
			if code, err := strconv.ParseUint(string(word[i+1:i+3]), 16, 8); err == nil {
				c, i = byte(code), i+2
			}
		}
		s.decoded = append(s.decoded, c)
	}
	return s.decoded[start:]
}

var errOpenString = errors.New("a string is never closed")

func (s *Scanner) literal() []byte {
	start := len(s.decoded)
	for depth := 1; s.pos < len(s.data); {
		c := s.data[s.pos]
		s.pos++
		switch c {
		case '\\':
			s.escape()
			continue
		case '(':
			depth++
		case ')':
			if depth--; depth == 0 {
				return s.decoded[start:]
			}
		}
		s.decoded = append(s.decoded, c)
	}
	s.err = errOpenString
	return nil
}

var escapes = [256]byte{'n': '\n', 'r': '\r', 't': '\t', 'b': '\b', 'f': '\f'}

// escape decodes what follows a backslash.
func (s *Scanner) escape() {
	if cr, lf := s.accept('\r'), s.accept('\n'); cr || lf || s.pos == len(s.data) {
		return
	}
	var code byte
	start := s.pos
	for ; s.pos < min(start+3, len(s.data)) && s.data[s.pos] >= '0' && s.data[s.pos] <= '7'; s.pos++ {
		code = code<<3 | (s.data[s.pos] - '0')
	}
	if s.pos == start {
		if code = s.data[s.pos]; escapes[code] != 0 {
			code = escapes[code]
		}
		s.pos++
	}
	s.decoded = append(s.decoded, code)
}

func (s *Scanner) hex() []byte {
	start, digits := len(s.decoded), 0
	for s.pos < len(s.data) {
		c := s.data[s.pos]
		s.pos++
		switch lower := c | 0x20; {
		case c == '>':
			return s.decoded[start:]
		case class[c] == space:
			continue
		case c >= '0' && c <= '9':
			c -= '0'
		case lower >= 'a' && lower <= 'f':
			c = lower - 'a' + 10
		default:
			s.err = errors.New("a hexadecimal string holds other characters")
			return nil
		}
		if digits++; digits%2 == 1 {
			s.decoded = append(s.decoded, c<<4)
		} else {
			s.decoded[len(s.decoded)-1] |= c
		}
	}
	s.err = errOpenString
	return nil
}

// SkipImage skips the pixels of an inline image, after its ID operator. They
// take at least size bytes, and end at an EI that plain text follows.
func (s *Scanner) SkipImage(size int) {
	s.pos = min(s.pos+max(size, 0), len(s.data))
	for {
		i := bytes.Index(s.data[s.pos:], []byte("EI"))
		if i < 0 {
			s.err = errors.New("an inline image never ends")
			return
		}
		s.pos += i + len("EI")
		next := s.data[s.pos:min(s.pos+10, len(s.data))]
		if len(next) == 0 || class[next[0]] == space && !bytes.ContainsFunc(next, isBinary) {
			return
		}
	}
}

func isBinary(r rune) bool { return r > '~' || r < ' ' && r != '\n' && r != '\r' && r != '\t' }

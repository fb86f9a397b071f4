// Package xmlscan reads the XML of large sheets. Unlike encoding/xml it
// allocates nothing per element, which makes it several times faster. It checks
// that tags nest and that the document is complete, and ignores namespaces.
package xmlscan

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/catalogc/catalogc/ingest/internal/format/limit"
)

// A Scanner walks a document depth first. The slices that it returns are valid
// until it moves on. After an error it finds no more elements; see Err.
type Scanner struct {
	in     *bufio.Scanner
	err    error
	tag    []byte // the current start tag, without its brackets
	name   []byte // its local name
	empty  bool   // it closes itself, which is not yet reported
	open   []byte // the names of the open elements, end to end
	starts []int  // where each of these starts
	rooted bool   // the root element has started
	text   []byte
}

// A Token is a kind of thing in a document.
type Token uint8

// The tokens.
const (
	Done Token = iota // the end of the document, or an error
	Start
	End
	Chars
)

// maxToken bounds a tag or a run of text, which may be an embedded picture.
const maxToken = 64 << 20

// New returns a scanner of UTF-8, or of UTF-16 with a byte-order mark.
func New(r io.Reader) *Scanner {
	buffered := bufio.NewReader(r)
	r = buffered
	if first, _ := buffered.Peek(1); len(first) == 1 && first[0] >= 0xFE {
		r = transform.NewReader(r, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder())
	}
	in := bufio.NewScanner(r)
	in.Buffer(make([]byte, 32<<10), maxToken)
	in.Split(split)
	return &Scanner{in: in}
}

// Err returns what was wrong with the document so far.
func (s *Scanner) Err() error { return s.err }

// Depth returns the number of open elements.
func (s *Scanner) Depth() int { return len(s.starts) }

// Name returns the local name of the element that just started.
func (s *Scanner) Name() []byte { return s.name }

// Is reports whether the element that just started has this local name.
func (s *Scanner) Is(name string) bool { return string(s.name) == name }

// Chars returns the text of a Chars token.
func (s *Scanner) Chars() []byte { return s.text }

// Next moves to the next token.
func (s *Scanner) Next() Token {
	s.text = s.text[:0]
	return s.next()
}

// Child moves to the next child of the element that was current at the given
// Depth, skipping whatever is left of the child before.
func (s *Scanner) Child(depth int) bool {
	for s.Depth() >= depth {
		switch s.Next() {
		case Done:
			return false
		case Start:
			if s.Depth() == depth+1 {
				return true
			}
		}
	}
	return false
}

// Descendant moves to the next element anywhere within the one that was
// current at the given Depth.
func (s *Scanner) Descendant(depth int) bool {
	for s.Depth() >= depth {
		switch s.Next() {
		case Done:
			return false
		case Start:
			return true
		}
	}
	return false
}

// Leave skips the rest of the element that was current at the given Depth.
func (s *Scanner) Leave(depth int) {
	for s.Descendant(depth) {
		continue
	}
}

// Text reads to the end of the current element and returns all text inside.
func (s *Scanner) Text() []byte {
	s.text = s.text[:0]
	for depth := s.Depth(); s.Depth() >= depth; {
		if s.next() == Done {
			break
		}
	}
	return s.text
}

// Finish reads the rest of the document and returns Err.
func (s *Scanner) Finish() error {
	for s.Next() != Done {
		continue
	}
	return s.err
}

// next appends any text that it meets to s.text.
func (s *Scanner) next() Token {
	if s.empty {
		s.empty = false
		return s.pop()
	}
	for s.err == nil && s.in.Scan() {
		switch token := s.in.Bytes(); {
		case token[0] != '<':
			s.text, s.err = appendUnescaped(s.text, token)
			return Chars
		case token[1] == '/':
			return s.end(bytes.TrimSpace(token[2 : len(token)-1]))
		case token[1] != '!' && token[1] != '?':
			return s.start(token[1 : len(token)-1])
		case bytes.HasPrefix(token, []byte(cdataStart)):
			s.text = append(s.text, token[len(cdataStart):len(token)-len(cdataEnd)]...)
			return Chars
		}
	}
	if s.err == nil {
		s.err = s.in.Err()
	}
	if s.err == nil && (s.Depth() > 0 || !s.rooted) || errors.Is(s.err, io.ErrUnexpectedEOF) {
		s.err = errCutOff
	}
	return Done
}

var errCutOff = errors.New("its XML breaks off")

func (s *Scanner) start(tag []byte) Token {
	if s.Depth() == limit.Nesting {
		s.err = fmt.Errorf("its XML nests deeper than the limit of %d levels", limit.Nesting)
		return Done
	}
	if n := len(tag) - 1; n >= 0 && tag[n] == '/' {
		tag, s.empty = tag[:n], true
	}
	end, local := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			local = end + 1
		}
	}
	s.name, s.tag, s.rooted = tag[local:end], tag[end:], true
	s.starts = append(s.starts, len(s.open))
	s.open = append(s.open, tag[:end]...)
	return Start
}

func (s *Scanner) end(name []byte) Token {
	if s.Depth() == 0 || !bytes.Equal(name, s.open[s.starts[s.Depth()-1]:]) {
		s.err = fmt.Errorf("its XML has a stray end tag %.40q", name)
		return Done
	}
	return s.pop()
}

func (s *Scanner) pop() Token {
	last := s.Depth() - 1
	s.open, s.starts = s.open[:s.starts[last]], s.starts[:last]
	return End
}

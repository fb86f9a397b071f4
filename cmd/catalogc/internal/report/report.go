// Package report writes findings, changes, tables and parts for people and for programs.
// Whatever a vendor's file holds stays text in every format.
package report

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"
)

// WriteJSON writes one indented JSON document.
func WriteJSON[T any](w io.Writer, document T) error { return encodeJSON(w, document, "  ") }

// encodeJSON also escapes the codes that JSON allows bare but a terminal obeys.
func encodeJSON[T any](w io.Writer, value T, indent string) error {
	var encoded bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	for rest := encoded.Bytes(); ; {
		i := bytes.IndexFunc(rest, func(r rune) bool { return r > '~' && isCode(r) })
		if i < 0 {
			_, err := w.Write(rest)
			return err
		}
		code, size := utf8.DecodeRune(rest[i:])
		if _, err := fmt.Fprintf(w, `%s\u%04x`, rest[:i], code); err != nil {
			return err
		}
		rest = rest[i+size:]
	}
}

func isCode(r rune) bool { return unicode.IsControl(r) || unicode.Is(unicode.Bidi_Control, r) }

// Plain makes text safe for one line of a terminal: line breaks become spaces, and
// control codes and changes of writing direction are spelled out.
func Plain(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch {
		case r == '\n' || r == '\t' || r == '\r':
			b.WriteByte(' ')
		case isCode(r):
			b.WriteString(strings.Trim(fmt.Sprintf("%+q", r), "'"))
		default:
			b.WriteRune(r)
		}
	}
	return b.String()
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

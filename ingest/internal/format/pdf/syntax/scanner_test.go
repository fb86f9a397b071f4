package syntax_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/syntax"
)

func TestScanner(t *testing.T) {
	tests := []struct{ name, input, want string }{
		{"numbers", "1 -2.5 +.25 4. --5 m", "1 -2.5 0.25 4 -5 m;"},
		{"no space before an operator", "0.5w(a)Tj", `0.5 w;"a" Tj;`},
		{"escapes", `(a\(b\)\\\n\101\0611\q(c)) Tj`, `"a(b)\\\nA11q(c)" Tj;`},
		{"a string over two lines", "(a\\\r\nb) Tj", `"ab" Tj;`},
		{"hexadecimal", "<4 1 6a4> Tj", `"Aj@" Tj;`},
		{"names", "/A#20B /C# Do", "/A B /C# Do;"},
		{"nesting", "[(a) 1] <</K true>> BDC", `[ "a" 1 ] [ /K true ] BDC;`},
		{"comments", "q % Q (\nQ", "q;Q;"},
		{"an inline image", "ID \x01 EI \xff\xfe( EI Q", "ID;Q;"},
		{"an open string", "q (a", "q;a string is never closed"},
		{"bad hexadecimal", "<4x> Tj", "a hexadecimal string holds other characters"},
		{"an open image", "ID abc", "ID;an inline image never ends"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			var got strings.Builder
			s := syntax.NewScanner([]byte(tt.input))
			for s.Scan() {
				for _, o := range s.Operands {
					got.WriteString(map[syntax.Kind]string{
						syntax.Number: fmt.Sprint(o.Number), syntax.Name: "/" + string(o.Bytes), syntax.String: fmt.Sprintf("%q", o.Bytes),
						syntax.Constant: string(o.Bytes), syntax.Open: "[", syntax.Close: "]",
					}[o.Kind] + " ")
				}
				if fmt.Fprintf(&got, "%s;", s.Operator); string(s.Operator) == "ID" {
					s.SkipImage(0)
				}
			}
			if s.Err() != nil {
				got.WriteString(s.Err().Error())
			}
			if got.String() != tt.want {
				t.Errorf("got %s, want %s", &got, tt.want)
			}
		})
	}
}

// spell scans data and writes it again, a token at a time and with all strings and names in hexadecimal.
func spell(data []byte) (string, error) {
	var out strings.Builder
	s := syntax.NewScanner(data)
	for s.Scan() {
		for _, o := range s.Operands {
			switch o.Kind {
			case syntax.Number:
				out.WriteString(strconv.FormatFloat(o.Number, 'f', 3, 32))
			case syntax.Name:
				out.WriteString("/")
				for _, c := range o.Bytes {
					fmt.Fprintf(&out, "#%02x", c)
				}
			case syntax.String:
				fmt.Fprintf(&out, "<%x>", o.Bytes)
			case syntax.Constant:
				out.Write(o.Bytes)
			case syntax.Open:
				out.WriteString("[")
			case syntax.Close:
				out.WriteString("]")
			}
			out.WriteString(" ")
		}
		fmt.Fprintf(&out, "%s\n", s.Operator)
	}
	return out.String(), s.Err()
}

// FuzzScanner checks that any bytes scan to an end, and that what they scan to scans to itself.
func FuzzScanner(f *testing.F) {
	f.Add([]byte("1 -2.5 +.25 --5 0.5w /A#20B /C# <4 1 6a4> Tj % (\n"))
	f.Add([]byte(`[(a\(b\)\\\n\101(c)) 1] <</K true>> BDC BI /W 1 ID x EI Q`))
	f.Fuzz(func(t *testing.T, data []byte) {
		first, _ := spell(data)
		if second, err := spell([]byte(first)); err != nil || second != first {
			t.Errorf("%q scans to %q, and that to %q, %v", data, first, second, err)
		}
		for s, operations := syntax.NewScanner(data), 0; s.Scan(); operations++ {
			if s.SkipImage(len(s.Operands)); operations > len(data) {
				t.Fatalf("%q has more operations than bytes", data)
			}
		}
	})
}

package xmlscan

import (
	"fmt"
	"strings"
	"testing"
	"testing/iotest"
)

// trace writes out all that a scanner finds.
func trace(x *Scanner) string {
	var b strings.Builder
	for token := x.Next(); token != Done; token = x.Next() {
		switch token {
		case Start:
			fmt.Fprintf(&b, "(%s", x.Name())
			for name, value := range x.Attrs() {
				fmt.Fprintf(&b, " %s=%s", name, value)
			}
			b.WriteString(":")
		case End:
			b.WriteString(")")
		default:
			b.Write(x.Chars())
		}
	}
	if x.Err() != nil {
		return x.Err().Error()
	}
	return b.String()
}

var scanTests = []struct{ in, want string }{
	{`<?xml version="1.0"?><!DOCTYPE a><x:a x:b = '1>"' c="&lt;"><!-- <no> --><d/>t</x:a >`, `(a x:b=1>" c=<:(d:)t)`},
	{`<a>&#216;&#xB5;&amp;<![CDATA[<&>]]></a>`, `(a:Øµ&<&>)`},
	{"\xFF\xFE<\x00a\x00/\x00>\x00", `(a:)`},
	{``, "its XML breaks off"},
	{`<a><b>`, "its XML breaks off"},
	{`<a><b c="1`, "its XML breaks off"},
	{`<a><b></a>`, `its XML has a stray end tag "a"`},
	{`<a><b <c/></a>`, "its XML has a malformed tag"},
	{`<a b=1/>`, "its XML has a malformed tag"},
	{`<a>&big;</a>`, `its XML has an unknown entity "&big"`},
	{strings.Repeat("<a>", 600), "its XML nests deeper than the limit of 512 levels"},
}

func TestScan(t *testing.T) {
	for _, tt := range scanTests {
		if got := trace(New(strings.NewReader(tt.in))); got != tt.want {
			t.Errorf("%.60s: got %s, want %s", tt.in, got, tt.want)
		}
	}
}

func TestChildSkipsWhatIsNotRead(t *testing.T) {
	x := New(strings.NewReader(`<a><skip><b>no</b></skip><b n="2">one<i> two</i></b><b/></a>`))
	var got []string
	for x.Child(0); x.Child(1); {
		if x.Is("b") {
			got = append(got, fmt.Sprint(x.Int("n", 1), ":", string(x.Text())))
		}
	}
	if err := x.Finish(); err != nil || strings.Join(got, ",") != "2:one two,1:" {
		t.Errorf("got %q, %v", got, err)
	}
}

// The result must not depend on where the input's reads end.
func FuzzScan(f *testing.F) {
	for _, tt := range scanTests {
		f.Add(tt.in)
	}
	f.Fuzz(func(t *testing.T, in string) {
		whole, piecemeal := trace(New(strings.NewReader(in))), trace(New(iotest.OneByteReader(strings.NewReader(in))))
		if whole != piecemeal {
			t.Errorf("got %q at once and %q byte by byte", whole, piecemeal)
		}
	})
}

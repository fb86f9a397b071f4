package css

import (
	"fmt"
	"strings"
	"testing"

	"github.com/andybalholm/cascadia"
	"golang.org/x/net/html"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// page has the element that the tests style.
const page = `<style>%s</style><div id=box class="outer"><b>0</b><span class="a b" data-unit=kN>m</span></div>`

// reading tells how the text of the page's span reads.
func reading(t *testing.T, text string) string {
	t.Helper()
	root, err := html.Parse(strings.NewReader(text))
	if err != nil {
		t.Skip(err)
	}
	sheet := Load(root)
	span := cascadia.Query(root, cascadia.MustCompile("span"))
	if span == nil {
		t.Skip("no span")
	}
	look := lookOf(sheet, span)
	after, _ := sheet.Generated(span, "after", look)
	switch style := look.Style(); {
	case style.Omission() == markup.Unseen:
		return "unseen"
	case style.Struck:
		return "struck"
	case style.Symbol:
		return "Symbol"
	default:
		return [...]string{"plain", "raised", "lowered"}[style.Level] + after
	}
}

func lookOf(s *Sheet, n *html.Node) Look {
	if n.Type != html.ElementNode {
		return Page()
	}
	return s.Look(n, lookOf(s, n.Parent))
}

var sheets = map[string][]string{
	"unseen": {
		".a{display:none}",
		"<!-- /* x */ p, #box > SPAN.b { DISPLAY : None } -->",
		".outer{display:none}",
		"b + span{display:none}",
		"[data-unit=kN]{display:none}",
		".a:not(.c){display:none}",
		"span:nth-child(even){display:none}",
		"span:nth-last-of-type(-n + 1){display:none}",
		".outer{ .a{display:none} }",
		".a{ &.b{display:none} }",
		"#box .a{display:none} .a.b{display:inline}",
		".a{display:none !important} #box .a{display:inline}",
		".a{display:inline} .b{display:none}",
		"p{color:red;;oops} .x:is(y){color:red} .a{*zoom:1;display:none}",
		"@media screen and (min-width:48em){.a{display:none}}",
		"@media print, (600px <= width < 2000px){.a{display:none}}",
		"@media not print{@supports (display:grid){.a{display:none}}}",
		".outer{visibility:hidden}",
		".outer{opacity:0} .a{opacity:1}",
		".outer{font-size:0} .a{font-size:2em}",
		".a{font:0/0 a}",
		".a{color:transparent}",
		".a{color:rgba(0,0,0,0)}",
		".a{color:#0000}",
		".outer{color:#FFF}",
		".a{color:rgb(100% 100% 100%)}",
		".a{color:hsl(0,0%,100%)}",
		"body{background:navy no-repeat} .a{color:#000080;background:none}",
		".a{position:absolute;clip:rect(0,0,0,0)}",
		".a{position:absolute;width:1px;height:1px;overflow:hidden}",
		".a{position:absolute;left:-9999px}",
		".outer{text-indent:-999em}",
	},
	"plain": {
		"",
		".c{display:none} b{display:none} .a:hover{display:none} .a::before{display:none}",
		"span:nth-child(2n+1){display:none}",
		"@media print{.a{display:none}}",
		"@media (max-width:767px){.a{display:none}}",
		".a{display:none} @media (min-width:768px){.a{display:inline}}",
		"@keyframes x{span{opacity:0}}",
		".a{opacity:0;animation:fade 1s}",
		"body{display:none}",
		".outer{visibility:hidden} .a{visibility:visible}",
		".outer{font-size:0} .a{font-size:1rem}",
		"html{font-size:100px} .a{font-size:.12rem}",
		".outer{background:#000} .a{color:#fff}",
		".outer{background:url(a.png) #fff} .a{color:#fff}",
		".outer{background:var(--brand)} .a{color:#fff}",
		".outer{background:rgba(0,0,0,.5)} .a{color:#fff}",
		".a{color:#fff;text-shadow:0 0 2px #000}",
		"@import 'dark.css'; .a{color:#fff}",
		":is(.outer){background:navy} .a{color:#fff}",
		".outer{vertical-align:super}",
		".a{vertical-align:top}",
		".a{position:relative;top:-1px}",
		`.a{font-family:"Segoe UI Symbol",Symbol}`,
		`.a::after{content:"\25B2"}`,
	},
	"raised": {
		".a{vertical-align:super}",
		".a{vertical-align:0.4em}",
		".a{vertical-align:text-top;font-size:70%}",
		".a{position:relative;top:-.5em}",
		".a{font-variant-position:super}",
	},
	"lowered":   {".a{vertical-align:sub}", ".a{position:relative;bottom:-.25em}"},
	"struck":    {".a{text-decoration:underline line-through red}", ".outer{text-decoration-line:line-through} .a{text-decoration:none}"},
	"Symbol":    {".outer{font-family:'Symbol',serif}", ".a{font:bold 10pt/1.2 Symbol}"},
	"plainØ kN": {`.a:after{content:"\D8" ' ' attr(data-unit)}`},
}

func TestStyleSheets(t *testing.T) {
	for want, all := range sheets {
		for _, sheet := range all {
			if got := reading(t, fmt.Sprintf(page, sheet)); got != want {
				t.Errorf("%s: the text is %s, want %s", sheet, got, want)
			}
		}
	}
}

func TestElementsAndAttributes(t *testing.T) {
	for text, want := range map[string]string{
		`<style media=print>span{display:none}</style><span>`:                   "plain",
		`<style>span{display:inline}</style><span hidden>`:                      "plain",
		`<style>#a{display:none}</style><span id=a style="display:inline">`:     "plain",
		`<style>span{display:none!important}</style><span style=display:block>`: "unseen",
		`<style>sup{vertical-align:baseline}</style><sup><span>`:                "raised",
		`<style>s{text-decoration:none}</style><s><span>`:                       "plain",
		`<body bgcolor=000000><font color=white><span>`:                         "plain",
		`<font color=FFFFFF><span>`:                                             "unseen",
		`<font color=white><a href=x><span>`:                                    "plain",
		`<font face=symbol><span>`:                                              "Symbol",
	} {
		if got := reading(t, text); got != want {
			t.Errorf("%s: the text is %s, want %s", text, got, want)
		}
	}
}

func FuzzStyleSheet(f *testing.F) {
	for _, all := range sheets {
		for _, sheet := range all {
			f.Add(sheet)
		}
	}
	f.Fuzz(func(t *testing.T, sheet string) {
		if strings.Contains(sheet, "</") {
			t.Skip()
		}
		const hidden = `<span style="display:none!important" `
		if got := reading(t, fmt.Sprintf(strings.Replace(page, "<span ", hidden, 1), sheet)); got != "unseen" {
			t.Errorf("%q overrides the strongest declaration: %s", sheet, got)
		}
		parseStyleAttribute(sheet)
	})
}

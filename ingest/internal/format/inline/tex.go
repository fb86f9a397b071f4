package inline

import (
	"strings"

	"github.com/catalogc/catalogc/ingest/internal/format/markup"
)

// findFormula returns the TeX between the dollar signs at the start of s, and
// its length with them. The length is 0 where the signs look like currency.
func findFormula(s string, afterDigit bool) (formula string, n int) {
	fence := "$"
	if strings.HasPrefix(s, "$$") {
		fence = "$$"
	}
	formula, rest, closed := strings.Cut(s[len(fence):], fence)
	if !closed || formula == "" {
		return "", 0
	}
	tight := !afterDigit && strings.TrimSpace(formula) == formula && (rest == "" || !isDigit(rest[0]))
	if !tight && !strings.ContainsAny(formula, `\_^`) {
		return "", 0
	}
	return formula, len(s) - len(rest)
}

// texSymbols are the commands that print something, or nothing at all.
var texSymbols = map[string]string{
	"varnothing": "Ø", "emptyset": "Ø", "diameter": "Ø", "oslash": "Ø", "O": "Ø",
	"times": "×", "cdot": "·", "div": "÷", "pm": "±", "mp": "∓", "approx": "≈", "sim": "~",
	"leq": "≤", "le": "≤", "geq": "≥", "ge": "≥", "neq": "≠", "lt": "<", "gt": ">",
	"circ": "°", "degree": "°", "prime": "′", "infty": "∞", "sum": "∑", "sqrt": "√",
	"dots": "…", "ldots": "…", "cdots": "…", "to": "→", "rightarrow": "→",
	"bigcirc": "○", "bullet": "•", "square": "□", "perp": "⊥", "langle": "⟨", "rangle": "⟩",
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "epsilon": "ε", "varepsilon": "ε",
	"eta": "η", "theta": "θ", "lambda": "λ", "mu": "µ", "nu": "ν", "pi": "π", "rho": "ρ",
	"sigma": "σ", "tau": "τ", "phi": "φ", "varphi": "φ", "omega": "ω",
	"Delta": "Δ", "Sigma": "Σ", "Phi": "Φ", "Omega": "Ω",
	"sin": "sin", "cos": "cos", "tan": "tan", "min": "min", "max": "max", "log": "log",
	",": " ", ";": " ", ":": " ", " ": " ", "quad": " ", "qquad": " ", `\`: "\n",
	"%": "%", "&": "&", "#": "#", "_": "_", "{": "{", "}": "}",
	"!": "", "left": "", "right": "", "rm": "", "bf": "", "it": "", "displaystyle": "",
}

// texFonts are the commands that only choose a font for their argument.
var texFonts = map[string]bool{
	"text": true, "textbf": true, "textit": true, "textrm": true, "mbox": true, "operatorname": true,
	"mathbf": true, "mathrm": true, "mathit": true, "mathsf": true, "mathcal": true, "boldsymbol": true,
}

// maxTeXDepth bounds recursion; anything deeper is written as typed.
const maxTeXDepth = 32

func writeTeX(b *markup.Builder, formula string, style markup.Style) {
	tex{b, style, 0}.write(formula)
}

// A tex writes formulas in one style.
type tex struct {
	out   *markup.Builder
	style markup.Style
	depth int
}

func (t tex) write(s string) {
	if t.depth++; t.depth > maxTeXDepth {
		t.out.Write(s, t.style)
		return
	}
	for s != "" {
		var token string
		switch token, s = nextToken(s); token[0] {
		case '{':
			t.write(ungroup(token))
		case '^', '_':
			s = t.script(token, s)
		case '\\':
			s = t.command(token, s)
		case '~':
			t.out.Write(" ", t.style)
		default:
			t.out.Write(token, t.style)
		}
	}
}

// script writes the argument of ^ or _ and returns the rest.
func (t tex) script(sign, s string) string {
	arg, rest := argument(s)
	switch {
	case arg == `\circ`, arg == `\prime`: // ° and ′ are high by themselves
	case sign == "^":
		t.style.Level = markup.Raised
	default:
		t.style.Level = markup.Lowered
	}
	t.write(arg)
	return rest
}

// command writes a command with its arguments and returns the rest.
func (t tex) command(token, s string) string {
	name := token[1:]
	if symbol, ok := texSymbols[name]; ok {
		t.out.Write(symbol, t.style)
		if name == "mu" || name == "pm" { // prefixes: the space only ends the command
			return strings.TrimLeft(s, " ")
		}
		return s
	}
	switch {
	case texFonts[name]:
	case name == "frac", name == "dfrac", name == "tfrac":
		above, rest := argument(s)
		below, rest := argument(rest)
		t.write(" " + operand(above) + "/" + operand(below)) // the space keeps 1\frac12 from 11/2
		return rest
	default:
		t.out.Write(token, t.style)
		if strings.HasPrefix(s, "{") {
			t.out.Write(" ", t.style)
		}
	}
	return s
}

// operand brackets one side of a fraction unless it is a single term.
func operand(s string) string {
	if strings.ContainsAny(strings.TrimSpace(s), ` +-\/`) {
		return "(" + s + ")"
	}
	return s
}

func argument(s string) (arg, rest string) {
	if s = strings.TrimLeft(s, " "); s == "" {
		return "", ""
	}
	token, rest := nextToken(s)
	return ungroup(token), rest
}

func ungroup(token string) string {
	if inner, ok := strings.CutPrefix(token, "{"); ok {
		return strings.TrimSuffix(inner, "}")
	}
	return token
}

// nextToken splits a group, a command or one character off s, which is not empty.
func nextToken(s string) (token, rest string) {
	n := 1
	switch s[0] {
	case '{':
		for depth := 1; n < len(s) && depth > 0; n++ {
			switch s[n] {
			case '{':
				depth++
			case '}':
				depth--
			}
		}
	case '\\':
		for n < len(s) && 'a' <= s[n]|0x20 && s[n]|0x20 <= 'z' {
			n++
		}
		n = min(max(n, 2), len(s))
	}
	for n < len(s) && s[n]&0xC0 == 0x80 { // the rest of a UTF-8 sequence
		n++
	}
	return s[:n], s[n:]
}

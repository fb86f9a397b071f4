package markup

import (
	"strings"
	"unicode/utf8"
)

// IsSymbolFont reports whether a font has the encoding of Adobe's Symbol.
// Segoe UI Symbol and OpenSymbol do not: they are Unicode fonts.
func IsSymbolFont(name string) bool {
	switch strings.ToLower(strings.ReplaceAll(strings.Trim(name, ` "'`), " ", "")) {
	case "symbol", "symbolmt", "symbolps", "symbolstd", "standardsymbolsps", "standardsymbolsl":
		return true
	}
	return false
}

// What the Symbol font draws from code 0x20 and from code 0xA0 on. Signs that
// have a twin on the keyboard are given as that, and the empty set as the Ø
// for which catalogs use it.
var (
	symbolLower = []rune(" !∀#∃%&∋()*+,-./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_‾αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}~")
	symbolUpper = []rune(" ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕Ø∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪" +
		string(utf8.RuneError) + "〉∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭")
)

// symbol returns what the Symbol font draws for a character. One that the font
// lacks is drawn from another font, as itself.
func symbol(r rune) rune {
	const lowerStart, upperStart = 0x20, 0xA0
	const privatePage = 0xF000 // where Windows keeps the codes of a symbol font
	code := int(r)
	if code&^0xFF == privatePage {
		code -= privatePage
	}
	switch {
	case lowerStart <= code && code < lowerStart+len(symbolLower):
		return symbolLower[code-lowerStart]
	case upperStart <= code && code < upperStart+len(symbolUpper):
		return symbolUpper[code-upperStart]
	}
	return r
}

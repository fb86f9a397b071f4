package font

import (
	_ "embed"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/encoding/charmap"
)

var (
	winAnsiEncoding  = fromCharmap(charmap.Windows1252)
	macRomanEncoding = fromCharmap(charmap.Macintosh)
	standardEncoding = fromHalves(
		" !\"#$%&’()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_‘abcdefghijklmnopqrstuvwxyz{|}~",
		"¡¢£⁄¥ƒ§¤'“«‹›ﬁﬂ�–†‡·�¶•‚„”»…‰�¿�`´ˆ˜¯˘˙¨�˚¸�˝˛ˇ—����������������Æ�ª����ŁØŒº�����æ���ı��łøœß")
	symbolEncoding = fromHalves(
		" !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_�αβχδεφγηιϕκλµνοπθρστυϖωξψζ{|}∼",
		"ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…��↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑�����������〉∫⌠�⌡")
)

func fromCharmap(m *charmap.Charmap) func() *[256]rune {
	return sync.OnceValue(func() *[256]rune {
		var table [256]rune
		for code := ' '; code < 256; code++ {
			table[code] = m.DecodeByte(byte(code))
		}
		return &table
	})
}

// fromHalves builds an encoding from its characters from 0x20 and from 0xA1 on.
func fromHalves(lower, upper string) func() *[256]rune {
	return sync.OnceValue(func() *[256]rune {
		var table [256]rune
		copy(table[0x20:], []rune(lower))
		copy(table[0xA1:], []rune(upper))
		return &table
	})
}

// glyphNameList gives the code points, in hexadecimal, of the Latin, Greek,
// Cyrillic and technical names of the Adobe Glyph List.
//
//go:embed glyphnames.txt
var glyphNameList string

var glyphNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for entry := range strings.FieldsSeq(glyphNameList) {
		name, code, _ := strings.Cut(entry, "=")
		names[name] = codePoint(code)
	}
	return names
})

// glyphText returns the text that a glyph name stands for by Adobe's
// convention ("Oslash", "uni00D8", "f_i", "one.tab"), or "".
func glyphText(name string) string {
	name, _, _ = strings.Cut(name, ".")
	var text strings.Builder
	for part := range strings.SplitSeq(name, "_") {
		s := partText(part)
		if s == "" {
			return ""
		}
		text.WriteString(s)
	}
	return text.String()
}

func partText(name string) (text string) {
	if text, ok := glyphNames()[name]; ok {
		return text
	}
	if len(name) == 1 && name[0] > '9' {
		return name
	}
	if codes, ok := strings.CutPrefix(name, "uni"); ok && len(codes)%4 == 0 {
		for ; codes != ""; codes = codes[4:] {
			text += codePoint(codes[:4])
		}
		return text
	}
	if code, ok := strings.CutPrefix(name, "u"); ok && len(code) >= 4 {
		return codePoint(code)
	}
	return ""
}

func codePoint(hex string) string {
	code, err := strconv.ParseUint(hex, 16, 21)
	if err != nil {
		return Unknown
	}
	return string(rune(code))
}

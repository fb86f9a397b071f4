package font

import (
	_ "embed"
	"slices"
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
		"ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…��↵ℵℑℜ℘⊗⊕Ø∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑�����������〉∫⌠�⌡")
	dingbatsEncoding = fromHalves(
		" ✁✂✃✄☎✆✇✈✉☛☞✌✍✎✏✐✑✒✓✔✕✖✗✘✙✚✛✜✝✞✟✠✡✢✣✤✥✦✧★✩✪✫✬✭✮✯✰✱✲✳✴✵✶✷✸✹✺✻✼✽✾✿❀❁❂❃❄❅❆❇❈❉❊❋●❍■❏❐❑❒▲▼◆❖◗❘❙❚❛❜❝❞�❨❩❪❫❬❭❮❯❰❱❲❳❴❵",
		"❡❢❣❤❥❦❧♣♦♥♠①②③④⑤⑥⑦⑧⑨⑩❶❷❸❹❺❻❼❽❾❿➀➁➂➃➄➅➆➇➈➉➊➋➌➍➎➏➐➑➒➓➔→↔↕➘➙➚➛➜➝➞➟➠➡➢➣➤➥➦➧➨➩➪➫➬➭➮➯�➱➲➳➴➵➶➷➸➹➺➻➼➽➾")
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

// dingbatNumbers are the numbers in the glyph names of ZapfDingbats ("a20"), for the codes from 0x21 on.
var dingbatNumbers = []int{
	1, 2, 202, 3, 4, 5, 119, 118, 117, 11, 12, 13, 14, 15, 16, 105, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 6, 7, 8,
	9, 10, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46, 47, 48, 49, 50, 51, 52, 53, 54, 55, 56,
	57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68, 69, 70, 71, 72, 73, 74, 203, 75, 204, 76, 77, 78, 79, 81, 82, 83, 84,
	97, 98, 99, 100, 0, 89, 90, 93, 94, 91, 92, 205, 85, 206, 86, 87, 88, 95, 96, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
	0, 0, 0, 0, 0, 101, 102, 103, 104, 106, 107, 108, 112, 111, 110, 109, 120, 121, 122, 123, 124, 125, 126, 127, 128, 129,
	130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141, 142, 143, 144, 145, 146, 147, 148, 149, 150, 151, 152, 153,
	154, 155, 156, 157, 158, 159, 160, 161, 163, 164, 196, 165, 192, 166, 167, 168, 169, 170, 171, 172, 173, 162, 174, 175,
	176, 177, 178, 179, 193, 180, 199, 181, 200, 182, 0, 201, 183, 184, 197, 185, 194, 198, 186, 195, 187, 188, 189, 190,
	191,
}

// dingbatText is glyphText for ZapfDingbats.
func dingbatText(name string) string {
	number, err := strconv.Atoi(strings.TrimPrefix(name, "a"))
	if i := slices.Index(dingbatNumbers, number); err == nil && i >= 0 {
		return string(dingbatsEncoding()['!'+i])
	}
	return glyphText(name)
}

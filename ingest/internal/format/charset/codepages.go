package charset

import (
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// A codePage is a legacy encoding and what catalogs in its languages look like.
type codePage struct {
	codec
	rarity          int    // the cost of supposing it at all
	frequent, usual string // letters, in lower case
	// A double-byte code page keeps its everyday characters in one range of
	// codes, whose second bytes start at lowestTrail.
	everyday    [2]uint16
	lowestTrail byte
}

const (
	commonSymbols = "Øø°±µ×–\u00A0"
	otherSymbols  = "²³¹½¼¾—·•€£®™©“”‘’„«»…№§÷≤≥−μφΦ∅º、。・～\u3000"
	joiners       = "’·×–\u00A0"

	westernFrequent = "äöüßéèàáíóñç"
	westernUsual    = "êâôîûùìòúãõåëœ"
	russianFrequent = "оеаинтсрвлкмд"
	russianUsual    = "пуяыьгзбчйжшхц"

	kana             = "kana"
	japaneseFrequent = "ー型式形番号品名称呼内外径長全幅高寸法基本動静定格荷重質量条列数軸公差許容単位材備考価表記部"
)

var codePages = []codePage{
	{codec: codec{"windows-1252", charmap.Windows1252}, frequent: westernFrequent, usual: westernUsual},
	{codec: codec{"IBM850", charmap.CodePage850}, rarity: 4, frequent: westernFrequent, usual: westernUsual},
	{codec: codec{"macintosh", charmap.Macintosh}, rarity: 4, frequent: westernFrequent, usual: westernUsual},
	{codec: codec{"windows-1250", charmap.Windows1250}, rarity: 5, frequent: "áéíóčěřšžýůąćęłśżöü", usual: "úňťďńźőűäăşţ"},
	{codec: codec{"windows-1251", charmap.Windows1251}, rarity: 3, frequent: russianFrequent, usual: russianUsual},
	{codec: codec{"IBM866", charmap.CodePage866}, rarity: 6, frequent: russianFrequent, usual: russianUsual},
	{codec: codec{"KOI8-R", charmap.KOI8R}, rarity: 7, frequent: russianFrequent, usual: russianUsual},
	{
		codec: codec{"Shift_JIS", japanese.ShiftJIS}, rarity: 3, everyday: [2]uint16{0x889F, 0x9872},
		frequent: japaneseFrequent, usual: kana,
	},
	{
		codec: codec{"EUC-JP", japanese.EUCJP}, rarity: 6, everyday: [2]uint16{0xB0A1, 0xCFD3}, lowestTrail: 0xA1,
		frequent: japaneseFrequent, usual: kana,
	},
	{
		codec: codec{"GBK", simplifiedchinese.GBK}, rarity: 3, everyday: [2]uint16{0xB0A1, 0xD7F9}, lowestTrail: 0xA1,
		frequent: "型号编代零件产品名称系列内外直径长宽高度尺寸基本额定动静载负荷重质量钢球数轴承线公差单位材料备注价格规的毫米克千牛",
	},
	{
		codec: codec{"Big5", traditionalchinese.Big5}, rarity: 5, everyday: [2]uint16{0xA440, 0xC67E},
		frequent: "型號編代零件產品名稱系列內外直徑長寬高度尺寸基本額定動靜載負荷重質量鋼珠數軸承線公差單位材料備註價格規的毫米克",
	},
	{
		codec: codec{"EUC-KR", korean.EUCKR}, rarity: 3, everyday: [2]uint16{0xB0A1, 0xC8FE}, lowestTrail: 0xA1,
		frequent: "형식번호품명부모델시리즈내외경직길이전장폭높치수기본동정격하중질량무게볼열축공차단위재비고가규제베어링의는을",
	},
}

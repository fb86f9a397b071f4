package charset

import (
	"strings"
	"testing"
	"unicode/utf8"
)

func encode(t *testing.T, text, name string) []byte {
	t.Helper()
	c, ok := lookup(name)
	if !ok {
		t.Fatalf("no encoding %s", name)
	}
	data, err := c.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatalf("%q in %s: %v", text, name, err)
	}
	return data
}

func TestDetection(t *testing.T) {
	for _, tt := range []struct{ encodings, header string }{
		{"windows-1252 ibm850 macintosh", "Bestellnummer;Größe;Außendurchmesser;Länge;Kugelreihen"},
		{"windows-1252 macintosh", "Référence;Diamètre intérieur;Diamètre extérieur;Capacité"},
		{"windows-1252", "Código;Diámetro;Carga dinámica;Carga estática;Tamaño"},
		{"windows-1252", "Codice;Capacità di carico"},
		{"windows-1252", "Part;Ø d"},
		{"windows-1252", "Part;Ød;Clearance (µm);32±0.1;45°;–"},
		{"windows-1252", "Part;Clearance (µm)"},
		{"windows-1252", "Teil;Länge"},
		{"windows-1252", "Teil;Maße"},
		{"windows-1252", "RÉFÉRENCE;DÉSIGNATION;GRÖSSE"},
		{"windows-1252", "Part;1\u00a0060;2\u00a0770"},
		{"windows-1250", "Označení;Vnitřní průměr;Vnější průměr;Délka;Únosnost"},
		{"windows-1250", "Oznaczenie;Średnica wewnętrzna;Długość;Nośność"},
		{"windows-1251 koi8-r ibm866", "Обозначение;Внутренний диаметр, мм;Длина;Грузоподъёмность, Н;Масса, кг"},
		{"windows-1251", "Артикул;d, мм;C, кН"},
		{"windows-1251", "ОБОЗНАЧЕНИЕ;ДЛИНА;МАССА"},
		{"windows-1251", "Тип;Вес"},
		{"shift_jis euc-jp", "呼び番号;内接円径;外径;長さ;基本動定格荷重（N）;ボール条列数;質量"},
		{"shift_jis", "型番;内径;外径"},
		{"shift_jis", "ﾘﾆｱﾌﾞｯｼｭ;型式;φd;質量"},
		{"gbk", "型号;内径;外径;长度;额定动载荷（N）;重量"},
		{"gbk", "型号;重量"},
		{"gbk", "直线运动球轴承订货信息;防尘密封圈;供应商"},
		{"big5", "型號;內徑;外徑;長度;基本動額定負荷;重量"},
		{"euc-kr", "형번;내경;외경;길이;기본 동정격 하중;중량"},
		{"euc-kr", "품번;무게"},
		{"euc-kr", "리니어 부싱 주문 안내;공급 업체"},
		{"utf-8 utf-16le utf-16be", "型号;Größe;Масса"},
	} {
		for name := range strings.FieldsSeq(tt.encodings) {
			want := tt.header + "\nAB8;8;15\n"
			got, note, err := Decode(encode(t, want, name), "")
			if got != want || err != nil {
				t.Errorf("%s: got %q, %v; want %q", name, got, err, want)
			}
			if guessed := !strings.HasPrefix(name, "utf"); err == nil && guessed != (note != "") {
				t.Errorf("%s: note %q", name, note)
			}
		}
	}
}

func TestDecode(t *testing.T) {
	for _, tt := range []struct{ data, name, want, wantErr string }{
		{data: "\xEF\xBB\xBF\xEF\xBB\xBFd\x1A", want: "d"},
		{data: "\xFF\xFE\xD8\x00", want: "Ø"},
		{data: "\xFE\xFF\x00\xD8", name: "windows-1251", want: "Ø"},
		{data: "\xFF\xFE\x00\x00\xD8\x00\x00\x00", want: "Ø"},
		{data: "\xD8", name: "cp1251", want: "Ш"},
		{data: "\x9D", name: "IBM850", want: "Ø"},
		{data: "<meta charset=windows-1251>\xD8", want: "<meta charset=windows-1251>Ш"},
		{data: "d", name: "klingon", wantErr: `unknown encoding "klingon"`},
		{data: "d\n\xD8", name: "utf-8", wantErr: "line 2: the text is not valid utf-8"},
		{data: "Größe\nL\xE4nge", wantErr: "line 2: the text is not valid UTF-8"},
		{data: "\xFF\xFEd\x00\n\x008", wantErr: "line 2: the text is not valid UTF-16LE"},
		{data: "Part number,d (mm),D (mm)\nAB8,8\x00,15\n", wantErr: "line 2: the text has a zero byte"},
		{data: "d\nC, \xCD\n", wantErr: `line 2: the text is not UTF-8, and reads`},
		{data: "\x00\x01\x02\x03\x00\x00\x90\x04", wantErr: "not text"},
	} {
		got, _, err := Decode([]byte(tt.data), tt.name)
		if got != tt.want || (err != nil) != (tt.wantErr != "") || err != nil && !strings.Contains(err.Error(), tt.wantErr) {
			t.Errorf("Decode(%q, %q) = %q, %v", tt.data, tt.name, got, err)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("Gr\xF6\xDFe;\x8C\x5E\x94\xD4"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _, _ := Decode(data, ""); !utf8.ValidString(text) {
			t.Errorf("got invalid UTF-8 %q", text)
		}
	})
}

package ingest_test

import (
	"encoding/csv"
	"math"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/catalogc/catalogc"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/schema"
)

// A score is how a real file that is compiled with no manifest compares with its transcription.
type score struct {
	// parts and figures are those of the transcription that the catalog has.
	parts, figures int
	// doubts are the blocking findings about the reading.
	doubts int
}

// TestCorpusScores holds each file to its score. No file may give a wrong figure or a part that is not printed.
func TestCorpusScores(t *testing.T) {
	tests := []struct {
		file ingest.BareFile
		want score
	}{
		{ingest.BareFile{Name: "cnc4you_sbr.pdf", Basis: "50km"}, score{16, 29, 0}},
		{ingest.BareFile{Name: "misumi_sebwm_guide.pdf", Basis: "50km"}, score{64, 18, 0}},
		{ingest.BareFile{Name: "nb_seb_guide.pdf", Basis: "50km"}, score{20, 21, 2}},
		{ingest.BareFile{Name: "nsk_nh_ns_guides_ru.pdf"}, score{62, 52, 0}},
		{ingest.BareFile{Name: "skf_composite_bushings.pdf"}, score{514, 91, 4}},
		{ingest.BareFile{Name: "user_lm_dims.ods"}, score{8, 18, 0}},
		{ingest.BareFile{Name: "skf_deep_groove_user.csv", ForceUnit: "kN", MassUnit: "kg"}, score{781, 42, 0}},
		{ingest.BareFile{Name: "dold_sh_support.pdf"}, score{11, 12, 0}},
		{ingest.BareFile{Name: "gost8338_scan_ocr.pdf"}, score{266, 88, 14}},
		{ingest.BareFile{Name: "ina_plain_bushings_ru.pdf"}, score{454, 58, 0}},
		{ingest.BareFile{Name: "skf_fx_bushings.pdf"}, score{582, 50, 0}},
		{ingest.BareFile{Name: "nsk_paper_ru.pdf"}, score{376, 80, 0}},
		{ingest.BareFile{Name: "um_f688_nl.pdf"}, score{15, 21, 0}},
		{ingest.BareFile{Name: "skf_crb_pdf2xl.xlsx", ForceUnit: "kN", MassUnit: "kg"}, score{556, 36, 0}},
		{ingest.BareFile{Name: "skf_crb_full.xlsx", ForceUnit: "kN"}, score{2278, 24, 0}},
		{ingest.BareFile{Name: "student_bearings.xlsx", ForceUnit: "kN"}, score{2189, 30, 0}},
		{ingest.BareFile{Name: "user_lm_igus.md"}, score{23, 18, 0}},
		{ingest.BareFile{Name: "freecad_linear_lm.csv"}, score{27, 18, 0}},
		{ingest.BareFile{Name: "thk_lm_web.ods", Basis: "50km"}, score{115, 60, 0}},
	}
	for _, tt := range tests {
		t.Run(tt.file.Name, func(t *testing.T) {
			t.Parallel()
			name := tt.file.Name
			tt.file.Name = "corpus/" + name
			read := newCompiled(compileCorpusFile(t, tt.file))
			got := score{read.countParts(t, name), read.countFigures(t, name), read.doubts}
			if got != tt.want {
				t.Errorf("got %+v, want %+v", got, tt.want)
			}
		})
	}
}

// A compiled is a result by loosely spelled part number.
type compiled struct {
	figures map[string]figures
	// numbers gives the part number for itself and for each further name.
	numbers map[string]string
	// blocked are the fields that blocking findings point at, without basis or bound.
	blocked map[string][]schema.Field
	doubts  int
}

var (
	spacingAndMarks = regexp.MustCompile(`[\s\p{Zs}▶*]`)
	lookAlikes      = strings.NewReplacer(strings.Split("АAВBЕEКKМMНHОOРPСCТTХX×X–-−-‐-", "")...)
)

func loose(number string) string {
	return lookAlikes.Replace(strings.ToUpper(spacingAndMarks.ReplaceAllString(number, "")))
}

func newCompiled(result *catalogc.Result) *compiled {
	c := &compiled{figures: map[string]figures{}, numbers: map[string]string{}, blocked: map[string][]schema.Field{}}
	for _, series := range result.Catalog.Series {
		for i := range series.Parts {
			c.add(&series.Parts[i])
		}
	}
	for _, f := range result.Findings {
		if !f.Blocks() {
			continue
		}
		if slices.Contains([]string{"coverage", "unreadable", "reading"}, f.Rule) {
			c.doubts++
		}
		meaning, _ := f.Field.Meaning() // a finding on no field blocks none
		for _, number := range f.Parts {
			c.blocked[loose(number)] = append(c.blocked[loose(number)], meaning.Name)
		}
	}
	return c
}

func (c *compiled) add(part *schema.Part) {
	number := loose(part.Number)
	if c.figures[number] != nil {
		return
	}
	c.figures[number], c.numbers[number] = figures{}, number
	for _, name := range part.Names {
		if c.numbers[loose(name.Name)] == "" {
			c.numbers[loose(name.Name)] = number
		}
	}
	for _, v := range part.Values {
		if v.Number != nil {
			c.figures[number][v.Field] = *v.Number
		}
	}
}

// countParts counts the printed numbers that were found. One that the list marks with "?" need not be.
func (c *compiled) countParts(t *testing.T, file string) (found int) {
	t.Helper()
	list := corpusFile(t, "corpus/numbers/"+strings.TrimSuffix(file, path.Ext(file))+".txt")
	printed, counted := map[string]bool{}, map[string]bool{}
	for line := range strings.Lines(string(list.Data)) {
		number, isOptional := strings.CutPrefix(loose(line), "?")
		printed[number] = true
		if !isOptional && !counted[number] && c.numbers[number] != "" {
			counted[number] = true
			found++
		}
	}
	for number := range c.figures {
		if !printed[number] && !slices.Contains(c.blocked[number], schema.PartNumber) {
			t.Errorf("%s is no printed part number", number)
		}
	}
	return found
}

// countFigures counts the transcribed figures that were read rightly.
func (c *compiled) countFigures(t *testing.T, file string) (right int) {
	t.Helper()
	const (
		basisColumn = 6
		slack       = 0.005
	)
	columns := map[schema.Field]int{schema.ShaftDiameter: 2, schema.OuterDiameter: 3, schema.Length: 4, schema.C: 5, schema.C0: 7, schema.Weight: 8}
	for _, row := range transcribedRows(t, file) {
		number := c.numbers[loose(row[1])]
		for name, column := range columns {
			want, err := strconv.ParseFloat(row[column], 64)
			if err != nil {
				continue // it is not transcribed
			}
			got, isRead := c.figure(number, name, row[basisColumn])
			switch {
			case isRead && math.Abs(got-want) <= slack*want:
				right++
			case isRead && !slices.Contains(c.blocked[number], name):
				t.Errorf("%s has %s %v, want %v", number, name, got, want)
			}
		}
	}
	return right
}

func (c *compiled) figure(number string, name schema.Field, basis string) (value float64, isRead bool) {
	field := name
	if name == schema.C {
		field += schema.Field(basis)
	}
	for _, f := range []schema.Field{field, field + "_min", name} {
		if value, isRead = c.figures[number][f]; isRead {
			break
		}
	}
	return value, isRead
}

func transcribedRows(t *testing.T, file string) [][]string {
	t.Helper()
	reader := csv.NewReader(strings.NewReader(string(corpusFile(t, "corpus/truth.tsv").Data)))
	reader.Comma, reader.LazyQuotes = '\t', true
	rows, err := reader.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(rows, func(row []string) bool { return row[0] != file })
}

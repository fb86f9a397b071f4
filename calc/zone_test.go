package calc_test

import (
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/calc"
)

func TestZoneLimits(t *testing.T) {
	for _, tt := range []struct {
		zone string
		size float64
		want string // as text, which tells 0 from -0
	}{
		{"h4", 28, "{0 -6}"}, {"h6", 18, "{0 -11}"}, {"h6", 18.001, "{0 -13}"}, {"h13", 500, "{0 -970}"},
		{"H7", 32, "{25 0}"}, {"H18", 2, "{1400 0}"}, {"G7", 20, "{28 7}"}, {"D10", 8, "{98 40}"},
		{"e8", 40, "{-50 -89}"}, {"f6", 10, "{-13 -22}"}, {"g6", 6, "{-4 -12}"},
		{"js7", 8, "{7.5 -7.5}"}, {"JS6", 20, "{6.5 -6.5}"}, {"Js6", 20, "{6.5 -6.5}"}, {"js16", 40, "{800 -800}"},
		{"j6", 20, "{9 -4}"}, {"j8", 3, "{8 -6}"}, {"J6", 32, "{10 -6}"}, {"J7", 19, "{12 -9}"},
		{"k6", 25, "{15 2}"}, {"k8", 25, "{33 0}"}, {"K6", 3, "{0 -6}"}, {"K8", 25, "{10 -23}"}, {"K9", 3, "{0 -25}"},
		{"m6", 12, "{18 7}"}, {"M7", 3, "{-2 -12}"}, {"M7", 40, "{0 -25}"}, {"M6", 300, "{-9 -41}"},
		{"n6", 25, "{28 15}"}, {"N7", 25, "{-7 -28}"}, {"N9", 3, "{-4 -29}"}, {"N9", 8, "{0 -36}"},
		{"p6", 25, "{35 22}"}, {"P7", 25, "{-14 -35}"}, {"P8", 25, "{-22 -55}"}, {"P9", 8, "{-15 -51}"},
	} {
		got, err := calc.ZoneLimits(tt.zone, tt.size)
		if fmt.Sprint(got) != tt.want || err != nil {
			t.Errorf("%v %s: got %v, %v; want %s", tt.size, tt.zone, got, err, tt.want)
		}
	}
}

func TestUnknownZones(t *testing.T) {
	for size, zones := range map[float64][]string{
		20:    {"", "h", "6", "h2", "h19", "h06", "h6 ", "H7/h6", "z6", "jS6", "Н7", "j4", "j8", "J5", "J9", "K9"},
		500.1: {"h6"},
		1:     {"h14", "N9"},
	} {
		for _, zone := range zones {
			if _, err := calc.ZoneLimits(zone, size); !errors.Is(err, calc.ErrUnknownZone) {
				t.Errorf("%v %q: got %v, want ErrUnknownZone", size, zone, err)
			}
		}
	}
}

// The standard rounded its tables from these formulas, so they expose a slip
// of a digit or a column.
func TestTablesFollowTheStandardsFormulas(t *testing.T) {
	steps := []float64{3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500}
	for i, size := range steps[1:] {
		d := math.Sqrt(steps[i] * size)
		limits := func(zone string) calc.Limits { return must(calc.ZoneLimits(zone, size)) }
		check := func(what string, got, want float64) {
			near(t, fmt.Sprint(size, " mm, ", what), got, want, max(1, 0.03*want))
		}
		unit := 0.45*math.Cbrt(d) + 0.001*d
		for grade, units := range map[string]float64{"5": 7, "6": 10, "7": 16, "8": 25, "9": 40, "10": 64, "11": 100, "13": 250, "16": 1000} {
			check("IT"+grade, limits("H"+grade).Upper, units*unit)
		}
		check("d", -limits("d7").Upper, 16*math.Pow(d, 0.44))
		check("e", -limits("e7").Upper, 11*math.Pow(d, 0.41))
		check("f", -limits("f7").Upper, 5.5*math.Pow(d, 0.41))
		check("g", -limits("g7").Upper, 2.5*math.Pow(d, 0.34))
		check("k", limits("k7").Lower, 0.6*math.Cbrt(d))
		check("m", limits("m7").Lower, limits("H7").Upper-limits("H6").Upper)
		check("n", limits("n7").Lower, 5*math.Pow(d, 0.34))

		for _, position := range []string{"g", "k", "m", "n", "p"} {
			boreBasis := must(calc.Clearance(limits("H7"), limits(position+"6")))
			shaftBasis := must(calc.Clearance(limits(strings.ToUpper(position)+"7"), limits("h6")))
			if boreBasis != shaftBasis {
				t.Errorf("%v mm: H7/%s6 is %v, but its mirror image is %v", size, position, boreBasis, shaftBasis)
			}
		}
	}
}

func TestZoneLimitsAgreeWithRexroth(t *testing.T) {
	corpus := os.Getenv("CATALOGC_CORPUS")
	if corpus == "" {
		t.Skip("CATALOGC_CORPUS is not set")
	}
	lines := strings.Split(string(must(os.ReadFile(filepath.Join(corpus, "vendor-docs", "rexroth-R999000488.txt")))), "\n")
	cells := func(line int) []string { return strings.Split(lines[line-1], "\t") }
	compared := 0
	for _, header := range []int{785, 808} {
		for line := header + 1; line < header+18; line += 2 {
			upper, lower := cells(line), cells(line+1)
			size := must(strconv.ParseFloat(lower[1], 64))
			for i, zone := range cells(header) {
				if i < 2 || upper[i] == "-" {
					continue
				}
				want := calc.Limits{Upper: must(strconv.ParseFloat(upper[i], 64)), Lower: must(strconv.ParseFloat(lower[i], 64))}
				if got := must(calc.ZoneLimits(zone, size)); got != want {
					t.Errorf("line %d, %v %s: got %v, printed %v", line, size, zone, got, want)
				}
				compared++
			}
		}
	}
	if compared != 282 {
		t.Errorf("compared %d pairs of limits, want 282", compared)
	}
}

package calccmd_test

import (
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/calc"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/calccmd"
)

var update = flag.Bool("update", false, "rewrite the expected output in the scripts")

var parts = []calccmd.Part{
	{Number: "R0658 252 44", Basis: calc.Basis100, C: 950, C0: 500, Diameter: 16, Length: 30},
	{Number: "R1029 220 44", Basis: calc.Basis100, C: 2290, C0: 1800, M0: 21},
	{Number: "L1718.020", Basis: calc.Basis50, C: 860, C0: 1370},
	{Number: "SPLINE", Basis: calc.Basis100, C: 3000, Mt: 24, Mt0: 30, Notes: []string{"Mt is disputed."}},
	{Number: "TUBE", Diameter: 25, InnerDiameter: 14},
}

func lookup(dir, number string) (calccmd.Part, error) {
	for _, p := range parts {
		if p.Number == number && dir == "out" {
			return p, nil
		}
	}
	return calccmd.Part{}, fmt.Errorf("no part %q in %s", number, dir)
}

func newRoot() *cobra.Command {
	root := &cobra.Command{Use: "catalogc", SilenceUsage: true}
	root.AddCommand(calccmd.New(lookup))
	return root
}

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"catalogc": func() {
		if newRoot().Execute() != nil {
			os.Exit(2)
		}
	}})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{Dir: "testdata", UpdateScripts: *update})
}

var word = regexp.MustCompile(`"[^"]*"|\S+`)

// run executes a command line that starts with "catalogc".
func run(line string) (string, error) {
	var args []string
	for _, w := range word.FindAllString(line, -1)[1:] {
		args = append(args, strings.Trim(w, `"`))
	}
	var stdout, stderr strings.Builder
	root := newRoot()
	root.SetArgs(args)
	root.SetOut(&stdout)
	root.SetErr(&stderr)
	err := root.Execute()
	return stdout.String(), err
}

func TestHelpExamplesRun(t *testing.T) {
	parent := calccmd.New(lookup)
	for _, cmd := range append(parent.Commands(), parent) {
		if cmd.Example == "" {
			t.Errorf("%s has no example", cmd.Name())
		}
		for line := range strings.Lines(cmd.Example) {
			if cmd.Name() == "factors" {
				continue // it needs a bundle, which the scripts of cmd/catalogc build
			}
			if out, err := run(line); err != nil || !strings.Contains(out, "\nWorking\n") {
				t.Errorf("%s: got %q, %v", line, out, err)
			}
			if out, err := run(line + " --format json"); err != nil || !json.Valid([]byte(out)) {
				t.Errorf("%s as JSON: got %q, %v", line, out, err)
			}
		}
	}
}

func TestErrors(t *testing.T) {
	const (
		life  = "life --c 950 --basis 100km --load 200 "
		loads = "loads --bushing-spacing 1m --shaft-spacing 1m "
	)
	for args, want := range map[string]string{
		"lief":                                    `unknown command "lief"`,
		life + "extra":                            `unknown command "extra"`,
		life + "--format xml":                     "want one of text, json",
		"life --c 950 --load 200":                 "give --basis 50km or --basis 100km",
		"life --c 950 --basis 75km --load 200":    "must be 50km or 100km",
		"life --basis 50 --load 200":              "give --c or --part",
		"life --c 950 --basis 50":                 "give --load, --torque or both",
		"life --c 0 --basis 50 --load 200":        "dynamic load rating must be greater than 0",
		"life --c 950 --basis 50 --load -200":     "load must be greater than 0, got -200",
		"life --c 950 --basis 50 --load NaN":      `"--load" flag: want a finite number`,
		"life --c 1e200 --basis 50 --load 1":      "life is too large or too small",
		life + "--fw 0":                           "load factor must be 1 or more",
		life + "--stroke 200":                     "could be in mm or in m",
		life + "--stroke 0":                       "stroke must be greater than 0",
		life + "--stroke 1m --strokes-per-min 0":  "strokes per minute must be greater than 0",
		life + "--stroke 1m --length 0":           "bushing length must be greater than 0",
		life + "--strokes-per-min 30":             "need --stroke",
		life + "--hardness 54":                    "for 54 HRC, read it from the maker's diagram and give it as --fh",
		life + "--hardness 700 --fh 1":            "shaft hardness must be",
		life + "--temperature 120":                "give it as --ft",
		life + "--stroke 80mm --length 30mm":      "give it as --fs",
		life + "--torque 4Nm":                     "give --mt or --part",
		life + "--mt 4Nm":                         "--mt needs --torque",
		life + "--bundle out":                     "--bundle needs --part",
		life + "--part SPLINE":                    "either --part or --c",
		"life --part SPLINE --bundle x --load 1":  `no part "SPLINE" in x`,
		"life --part TUBE --load 200":             "no dynamic load rating for TUBE",
		"rating --km 1km":                         `"load" not set`,
		"rating --load 200":                       "either --km or --hours",
		"rating --load 200 --hours 8000":          "--hours needs --stroke",
		"rating --load 1 --km 1km --stroke -1m":   "stroke must be greater than 0",
		"convert --c 950":                         "the rating basis is missing",
		"static --c0 500":                         "the load is missing",
		"static --c0 500 --load 1 --m0 2Nm":       "--m0 needs --moment",
		"static --part SPLINE --load 1":           "no static load rating for SPLINE",
		"static --mt0 5Nm --torque 0":             "safety for the torque: moment must be greater than 0",
		"mean":                                    "either --load or --torque",
		"mean --load 400":                         "a colon and its travel",
		"mean --load 400:25":                      "could be in mm or in m",
		"mean --load 400:25% --load 100:50%":      "cover 75% of the travel",
		"mean --load 400:25% --load 100:50mm":     "mix percentages and lengths",
		"mean --load 1:1e308mm --load 1:1e308mm":  "total travel is too large",
		loads + "--load -800":                     "load must be greater than 0",
		loads + "--load 800 --mounting wall":      "want one of horizontal, side, vertical",
		"shaft --d 20mm --inner 20mm":             "inner diameter must be less than",
		"shaft --d 20mm --span 1m":                "need --case",
		"shaft --d 20mm --case uniform":           "needs --span and --load",
		"fit --size 20mm":                         "give --bore, --shaft or both",
		"fit --size 20mm --bore h7":               "h7 is not a zone for a bore",
		"fit --size 20mm --shaft z6":              `--shaft: unknown tolerance zone "z6"`,
		"fit --size 20mm --bore -1/+9":            "the upper and then the lower",
		"fit --size 0 --bore 9/0":                 "nominal size must be greater than 0",
		"friction --load 1 --mu 0.1 --bushings 0": "number of bushings must be 1 or more",
		"rotary":                         "give --d and --revolutions",
		"rotary --d 1in":                 "needs --d and --revolutions",
		"rotary --load 400lbf --kh 0.76": "read them from the maker's charts",

		`life --part "R0658 252 44" --load 200 --stroke 80mm`:  "a length of 30 mm",
		"shaft --d 20mm --case clamped-one --span 1m --load 1": "needs --at",
	} {
		out, err := run("catalogc calc " + args)
		if err == nil || !strings.Contains(err.Error(), want) || out != "" {
			t.Errorf("%s: got %q, %v; want an error with %q", args, out, err, want)
		}
	}
}

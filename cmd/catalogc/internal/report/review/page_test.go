package review

import (
	"fmt"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestInBrowser(t *testing.T) {
	b := startBrowser(t)
	b.call(t, "Emulation.setFocusEmulationEnabled", object{"enabled": true})
	for _, test := range []struct {
		name string
		run  func(*testing.T, *browser)
	}{
		{"a finding is decided by keyboard", decideByKeyboard},
		{"filters", filter},
		{"light and dark", switchTheme},
		{"hostile text", showHostileText},
		{"thousands of findings", showThousands},
		{"no findings", showNone},
	} {
		t.Run(test.name, func(t *testing.T) { test.run(t, b) })
	}
}

func openWorkspace(t *testing.T, b *browser, fragment string) {
	t.Helper()
	files := workspace()
	b.open(t, pageOf(t, checkOf(t, files), files), fragment)
}

func decideByKeyboard(t *testing.T, b *browser) {
	t.Helper()
	openWorkspace(t, b, "")
	b.press(t, "/", "kb25", "Enter")
	b.want(t, "location.hash", "#"+typo)
	b.want(t, texts(".source .current td"), "KB|KB 25|25|2,800|да")
	b.want(t, texts(".source .marked"), "2,800")
	b.want(t, texts(".source .omitted"), "38 more rows|37 more rows")
	b.want(t, texts(".legend li"), "KB|KA = KC|printed|suggested")
	b.want(t, "document.querySelector('circle.printed').cy.baseVal.value < document.querySelector('circle.suggested').cy.baseVal.value", "true")

	b.want(t, texts(".stray text"), "+12%")

	// Past the table and the finding's own cell to the first witness.
	b.press(t, "Tab", "Tab", "Tab", "Enter")
	b.want(t, texts(".source .current td"), "KA|KA 25|25|2,500|да")

	// From "correct" on to "accept", which needs a reason before it can be copied.
	b.press(t, "Tab", "Tab")
	if got := b.eval(t, texts("#command")); !strings.HasPrefix(got, "catalogc errata correct "+typo) || !strings.HasSuffix(got, " --value 2,500") {
		t.Errorf("the command is %s", got)
	}
	b.eval(t, "navigator.clipboard.writeText = async (text) => { window.copied = text; }")
	b.press(t, "ArrowRight", "ArrowRight", "c")
	b.want(t, "[window.copied, document.activeElement.name]", ",reason")
	b.press(t, "it's just so", "Enter")
	b.want(t, "window.copied", `catalogc errata accept acme/KB-25/c0 --src 'my catalogs' --reason 'it'\''s just so'`)
}

func filter(t *testing.T, b *browser) {
	t.Helper()
	openWorkspace(t, b, stale)
	b.want(t, texts("#shown"), "4 of 4")
	b.want(t, texts(".decision h3, #command"), "What to do")
	for _, test := range [][3]string{{"vendor", "zenith", stray}, {"rule", "erratum", stale}, {"status", "disputed", disputed}} {
		b.eval(t, fmt.Sprintf("(filters.reset(), filters.elements.%s.value = %q, filters.dispatchEvent(new Event('input')))", test[0], test[1]))
		b.want(t, texts("#shown")+" + location.hash", "1 of 4#"+test[2])
	}
	b.want(t, texts(".decision dd")+".split('|')[0]", "The vendor has not answered.")
	b.eval(t, "document.querySelector('#counts .error').click()")
	b.want(t, texts("#shown"), "3 of 4")
	b.press(t, "/", "nothing")
	b.want(t, texts("main"), "No finding matches the filters.")
}

func switchTheme(t *testing.T, b *browser) {
	t.Helper()
	const isDark = "getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 128"
	openWorkspace(t, b, "")
	for _, scheme := range []string{"light", "dark"} {
		b.call(t, "Emulation.setEmulatedMedia", object{"features": []object{{"name": "prefers-color-scheme", "value": scheme}}})
		b.want(t, isDark, fmt.Sprint(scheme == "dark"))
	}
	b.eval(t, "document.getElementById('theme').click()")
	b.want(t, isDark, "false")
}

func showHostileText(t *testing.T, b *browser) {
	t.Helper()
	files := workspace()
	check := checkOf(t, files)
	check.Findings = slices.DeleteFunc(check.Findings, func(f schema.Finding) bool { return f.ID != typo })
	f := &check.Findings[0]
	f.ID, f.Message, f.Printed, f.Parts, f.Witnesses[0].Series = "-"+hostile, hostile, hostile, []string{hostile}, hostile
	f.Suggested = "2\n5"
	list := files["acme/sources/list.csv"]
	list.Data = []byte(strings.Replace(string(list.Data), "25;2,800", "25;<img src=x>\x1b", 1))
	b.open(t, pageOf(t, check, files), "")
	b.want(t, texts("main h2"), strings.NewReplacer("\x1b", `\x1b`, "\u202e", `\u202e`).Replace(hostile))
	b.want(t, texts(".source .marked")+".slice(0, 11)", "<img src=x>")
	b.want(t, "[document.scripts.length, document.images.length, document.title.slice(0, 4)]", "2,0,demo")

	b.want(t, "document.querySelector('[name=value]').value", "2 5")

	if _, err := exec.LookPath("bash"); err != nil {
		t.Skip("bash is not installed")
	}
	command := b.eval(t, texts("#command"))
	out, err := exec.CommandContext(t.Context(), "bash", "-c", `catalogc() { printf '%s\0' "$@"; }; `+command).Output()
	must(t, err)
	if words := strings.Split(string(out), "\x00"); !slices.Equal(words[len(words)-3:], []string{"--", f.ID, ""}) {
		t.Errorf("the shell reads %s as %q", command, words)
	}
}

func showThousands(t *testing.T, b *browser) {
	t.Helper()
	files := workspace()
	check := checkOf(t, files)
	model := check.Findings[slices.IndexFunc(check.Findings, func(f schema.Finding) bool { return f.ID == typo })]
	check.Findings = nil
	for i := range 5000 {
		model.ID, model.Parts = fmt.Sprint("acme/", i), []string{fmt.Sprintf("KB %04d", i)}
		check.Findings = append(check.Findings, model)
	}
	b.open(t, pageOf(t, check, files), "")
	b.press(t, "End", "kk", "j")
	b.want(t, texts("#shown")+" + location.hash", "5000 of 5000#acme/4998")
	b.press(t, "/", "KB 123", "ArrowDown")
	b.want(t, texts("#shown")+" + location.hash", "10 of 5000#acme/1231")
}

func showNone(t *testing.T, b *browser) {
	t.Helper()
	files := workspace()
	check := checkOf(t, files)
	check.Findings = nil
	b.open(t, pageOf(t, check, files), "")
	b.press(t, "jc")
	b.want(t, texts(".identity .tag, main"), "Check passes|No rule objects to any figure.")
}

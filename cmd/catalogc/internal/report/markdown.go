package report

import (
	"fmt"
	"io"
	"strings"

	"github.com/catalogc/catalogc/bundle"
	"github.com/catalogc/catalogc/schema"
)

// maxMarkdownBytes leaves room below the 65,536 characters of a GitHub comment.
const maxMarkdownBytes = 60_000

// Markdown writes the verdict and a table of the changes, for a pull request.
func (d *Diff) Markdown(w io.Writer) error {
	var text strings.Builder
	verdict := versionVerdict(d.Bump, d.OldVersion, d.NewVersion)
	fmt.Fprintf(&text, "### Catalog changes\n\n**%s%s.**\n", strings.ToUpper(verdict[:1]), markdownText(verdict[1:]))
	edits := fold(d.List)
	if len(edits) > 0 {
		text.WriteString("\n| Bump | Change | Old | New |\n|---|---|---|---|\n")
	}
	for i, e := range edits {
		row := e.markdownRow()
		if text.Len()+len(row) > maxMarkdownBytes {
			fmt.Fprintf(&text, "\nNot shown: %s. `catalogc diff` lists all.\n", count(len(edits)-i, "more change"))
			break
		}
		text.WriteString(row)
	}
	_, err := io.WriteString(w, text.String())
	return err
}

func (e edit) markdownRow() string {
	bump, change := string(e.Bump), markdownText(e.Message)
	if e.Bump == bundle.BumpMajor {
		bump = "**" + bump + "**"
	}
	if len(e.Others) > 0 {
		change += "<br>also " + markdownText(listParts(e.Others))
	}
	return fmt.Sprintf("| %s | %s | %s | %s |\n", bump, change, markdownCell(e.Before), markdownCell(e.After))
}

func markdownCell(v *schema.Value) string {
	if v == nil {
		return ""
	}
	return markdownText(v.Text()) + "<br><sub>" + markdownText(v.Source.String()) + "</sub>"
}

// markdownEscapes covers CommonMark and GitHub's tables and mathematics. GitHub finds
// mentions, issue numbers and bare links after it has undone escapes, so a word joiner breaks those.
var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "~", `\~`, "[", `\[`, "]", `\]`, "|", `\|`, "$", `\$`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;",
	"@", "@&#8288;", "#", "#&#8288;", "://", ":&#8288;//", "www.", "www&#8288;.",
)

func markdownText(text string) string { return markdownEscapes.Replace(Plain(text)) }

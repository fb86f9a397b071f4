package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
	"github.com/catalogc/catalogc/ingest"
	"github.com/catalogc/catalogc/internal/pages"
	"github.com/catalogc/catalogc/schema"
)

var tableFormats = map[string]struct {
	write     func(io.Writer, []report.Table) error
	extension string
}{
	"text": {report.TablesText, ".txt"},
	"csv":  {report.TablesCSV, ".csv"},
	"json": {report.TablesJSON, ".json"},
}

type tablesCommand struct {
	*cobra.Command
	read   ingest.ReadOptions
	show   report.TableOptions
	pages  string
	out    string
	format *choice
}

func newTables() *cobra.Command {
	t := &tablesCommand{Command: &cobra.Command{
		Use:   "tables FILE...",
		Short: "Print the tables found in files",
		Long: `Tables prints the tables of PDFs, workbooks and text files, with no manifest.
An encrypted file is opened with the password in ` + passwordVariable + `.`,
		Example: `  catalogc tables vendor.pdf --pages 16-25
  catalogc tables *.pdf --fill --format json --out tables`,
		Args: arguments(cobra.MinimumNArgs(1)),
	}}
	t.format = formatFlag(t.Command, "text", "csv", "json")
	flags := t.Flags()
	flags.StringVar(&t.pages, "pages", "", "the pages of a PDF to read, such as 1,4-7")
	flags.StringVar(&t.read.Encoding, "encoding", "", "the code page of a text file, such as windows-1251")
	flags.StringVar(&t.out, "out", "", "write a <name>.json for each file into this folder, or a file of --format")
	flags.BoolVar(&t.read.Joined, "joined", false, "show the tables as a manifest sees them: joined across pages, with their header rows")
	flags.BoolVar(&t.show.Fill, "fill", false, "repeat a merged cell in every position")
	flags.BoolVar(&t.show.Boxes, "boxes", false, "in JSON, add the box of each PDF cell")
	t.RunE = func(_ *cobra.Command, files []string) error { return t.run(files) }
	return t.Command
}

// run goes on after a file that cannot be read, and shows the sound pages of a damaged one.
func (t *tablesCommand) run(files []string) (err error) {
	if t.read.Pages, err = pages.Parse(t.pages); err != nil {
		return fmt.Errorf("--pages: %w", err)
	}
	if t.out != "" {
		return t.writeFiles(files)
	}
	var all []report.Table
	var errs []error
	for _, file := range files {
		tables, err := t.tablesOf(file)
		all, errs = append(all, tables...), append(errs, err)
	}
	if err = errors.Join(errs...); err != nil && len(all) == 0 {
		return err
	}
	return errors.Join(err, tableFormats[t.format.word].write(t.OutOrStdout(), all))
}

func (t *tablesCommand) writeFiles(files []string) error {
	if !t.Flags().Changed("format") {
		t.format.word = "json"
	}
	format := tableFormats[t.format.word]
	targets, err := targetsIn(t.out, files, format.extension)
	if err != nil {
		return err
	}
	var errs []error
	for i, file := range files {
		tables, err := t.tablesOf(file)
		if errs = append(errs, err); err != nil && len(tables) == 0 {
			continue
		}
		var text bytes.Buffer
		if err := errors.Join(format.write(&text, tables), os.MkdirAll(t.out, 0o777), os.WriteFile(targets[i], text.Bytes(), 0o666)); err != nil {
			return err
		}
	}
	return errors.Join(errs...)
}

// targetsIn names the output of each file, and refuses to let one replace another or an input.
func targetsIn(dir string, files []string, extension string) ([]string, error) {
	targets := make([]string, len(files))
	writers := map[string]string{}
	for i, file := range files {
		targets[i] = filepath.Join(dir, strings.TrimSuffix(filepath.Base(file), filepath.Ext(file))+extension)
		if other, taken := writers[targets[i]]; taken {
			return nil, fmt.Errorf("%s and %s would both be written to %s", other, file, targets[i])
		}
		writers[targets[i]] = file
		input, inputErr := os.Stat(file)
		if output, err := os.Stat(targets[i]); err == nil && inputErr == nil && os.SameFile(input, output) {
			return nil, fmt.Errorf("%s would be overwritten by its own tables; choose another --out", file)
		}
	}
	return targets, nil
}

func (t *tablesCommand) tablesOf(file string) ([]report.Table, error) {
	progress := newProgress(t.ErrOrStderr())
	opts := t.read
	opts.Password = os.Getenv(passwordVariable)
	opts.Progress = func(done, total int) { progress.set("reading "+report.Plain(file), done, total) }
	name := filepath.Base(file)
	doc, err := ingest.Read(t.Context(), os.DirFS(filepath.Dir(file)), name, opts)
	progress.clear()
	for _, note := range doc.Notes {
		at := schema.Source{File: name, Page: note.Page, Sheet: note.Sheet, Row: note.Row}
		t.PrintErrln(report.Plain(fmt.Sprintf("%s: note: %s", at, note.Text)))
	}
	for _, doubt := range doc.Doubts {
		at := schema.Source{File: name, Page: doubt.Page, Sheet: doubt.Sheet, Table: doubt.Table, Row: doubt.Row, Column: doubt.Column}
		t.PrintErrln(report.Plain(fmt.Sprintf("%s: doubt: %s", at, doubt.Reason)))
	}
	if err == nil && len(doc.Tables) == 0 {
		t.PrintErrln(report.Plain(name + ": note: no tables found"))
	}
	tables := make([]report.Table, len(doc.Tables))
	for i, table := range doc.Tables {
		tables[i] = report.NewTable(name, table, t.show)
	}
	return tables, err
}

// Command catalogc compiles and checks linear-bushing catalogs.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/calccmd"
	"github.com/catalogc/catalogc/cmd/catalogc/internal/report"
)

// The exit codes.
const (
	exitFailed      = 1 // open findings, or a failed verification
	exitUnusable    = 2 // bad usage or unreadable input
	exitInterrupted = 130
)

// A failure is a verdict against input that could be read.
type failure struct{ error }

// errReported is a failure that the command's own output has explained.
var errReported = failure{errors.New("")}

func main() {
	paceCollection()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second one kills at once.
	context.AfterFunc(ctx, stop)
	err := newRoot().ExecuteContext(ctx)
	if err != nil && ctx.Err() != nil {
		fmt.Fprintln(os.Stderr, "catalogc: interrupted")
		os.Exit(exitInterrupted)
	}
	os.Exit(explain(os.Stderr, err))
}

// maxErrorLines keeps a file with one fault in every row from flooding the terminal.
const maxErrorLines = 50

// explain prints an error and returns the exit code.
func explain(w io.Writer, err error) int {
	if err == nil {
		return 0
	}
	lines := strings.FieldsFunc(err.Error(), func(r rune) bool { return r == '\n' })
	if len(lines) > maxErrorLines {
		lines = append(lines[:maxErrorLines], fmt.Sprintf("and %d more", len(lines)-maxErrorLines))
	}
	for _, line := range lines {
		fmt.Fprintln(w, "catalogc:", report.Plain(line))
	}
	if errors.As(err, new(failure)) {
		return exitFailed
	}
	return exitUnusable
}

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "catalogc",
		Short: "Compile and check linear-bushing catalogs",
		Long: `catalogc reads vendors' PDFs and spreadsheets into one schema, cross-checks the
figures, and writes a JSON and SQLite bundle in which each is traceable to its cell.

Exit codes: 0 fine; 1 open errors or warnings, or a failed verification;
2 bad usage or unreadable input.`,
		Example: `  catalogc init demo && catalogc build demo --out o && catalogc verify o
  catalogc check vendor.xlsx --basis 50km`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(
		newBuild(),
		newCheck(),
		newTables(),
		newImport(),
		newErrata(),
		newConfirm(),
		newDiff(),
		newShow(),
		newExport(),
		newSelect(),
		newVerify(),
		newRules(),
		newInit(),
		calccmd.New(lookUpForCalc),
	)
	return root
}

package report

import (
	"encoding/xml"
	"io"
	"maps"
	"slices"

	"github.com/catalogc/catalogc/schema"
)

type junitCounts struct {
	Name     string `xml:"name,attr"`
	Tests    int    `xml:"tests,attr"`
	Failures int    `xml:"failures,attr"`
	Errors   int    `xml:"errors,attr"`
	Skipped  int    `xml:"skipped,attr"`
}

type junitReport struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suites []junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	junitCounts
	Cases  []junitCase `xml:"testcase"`
	Output string      `xml:"system-out,omitempty"`
}

type junitCase struct {
	Name    string        `xml:"name,attr"`
	Class   string        `xml:"classname,attr"`
	File    string        `xml:"file,attr"`
	Line    int           `xml:"line,attr,omitempty"`
	Failure *junitVerdict `xml:"failure"`
	Skipped *junitVerdict `xml:"skipped"`
	Output  string        `xml:"system-out,omitempty"`
}

type junitVerdict struct {
	Message string `xml:"message,attr"`
	Type    string `xml:"type,attr,omitempty"`
	Text    string `xml:",chardata"`
}

// JUnit writes a test suite for each file and a test case for each finding: failed
// if it blocks, skipped if errata decide it. A document with no finding has one passed
// case. What changed is the output of a suite without cases.
func (c *Check) JUnit(w io.Writer) error {
	cases := map[string][]junitCase{}
	for _, f := range c.Aged() {
		cases[f.Source.File] = append(cases[f.Source.File], c.junitCase(f))
	}
	for _, document := range c.Catalog.Documents {
		if file := Plain(c.fromRoot(document.File)); cases[document.File] == nil {
			cases[document.File] = []junitCase{{Name: "no findings", Class: file, File: file}}
		}
	}
	report := junitReport{junitCounts: junitCounts{Name: Plain(c.Catalog.Name)}}
	for _, file := range slices.Sorted(maps.Keys(cases)) {
		suite := junitSuite{junitCounts: junitCounts{Name: Plain(c.fromRoot(file))}, Cases: cases[file]}
		suite.add(suite.Cases)
		report.add(suite.Cases)
		report.Suites = append(report.Suites, suite)
	}
	if changes := c.Changes(); changes != "" {
		report.Suites = append(report.Suites, junitSuite{junitCounts: junitCounts{Name: "changes"}, Output: changes})
	}
	encoded, err := xml.MarshalIndent(report, "", "  ")
	if err != nil {
		return err
	}
	_, err = w.Write(slices.Concat([]byte(xml.Header), encoded, []byte("\n")))
	return err
}

// junitCase keeps the age out of the name, by which a CI service follows a test from run to run.
func (c *Check) junitCase(f Finding) junitCase {
	file := Plain(c.fromRoot(f.Source.File))
	test := junitCase{Name: Plain(f.ID), Class: file, File: file, Line: lineOf(f.Source)}
	switch {
	case f.Blocks():
		test.Failure = &junitVerdict{Message: Plain(f.tagged(f.Message)), Type: Plain(f.Rule), Text: f.text()}
	case f.Status != schema.FindingOpen:
		test.Skipped, test.Output = &junitVerdict{Message: Plain(string(f.Status) + ": " + f.Reason)}, f.text()
	default:
		test.Output = f.text()
	}
	return test
}

func (n *junitCounts) add(cases []junitCase) {
	n.Tests += len(cases)
	for _, test := range cases {
		if test.Failure != nil {
			n.Failures++
		}
		if test.Skipped != nil {
			n.Skipped++
		}
	}
}

package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"
)

// A choice is a flag that takes one of a few words.
type choice struct {
	word  string
	words []string
}

func (c *choice) String() string { return c.word }

// Type stands for the value in the help.
func (c *choice) Type() string {
	if c.isLong() {
		return "word"
	}
	return strings.Join(c.words, "|")
}

// isLong reports whether the words would push every flag's help off a narrow screen.
func (c *choice) isLong() bool { return len(c.words) > 3 }

func (c *choice) Set(word string) error {
	i := slices.IndexFunc(c.words, func(w string) bool { return strings.EqualFold(w, word) })
	if i < 0 {
		return fmt.Errorf("want %s", c.list())
	}
	c.word = c.words[i]
	return nil
}

func (c *choice) list() string {
	last := len(c.words) - 1
	return strings.Join(c.words[:last], ", ") + " or " + c.words[last]
}

// choiceFlag adds a flag whose words the shell can complete. preset may be "".
func choiceFlag(cmd *cobra.Command, name, preset, usage string, words ...string) *choice {
	c := &choice{preset, words}
	if c.isLong() {
		usage += ": " + c.list()
	}
	cmd.Flags().Var(c, name, usage)
	cobra.CheckErr(cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)))
	return c
}

// formatFlag adds --format, whose default is the first word.
func formatFlag(cmd *cobra.Command, words ...string) *choice {
	return choiceFlag(cmd, "format", words[0], "output format", words...)
}

// defaultBundle is where `build` writes and the other commands read.
const defaultBundle = "out"

func bundleFlag(cmd *cobra.Command) *string {
	return cmd.Flags().String("bundle", defaultBundle, "the bundle to read")
}

// arguments checks the number of arguments, and shows the usage line if it is wrong.
func arguments(check cobra.PositionalArgs) cobra.PositionalArgs {
	return func(cmd *cobra.Command, args []string) error {
		switch {
		case check(cmd, args) == nil:
			return nil
		case len(args) == 0:
			return fmt.Errorf("an argument is missing; usage: %s", cmd.UseLine())
		}
		return fmt.Errorf("wrong number of arguments: %q; usage: %s", args, cmd.UseLine())
	}
}

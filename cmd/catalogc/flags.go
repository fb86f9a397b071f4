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
func (c *choice) Type() string   { return strings.Join(c.words, "|") }

func (c *choice) Set(word string) error {
	i := slices.IndexFunc(c.words, func(w string) bool { return strings.EqualFold(w, word) })
	if i < 0 {
		return fmt.Errorf("want %s", strings.Join(c.words, " or "))
	}
	c.word = c.words[i]
	return nil
}

// choiceFlag adds a flag whose words the shell can complete. preset may be "".
func choiceFlag(cmd *cobra.Command, name, preset, usage string, words ...string) *choice {
	c := &choice{preset, words}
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
		if err := check(cmd, args); err != nil {
			return fmt.Errorf("%w; usage: %s", err, cmd.UseLine())
		}
		return nil
	}
}

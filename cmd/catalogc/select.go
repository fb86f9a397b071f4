package main

import (
	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/internal/calccmd"
)

func newSelect() *cobra.Command { return calccmd.NewSelect() }

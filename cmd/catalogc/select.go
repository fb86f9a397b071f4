package main

import (
	"github.com/spf13/cobra"

	"github.com/catalogc/catalogc/cmd/catalogc/internal/calccmd"
)

func newSelect() *cobra.Command { return calccmd.NewSelect() }

package main

import "github.com/spf13/cobra"

func newErrata() *cobra.Command { return &cobra.Command{Use: "errata", Hidden: true} }

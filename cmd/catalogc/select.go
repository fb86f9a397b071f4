package main

import "github.com/spf13/cobra"

func newSelect() *cobra.Command { return &cobra.Command{Use: "select", Hidden: true} }

package main

import (
	"cmp"
	"fmt"
	"runtime/debug"

	"github.com/catalogc/catalogc/schema"
)

// release is set by the linker in `make install` and `make dist`.
var release string

func version() string {
	built := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok {
		built = cmp.Or(info.Main.Version, built)
	}
	return fmt.Sprintf("%s (bundle format %d)", cmp.Or(release, built), schema.FormatVersion)
}

// Package domain declares, as data, what catalogc knows of the parts themselves:
// their families, the ranges of their figures, and the topics and labels that
// rules and selection look up.
package domain

import (
	"embed"
	"fmt"

	"github.com/catalogc/catalogc/internal/manifest"
)

//go:embed *.yaml
var files embed.FS

// load decodes one of the embedded files, which the package's tests prove sound.
func load[T any](name string) *T {
	data, err := files.ReadFile(name)
	if err != nil {
		panic(err)
	}
	decoded, err := manifest.Decode[T](name, data)
	if err != nil {
		panic(fmt.Errorf("the built-in domain is faulty: %w", err))
	}
	return decoded
}

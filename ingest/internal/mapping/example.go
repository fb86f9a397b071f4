package mapping

import (
	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

func (b *builder) addExample(_ *schema.Catalog, in Input, _ manifest.Example) error {
	return manifest.Errorf(in.Manifest.At, "examples are not supported yet")
}

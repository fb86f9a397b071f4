package schemagen

import (
	"path/filepath"
	"reflect"

	"github.com/catalogc/catalogc/internal/manifest"
	"github.com/catalogc/catalogc/schema"
)

// Files returns the options of every generated schema, by the path of its file.
// root is the root of the module.
func Files(root string) map[string]Options {
	in := func(path string) string { return filepath.Join(root, path) }
	return map[string]Options{
		in("schema/catalog.schema.json"):    {Type: reflect.TypeFor[schema.Catalog](), Dir: in("schema"), Tag: "json", Extensible: true},
		in("catalogs/manifest.schema.json"): {Type: reflect.TypeFor[manifest.Manifest](), Dir: in("internal/manifest"), Tag: "yaml"},
		in("catalogs/errata.schema.json"):   {Type: reflect.TypeFor[manifest.Errata](), Dir: in("internal/manifest"), Tag: "yaml"},
	}
}

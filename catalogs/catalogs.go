// Package catalogs holds the shipped workspace: sources, manifests and errata.
package catalogs

import (
	"embed"
	"io/fs"
)

//go:embed .gitattributes README.md catalog.yaml *.schema.json */*
var files embed.FS

// FS returns the shipped workspace.
func FS() fs.FS { return files }

package bundle

import (
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"regexp"
	"strings"
)

// A descriptor is datapackage.json, a Frictionless Data Package of version 1.
type descriptor struct {
	// FormatVersion comes first, as the mark of a file that we wrote.
	FormatVersion int        `json:"format_version"`
	Profile       string     `json:"profile"`
	Name          string     `json:"name"`
	Title         string     `json:"title"`
	Version       string     `json:"version"`
	Draft         bool       `json:"draft"`
	Resources     []resource `json:"resources"`
}

type resource struct {
	Name      string `json:"name"`
	Path      string `json:"path"`
	Format    string `json:"format"`
	MediaType string `json:"mediatype"`
	digest
}

type digest struct {
	Bytes int64  `json:"bytes"`
	Hash  string `json:"hash"`
}

// resources are the files that a descriptor describes.
var resources = []resource{
	{Name: "catalog", Path: jsonFile, Format: "json", MediaType: "application/json"},
	{Name: "catalog-schema", Path: schemaFile, Format: "json", MediaType: "application/schema+json"},
	{Name: "catalog-sqlite", Path: sqliteFile, Format: "sqlite", MediaType: "application/vnd.sqlite3"},
}

func newDescriptor(info Info) *descriptor {
	return &descriptor{
		FormatVersion: info.FormatVersion, Profile: "data-package",
		Name: slug(info.Name), Title: info.Name, Version: info.Version, Draft: info.Draft,
	}
}

func (d *descriptor) info() Info { return Info{d.FormatVersion, d.Title, d.Version, d.Draft} }

var notInSlug = regexp.MustCompile(`[^a-z0-9._-]+`)

// slug spells a name in the characters that a Data Package and any file system allow.
func slug(name string) string {
	if s := strings.Trim(notInSlug.ReplaceAllString(strings.ToLower(name), "-"), "-."); s != "" {
		return s
	}
	return "catalog"
}

func (d *descriptor) write(w io.Writer) error {
	e := newEncoder(w)
	e.SetIndent("", "  ")
	return e.Encode(d)
}

func readDescriptor(folder fs.FS) (*descriptor, error) {
	text, err := fs.ReadFile(folder, descriptorFile)
	if err != nil {
		return nil, err
	}
	d := new(descriptor)
	err = json.Unmarshal(text, d)
	if err == nil || d.FormatVersion > 0 {
		if err := checkFormat(d.FormatVersion); err != nil {
			return nil, err
		}
	}
	if err != nil {
		return nil, err
	}
	return d, nil
}

// check reports how a file differs from its description.
func (d *descriptor) check(name string, got digest) error {
	for _, r := range d.Resources {
		switch {
		case r.Path != name:
		case r.Bytes != got.Bytes:
			return fmt.Errorf("has %d bytes, but %s says %d, so its digest is wrong too", got.Bytes, descriptorFile, r.Bytes)
		case r.Hash != got.Hash:
			return fmt.Errorf("has digest %s, but %s says %s", got.Hash, descriptorFile, r.Hash)
		default:
			return nil
		}
	}
	return fmt.Errorf("is not listed in %s", descriptorFile)
}

// copyFile copies a file to w and returns the digest of what it copied.
func copyFile(ctx context.Context, w io.Writer, folder fs.FS, name string) (digest, error) {
	file, err := folder.Open(name)
	if err != nil {
		return digest{}, err
	}
	defer file.Close()
	d := newDigester()
	_, err = io.Copy(io.MultiWriter(w, d), interruptible{ctx, file})
	return d.digest(), err
}

// A digester takes the digest of what is written to it.
type digester struct {
	hash  hash.Hash
	bytes int64
}

func newDigester() *digester { return &digester{hash: sha256.New()} }

func (d *digester) Write(p []byte) (int, error) {
	d.bytes += int64(len(p))
	return d.hash.Write(p)
}

func (d *digester) digest() digest { return digest{d.bytes, fmt.Sprintf("sha256:%x", d.hash.Sum(nil))} }

func digestOf(content []byte) digest {
	d := newDigester()
	_, _ = d.Write(content) // a hash never fails
	return d.digest()
}

// An interruptible reader fails once its context has ended.
type interruptible struct {
	ctx context.Context
	r   io.Reader
}

func (i interruptible) Read(p []byte) (int, error) {
	if err := i.ctx.Err(); err != nil {
		return 0, err
	}
	return i.r.Read(p)
}

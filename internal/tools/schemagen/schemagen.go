// Package schemagen generates the project's JSON Schemas from its Go types.
//
// The jsonschema library ignores validate tags, so this package translates
// them: each constraint is written once, and both validators enforce it.
package schemagen

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"strings"

	"github.com/invopop/jsonschema"

	"github.com/catalogc/catalogc/schema"
)

// Options describe one schema.
type Options struct {
	// Type is the root type.
	Type reflect.Type
	// Dir holds the type's source, whose comments become descriptions.
	Dir string
	// Tag is the struct tag that names the keys: "json" or "yaml".
	Tag string
	// Extensible allows keys that the type does not know.
	Extensible bool
}

// Generate returns the schema as indented JSON.
func Generate(opts Options) ([]byte, error) {
	comments, err := readComments(opts.Dir)
	if err != nil {
		return nil, err
	}
	reflector := jsonschema.Reflector{
		Anonymous:                 true,
		FieldNameTag:              opts.Tag,
		AllowAdditionalProperties: opts.Extensible,
		LookupComment:             func(t reflect.Type, field string) string { return comments[t.Name()+"."+field] },
	}
	root := reflector.ReflectFromType(opts.Type)
	g := generator{tag: opts.Tag, definitions: root.Definitions, seen: map[string]reflect.Type{}}
	if err := g.constrain(opts.Type); err != nil {
		return nil, err
	}
	text, err := json.MarshalIndent(root, "", "  ")
	return append(text, '\n'), err
}

type generator struct {
	tag         string
	definitions jsonschema.Definitions
	seen        map[string]reflect.Type
}

// constrain applies the validate tags of t, and of the types it holds, to their definitions.
func (g generator) constrain(t reflect.Type) error {
	for t.Kind() == reflect.Pointer || t.Kind() == reflect.Slice || t.Kind() == reflect.Map {
		t = t.Elem()
	}
	definition := g.definitions[t.Name()]
	if t.Kind() != reflect.Struct || definition == nil || g.seen[t.Name()] == t {
		return nil
	}
	if other := g.seen[t.Name()]; other != nil {
		return fmt.Errorf("%v and %v would share one definition", t, other)
	}
	g.seen[t.Name()] = t
	for field := range t.Fields() {
		key, _, _ := strings.Cut(field.Tag.Get(g.tag), ",")
		property, ok := definition.Properties.Get(key)
		if !ok {
			continue
		}
		if err := translate(field.Tag.Get("validate"), property); err != nil {
			return fmt.Errorf("%v.%s: %w", t, field.Name, err)
		}
		if err := g.constrain(field.Type); err != nil {
			return err
		}
	}
	return nil
}

const semverPattern = `^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(-[0-9A-Za-z.-]+)?(\+[0-9A-Za-z.-]+)?$`

func translate(tag string, s *jsonschema.Schema) error {
	one := uint64(1)
	for constraint := range strings.SplitSeq(tag, ",") {
		switch name, parameter, _ := strings.Cut(constraint, "="); name {
		case "", "omitempty", "omitnil", "finite": // JSON has no NaN or Inf
		case "dive":
			if s.Items == nil {
				return nil // a named slice, whose elements carry their own tags
			}
			s = s.Items
		case "required", "field":
			if s.Type == "string" {
				s.MinLength = &one
			}
		case "semver":
			s.Pattern = semverPattern
		case "gte":
			s.Minimum = json.Number(parameter)
		case "gt":
			s.ExclusiveMinimum = json.Number(parameter)
		case "kind":
			for _, kind := range schema.Kinds() {
				s.Enum = append(s.Enum, kind)
			}
		case "oneof":
			for word := range strings.FieldsSeq(parameter) {
				if s.Type == "string" {
					s.Enum = append(s.Enum, word)
				} else {
					s.Enum = append(s.Enum, json.Number(word))
				}
			}
		default:
			return fmt.Errorf("no JSON Schema for the constraint %q", constraint)
		}
	}
	return nil
}

// readComments returns the comments of a package's types, by "Type." and "Type.Field".
func readComments(dir string) (map[string]string, error) {
	names, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return nil, err
	}
	comments := map[string]string{}
	oneLine := func(doc *ast.CommentGroup) string { return strings.Join(strings.Fields(doc.Text()), " ") }
	for _, name := range names {
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.ParseComments)
		if err != nil {
			return nil, err
		}
		var typeName string
		var doc *ast.CommentGroup
		for node := range ast.Preorder(file) {
			switch node := node.(type) {
			case *ast.GenDecl:
				doc = node.Doc
			case *ast.TypeSpec:
				typeName = node.Name.Name
				comments[typeName+"."] = oneLine(doc)
			case *ast.Field:
				if node.Tag != nil && len(node.Names) > 0 {
					comments[typeName+"."+node.Names[0].Name] = oneLine(node.Doc)
				}
			}
		}
	}
	return comments, nil
}

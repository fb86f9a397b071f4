package manifest

import (
	"errors"
	"fmt"
	"reflect"
	"strconv"
	"strings"
	"sync"

	"github.com/go-playground/validator/v10"
	"github.com/goccy/go-yaml/ast"

	"github.com/catalogc/catalogc/schema"
)

// Errorf returns an error that starts with its place, as a compiler's does.
func Errorf(at schema.Source, format string, args ...any) error {
	return fmt.Errorf("%s: %w", at, fmt.Errorf(format, args...))
}

// Decode reads the YAML file name, whose content is data. A struct's At field
// is set to the place where the struct is written.
func Decode[T any](name string, data []byte) (*T, error) {
	file, err := newYAMLFile(name, data)
	if err != nil {
		return nil, err
	}
	decoded, err := decode[T](file)
	if err != nil {
		err = file.blameSpace(err, func(mended yamlFile) error {
			_, err := decode[T](mended)
			return err
		})
	}
	return decoded, err
}

func decode[T any](file yamlFile) (*T, error) {
	body, err := file.parse()
	if err != nil {
		return nil, err
	}
	if format, _ := strconv.Atoi(nodeAt(body, "format").GetToken().Value); format > Format {
		return nil, fmt.Errorf("%s: format %d is newer than this catalogc, which reads format %d; upgrade it", file.name, format, Format)
	}
	d := decoder{file: file.name, reported: map[complaint]bool{}}
	if d.resolveAliases(body); len(d.errs) > 0 {
		return nil, errors.Join(d.errs...)
	}
	decoded := new(T)
	if d.fill(reflect.ValueOf(decoded).Elem(), body); len(d.errs) > 0 {
		return nil, errors.Join(d.errs...)
	}
	return decoded, d.explain(body, structure().Struct(decoded))
}

// nodeAt follows a path such as "tables[2].sheet" as far as it leads.
func nodeAt(node ast.Node, path string) ast.Node {
	for step := range strings.FieldsFuncSeq(path, func(r rune) bool { return strings.ContainsRune(".[]", r) }) {
		if anchored, ok := node.(*ast.AnchorNode); ok {
			node = anchored.Value
		}
		var next ast.Node
		switch node := node.(type) {
		case *ast.MappingNode:
			for _, pair := range node.Values {
				if pair.Key.GetToken().Value == step {
					next = pair.Value
				}
			}
		case *ast.SequenceNode:
			if i, err := strconv.Atoi(step); err == nil && i < len(node.Values) {
				next = node.Values[i]
			}
		}
		if next == nil {
			break
		}
		node = next
	}
	return node
}

func keyOf(field reflect.StructField) string {
	key, _, _ := strings.Cut(field.Tag.Get("yaml"), ",")
	return key
}

var structure = sync.OnceValue(func() *validator.Validate {
	v := validator.New()
	v.RegisterTagNameFunc(keyOf)
	v.RegisterAlias("kind", "oneof="+strings.Join(Kinds(), " "))
	return v
})

// explain puts the validator's faults in words, each at its line.
func (d *decoder) explain(body ast.Node, err error) error {
	faults, ok := errors.AsType[validator.ValidationErrors](err)
	if !ok {
		return err
	}
	for _, fault := range faults {
		_, path, _ := strings.Cut(fault.Namespace(), ".")
		problem := "is missing"
		switch fault.ActualTag() {
		case "oneof":
			problem = "must be " + strings.ReplaceAll(fault.Param(), " ", " or ")
		case "gte":
			problem = "must be at least " + fault.Param()
		case "semver":
			problem = "must be a semantic version such as 1.0.0"
		}
		d.fail(nodeAt(body, path), fault.Field()+" "+problem)
	}
	return errors.Join(d.errs...)
}

package rules

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"github.com/expr-lang/expr"
	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/parser"
	"github.com/expr-lang/expr/vm"

	"github.com/catalogc/catalogc/rules/internal/index"
	"github.com/catalogc/catalogc/schema"
)

var userRule = &Rule{
	ID:      "user",
	Summary: "A workspace's own checks hold.",
	Doc: `A manifest's "checks" are expressions over a part's fields, in canonical units, and over size,
part, series, variant and kind. A labelled field is written field("dimension:E1"), and a text field
is a string. A part that lacks a field in use is passed over. Findings carry the check's own ID.
A check that takes a built-in ID, or whose "when" holds for no part, is a warning.`,
	run: func(p *pass) error {
		var errs []error
		for i := range p.catalog.Checks {
			if err := p.runCheck(&p.catalog.Checks[i]); err != nil {
				errs = append(errs, fmt.Errorf("%s: check %s: %w", p.catalog.Checks[i].Source, p.catalog.Checks[i].ID, err))
			}
		}
		return errors.Join(errs...)
	},
}

// An env holds an expression's variables, in the form that the library takes.
type env = map[string]any

func envOf(it *index.Item) env {
	e := env{"size": it.Size, "series": it.Owner.ID, "variant": it.Variant(), "part": it.Key, "kind": ""}
	if it.Part != nil {
		e["part"] = it.Part.Number
		e["kind"] = string(it.Owner.Series.Kind)
	}
	return e
}

// fieldNames turns field("x") into the variable x, and collects the fields in use.
type fieldNames []schema.Field

func (names *fieldNames) Visit(node *ast.Node) {
	if call, ok := (*node).(*ast.CallNode); ok && call.Callee.String() == "field" && len(call.Arguments) == 1 {
		if name, ok := call.Arguments[0].(*ast.StringNode); ok {
			ast.Patch(node, &ast.IdentifierNode{Value: name.Value})
		}
	}
	if identifier, ok := (*node).(*ast.IdentifierNode); ok {
		field := schema.Field(identifier.Value)
		if _, err := field.Meaning(); err == nil && !slices.Contains(*names, field) {
			*names = append(*names, field)
		}
	}
}

// A program is a compiled check.
type program struct {
	when, assert *vm.Program
	fields       fieldNames
}

func compileCheck(check *schema.Check) (p program, err error) {
	if p.when, err = p.compile(cmp.Or(check.When, "true")); err == nil {
		p.assert, err = p.compile(check.Assert)
	}
	return p, err
}

// compile compiles one expression, and takes note of its fields.
func (p *program) compile(source string) (*vm.Program, error) {
	tree, err := parser.Parse(source)
	if err != nil {
		return nil, err
	}
	ast.Walk(&tree.Node, &p.fields)
	types := envOf(&index.Item{Owner: &index.Owner{}})
	for _, field := range p.fields {
		if types[string(field)] = 0.0; isText(field) {
			types[string(field)] = ""
		}
	}
	// A check must say the same on any day.
	return expr.Compile(source, expr.Env(types), expr.AsBool(), expr.Patch(&p.fields), expr.DisableBuiltin("now"))
}

func (p *program) judge(variables env) (applies, broken bool, err error) {
	when, err := expr.Run(p.when, variables)
	if err != nil || when != true {
		return false, false, err
	}
	holds, err := expr.Run(p.assert, variables)
	return true, holds != true, err
}

func (p *pass) runCheck(check *schema.Check) error {
	compiled, err := compileCheck(check)
	if err != nil {
		return err
	}
	if p.isBuiltIn(check.ID) {
		p.objectToCheck(check, "takes the ID of a built-in rule; give it one of its own")
	}
	hasFields := false
	applied := false
	for it := range p.Items {
		if !isCoveredBy(it, check) {
			continue
		}
		blamed, _ := p.variable(it, check.Field)
		variables, used := p.bind(it, compiled.fields)
		if blamed == nil || variables == nil {
			continue
		}
		hasFields = true
		applies, broken, err := compiled.judge(variables)
		if err != nil {
			return fmt.Errorf("for %s: %w", it, err)
		}
		applied = applied || applies
		if broken {
			p.objectToBreach(check, blamed, used)
		}
	}
	if !hasFields {
		return errors.New("no part has all of its fields, so it could never fail")
	}
	if !applied {
		p.objectToCheck(check, fmt.Sprintf("could never fail, as %q holds for no part", check.When))
	}
	return nil
}

// gateRuleIDs are those of the rules that the command adds when it compares revisions.
var gateRuleIDs = []string{"version", "accident"}

func (p *pass) isBuiltIn(id string) bool {
	return slices.Contains(gateRuleIDs, id) || slices.ContainsFunc(p.builtIn, func(r *Rule) bool { return r.ID == id })
}

// objectToCheck reports a check where it is declared. It is a finding, so that the workspace still opens.
func (p *pass) objectToCheck(check *schema.Check, fault string) {
	p.report(schema.Finding{
		ID: slug(check.Vendor, "checks", check.ID), Severity: schema.Warning, Vendor: check.Vendor,
		Message: fmt.Sprintf("the check %s %s", check.ID, fault), Source: check.Source,
	})
}

// isCoveredBy reports whether a check names the item's owner or, naming none, the item is a part of its vendor.
func isCoveredBy(it *index.Item, check *schema.Check) bool {
	if it.Owner.Vendor != check.Vendor {
		return false
	}
	return len(check.Series) == 0 && it.Part != nil || slices.Contains(check.Series, it.Owner.ID)
}

func (p *pass) objectToBreach(check *schema.Check, blamed *index.Cell, used []*index.Cell) {
	o := objection{rule: check.ID, severity: check.Severity, why: check.Message}
	if p.isBuiltIn(check.ID) {
		o.rule = p.rule.ID // or it would be taken for that rule's finding
	}
	for _, c := range used {
		if c.Source != blamed.Source {
			o.witnesses = append(o.witnesses, c.Witness(""))
		}
	}
	p.object(blamed, o)
}

// bind returns an item's variables and their cells, or nil if it lacks one of the fields.
func (p *pass) bind(it *index.Item, fields fieldNames) (env, []*index.Cell) {
	variables := envOf(it)
	used := make([]*index.Cell, len(fields))
	for i, field := range fields {
		c, x := p.variable(it, field)
		if c == nil {
			return nil, nil
		}
		variables[string(field)] = x
		used[i] = c
	}
	return variables, used
}

func isText(field schema.Field) bool {
	m, err := field.Meaning()
	return err == nil && m.Role == schema.RoleText
}

// variable returns an item's cell for a field, or nil, and what an expression sees of it.
func (p *pass) variable(it *index.Item, field schema.Field) (*index.Cell, any) {
	if !isText(field) {
		return it.FigureNamed(field)
	}
	c := it.Cell(field)
	if field == schema.PartNumber && it.Part != nil {
		c = it.NumberCell()
	}
	if c == nil {
		return nil, nil
	}
	return c, c.Text()
}

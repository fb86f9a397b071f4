package schemagen

import (
	"bytes"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/catalogc/catalogc/schema"
)

func TestSchemasAreCurrent(t *testing.T) {
	for path, opts := range Files("../../..") {
		want, err := Generate(opts)
		if err != nil {
			t.Fatal(err)
		}
		if got, err := os.ReadFile(path); err != nil || !bytes.Equal(got, want) {
			t.Errorf("%s is out of date (%v); run `make generate`", path, err)
		}
	}
}

func TestGenerateRefusesWhatItWouldGetWrong(t *testing.T) {
	type Source struct{}
	type clash struct {
		Ours   Source        `json:"ours"`
		Theirs schema.Source `json:"theirs"`
	}
	type untranslated struct {
		Mail string `json:"mail" validate:"email"`
	}
	for want, root := range map[string]reflect.Type{
		"would share one definition": reflect.TypeFor[clash](),
		`the constraint "email"`:     reflect.TypeFor[untranslated](),
	} {
		if _, err := Generate(Options{Type: root, Dir: ".", Tag: "json"}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

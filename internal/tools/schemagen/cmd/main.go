// Command cmd rewrites the JSON Schemas of the module whose root is its argument.
package main

import (
	"log"
	"os"

	"github.com/catalogc/catalogc/internal/tools/schemagen"
)

func main() {
	if len(os.Args) != 2 {
		log.Fatal("usage: cmd MODULE-ROOT")
	}
	for path, opts := range schemagen.Files(os.Args[1]) {
		text, err := schemagen.Generate(opts)
		if err == nil {
			err = os.WriteFile(path, text, 0o644)
		}
		if err != nil {
			log.Fatalf("%s: %v", path, err)
		}
	}
}

package figure

import (
	"flag"
	"testing"
)

// TestMain seeds the property tests. A -rapid.seed argument overrides it.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "2580"); err != nil {
		panic(err)
	}
	m.Run()
}

package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// The pace of garbage collection, as values of GOGC.
const (
	// firstPace lets the heap reach about 100 MB, from the runtime's first goal of 4 MB.
	firstPace = 2500
	// laterPace keeps a large job, whose data nearly all stays alive, from doubling its memory.
	laterPace = 75
)

// paceCollection spares a small job any collection and a large one memory, unless the user has set GOGC.
func paceCollection() {
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(firstPace)
		runtime.AddCleanup(new([64]byte), func(pace int) { debug.SetGCPercent(pace) }, laterPace)
	}
}

package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// firstCollection is a GOGC that lets the heap reach about 100 MB, from the runtime's first goal of 4 MB.
const firstCollection = 2500

// postponeCollection spares a small job the dozen collections that a heap takes to
// grow from nothing. After the first one, the usual pace holds.
func postponeCollection() {
	if os.Getenv("GOGC") == "" {
		usual := debug.SetGCPercent(firstCollection)
		runtime.AddCleanup(new([64]byte), func(percent int) { debug.SetGCPercent(percent) }, usual)
	}
}

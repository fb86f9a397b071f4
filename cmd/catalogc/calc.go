package main

import (
	"errors"

	"github.com/catalogc/catalogc/internal/calccmd"
)

func lookUpForCalc(_, _ string) (calccmd.Part, error) {
	return calccmd.Part{}, errors.New("--part is not available yet")
}

package manifest

import "github.com/catalogc/catalogc/schema"

// A Vocabulary is a vocabulary.yaml: the words by which headers are understood.
type Vocabulary struct {
	// Format is the version of this file's format.
	Format int    `yaml:"format" validate:"oneof=1"`
	Terms  []Term `yaml:"terms,omitempty" validate:"dive"`
}

// A Term gives a meaning to some words and symbols.
type Term struct {
	At schema.Source `yaml:"-" validate:"-"`
	// Means is a canonical field, or one of the built-in vocabulary's notions.
	Means string `yaml:"means" validate:"required"`
	// Words are matched whatever their case, accents, spacing and punctuation.
	// A hyphen at either end lets the word go on there.
	Words []string `yaml:"words,omitempty,flow" validate:"dive,required"`
	// Symbols are matched as they are spelled.
	Symbols []string `yaml:"symbols,omitempty,flow" validate:"dive,required"`
	// Also are symbols that have this meaning only where no other column does.
	Also []string `yaml:"also,omitempty,flow" validate:"dive,required"`
}

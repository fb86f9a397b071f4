package manifest

// ConfirmedFile stands beside [WorkspaceFile], where no manifest can.
const ConfirmedFile = "confirmed-changes.yaml"

// Confirmed are the reasons for the changes that looked like accidents, but were meant.
type Confirmed struct {
	// Format is the version of this file's format.
	Format        int            `yaml:"format" validate:"oneof=1"`
	Confirmations []Confirmation `yaml:"confirmed,omitempty" validate:"dive"`
}

// A Confirmation settles one or more changes for one reason.
type Confirmation struct {
	Reason  string            `yaml:"reason" validate:"required"`
	Changes []ConfirmedChange `yaml:"changes" validate:"required,dive"`
}

// A ConfirmedChange is a change that a confirmation settles.
type ConfirmedChange struct {
	// ID is that of the finding, which pins the old and the new figures.
	ID string `yaml:"id" validate:"required"`
	// What tells the change, for those who read the file.
	What string `yaml:"what,omitempty"`
}

package manifest

// An Example is a vendor's worked example.
type Example struct{}

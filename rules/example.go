package rules

// exampleRules replay the vendors' worked examples.
var exampleRules []Rule

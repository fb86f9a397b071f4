format: 1
name: one-table
version: 1.0.0

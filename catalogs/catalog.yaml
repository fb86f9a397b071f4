format: 1
name: linear-bushings
version: 2.0.0

format: 1
name: linear-bushings
version: 1.1.0

format: 1
name: demo
version: 1.4.0

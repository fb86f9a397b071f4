# A workspace of format 1, with invented parts. Every later release must compile it, so it is never edited.
format: 1
name: format-one
version: 1.2.3

# PARADISEC's deposit forms, which describe a collection above their table of items.
label: PARADISEC form
extends: common
recognised-by:
  - Item Identifier + Content Language
separator: "|"

above:
  Collection ID: code
  Collection Title: title
  Collection Description: description
  Collector: collector

columns:
  Subject Language: subject_language
  # An older form misspells this one.
  County/Countries: country
  Region: {field: place, separator: "|"}
  Data Categories: linguistic_type
  Data Type: resource_type
  Dialect | Language as given: language_note
  Role: contributor.role
  First name: contributor.first
  Last name: contributor.last

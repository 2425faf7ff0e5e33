# The CSV of Omeka Classic and of Omeka S. Their Dublin Core columns are understood from their words.
label: Omeka export
extends: common
recognised-by:
  - Dublin Core:Title
  - dcterms:title

columns:
  tags: {field: subject, separator: ","}
  Dublin Core:Source | dcterms:source: source
  Dublin Core:Relation | dcterms:relation: relation
  Item Type Metadata:URL: {field: relation, separator: ", "}
  collection | o:item_set: series
  o:owner: private

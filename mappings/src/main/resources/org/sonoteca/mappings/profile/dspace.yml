# DSpace's batch metadata CSV. A header may end in a language, as in dc.title[en].
label: DSpace export
extends: common
recognised-by:
  - id + collection + dc.title
separator: "||"

columns:
  dc.identifier.uri: web_page
  dc.identifier.citation: citation
  dc.relation.ispartofseries | dc.relation.ispartof: series
  dc.description.sponsorship: funder
  # The collection is a Handle that the sheet does not describe. DSpace writes the submitter's name into the provenance.
  collection | dc.description.provenance | dc.date.accessioned: private

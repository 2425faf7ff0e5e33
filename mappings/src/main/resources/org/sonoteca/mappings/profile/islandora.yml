# The input of Islandora Workbench. The parents come from id and parent_id.
label: Islandora Workbench sheet
extends: common
recognised-by:
  - field_model
  - field_linked_agent
separator: "|"

columns:
  field_model: level
  file: media
  field_linked_agent: {field: contributor, form: islandora-agents}
  field_subject | field_subject_general: {field: subject, form: islandora-terms}
  field_subjects_name: {field: named_person, form: islandora-terms}
  field_geographic_subject: {field: named_place, form: islandora-terms}
  field_genre: {field: genre, form: islandora-terms}
  field_identifier: other_identifier
  field_weight: track

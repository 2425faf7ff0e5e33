label: Telemeta collections
extends: telemeta
recognised-by: [recorded_from_year, is_published, doc_status, number_of_items, computed_duration, legal_rights + public_access]
fixed: {level: collection}

columns:
  # It counts closed items too.
  computed_duration | Duración calculada: source_figure

# A mixed collection leaves access to each item.
access:
  full | libre: open
  restringida: metadata
  none | reservada: on-request
  mixed | mixta: unstated

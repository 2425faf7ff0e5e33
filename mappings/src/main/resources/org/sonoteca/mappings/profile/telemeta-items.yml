label: Telemeta items
extends: telemeta
recognised-by: [public_access, alt_title + old_code]
fixed: {level: item}

access:
  full | libre: open
  restringida: metadata
  none | reservada: closed

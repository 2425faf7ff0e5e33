# The metadata of a CollectionBuilder site. The codes and parents come from objectid and parentid.
label: CollectionBuilder sheet
extends: common
recognised-by:
  - objectid + title

columns:
  rightsstatement: license
  source: source
  location: place
  # An interview's type is "record" where it only holds its files.
  display_template: private

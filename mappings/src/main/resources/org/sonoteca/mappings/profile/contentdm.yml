# CONTENTdm's tab-delimited export. It does not say which rows are the pages of a compound object.
label: CONTENTdm export
extends: common
recognised-by:
  - CONTENTdm number
  - CONTENTdm file name

columns:
  Reference URL: web_page
  # CONTENTdm adds Date created itself, and a cataloguer may have a column of that name too.
  Date created | Date modified | CONTENTdm file name | CONTENTdm file path | OCLC number: private

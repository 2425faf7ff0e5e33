# CONTENTdm's tab-delimited export. It does not say which rows are the pages of a compound object.
label: CONTENTdm export
extends: common
recognised-by:
  - CONTENTdm number
  - CONTENTdm file name

columns:
  Reference URL: web_page
  # CONTENTdm adds these itself. They are the days on which the row was made and changed.
  Date created: catalogued
  Date modified | CONTENTdm file name | CONTENTdm file path | OCLC number: private

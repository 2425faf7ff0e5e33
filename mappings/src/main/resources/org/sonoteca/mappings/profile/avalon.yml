# The manifest of a batch for Avalon Media System. Each File column is one recording. Hidden and Publish withhold their rows.
label: Avalon batch manifest
extends: common
recognised-by:
  - Date Issued + File + Label
  - Date Issued + Bibliographic ID
  - File + Skip Transcoding

columns:
  File | Caption File | Transcript File: media
  Date Issued: issued
  Date Created: recorded
  Topical Subject: subject
  Geographic Subject: named_place
  Temporal Subject: period
  Statement Of Responsibility: responsibility
  Table of Contents: contents
  Physical Description: extent
  Terms of Use: rights
  Related Item URL: relation
  Other Identifier: other_identifier
  # A label is that of a file, and a note may be one for staff.
  Label | Related Item Label | Note Type | Bibliographic ID | Bibliographic ID Label | Other Identifier Type: private

# AtoM's CSV for archival descriptions, in its ISAD(G), RAD and DACS forms. The parents come from legacyId and parentId.
label: AtoM export
extends: common
recognised-by:
  - legacyId + parentId
  - legacyId + culture
  - levelOfDescription + scopeAndContent
separator: "|"

columns:
  levelOfDescription: level
  extentAndMedium: extent
  repository: holding_institution
  archivalHistory: provenance
  acquisition: acquisition_source
  scopeAndContent: description
  accessConditions: access_note
  reproductionConditions: rights
  languageNote: language_note
  physicalCharacteristics: technical_details
  findingAids: finding_aid
  locationOfOriginals: originals_location
  locationOfCopies: copies_location
  relatedUnitsOfDescription: related_note
  publicationNote: {field: dissemination, separator: "|"}
  generalNote: {field: public_note, separator: "|"}
  subjectAccessPoints: subject
  placeAccessPoints: named_place
  nameAccessPoints: named_person
  genreAccessPoints | radGeneralMaterialDesignation: genre
  alternateTitle: alternative_title
  alternativeIdentifiers: {field: other_identifier, separator: "|"}
  eventDates | creationDates: {field: date, separator: "|"}
  eventActors | creators: creator
  eventActorHistories | creatorHistories: {field: biography, separator: "|"}
  eventPlaces: place
  digitalObjectPath | digitalObjectURI: media
  physicalObjectName | physicalObjectLocation: storage_location
  archivistNote: private_note
  # This says how far the cataloguing has come. Only publicationStatus says whether the record is public.
  descriptionStatus: catalogue_status
  # These are about the description itself, or repeat another column.
  culture | script | languageOfDescription | scriptOfDescription | sources | rules | levelOfDetail: private
  eventTypes | eventStartDates | eventEndDates | creationDatesStart | creationDatesEnd | physicalObjectType: private

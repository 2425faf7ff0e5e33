# The FAMDT guide to unpublished sound: chapter 3, and annexes 3, 4, 7 and 8, in the Spanish and the French edition.
# A name that ends in IT is the item's. General records and items may be in one sheet or in two.
label: FAMDT sheet
recognised-by: [REFDOC, REFIT, TIIT, FECHA1, DAT1, LUGAR1, LIEU1, INFINT, LUCONS, LOCONS, CONS + TÍTULO, CONS + TI]
convention: famdt
separator: /
empty: ["[s.l.]", "[s.n.]", "[sin ref.]", s.l., s.n.]
fixed: {resource_type: Sound, standard: FAMDT}
code-from: [parent, title, recorded, shelfmark]
shapes: famdt.ttl

columns:
  # Identification
  REF: code else parent else inventory_number
  REFIT: {field: code, implies: {level: item}}
  REFDOC: {field: parent, implies: {level: item}}
  RESEÑA | NOTICE: holding_institution
  INV: inventory_number
  SIGN | SIGNIT | COTE | COTIT | NUM | NUMIT | NUMCD | NUMCDIT: shelfmark
  SIGNORI: collector_reference
  FONDO | FONDOS | FONDS: fonds_name
  LOC: originals_location
  LUCONS | LOCONS: {field: consultation_place, separator: /}

  # Consultation
  DEP: {field: depositor, form: famdt-deposit}
  FDEP | FECADQ: acquired
  DERECHOS | DROITS: rights_contact
  CONS | CONSIT | CONSTIT | CONS-IT | Consulta | Consultation: {field: access, form: famdt-access}

  # Designation
  TIPO | TYPE: publication_status
  GÉNERO | GENEROIT | GENRIT | GENRE: genre
  NATURALEZA | NATURE | NATIT: nature
  EXP | EXPIT: musical_expression
  ENS | ENSIT: ensemble
  VOZ | VOZIT | VOIX | VOIXIT: voice_type
  CANTO | CANTOIT | CHANT | CHANTIT: singing_technique
  SON | SONIT: background_sound

  # Authors, collectors and performers
  ENC | ENCIT | ENQ | ENQIT: {field: collector, form: famdt-names}
  CONF | CONFIT: {field: confidential_informant, separator: /}
  INFINT | INFINTIT | INFIT: {field: performer, form: famdt-names}
  INTCOL | INTCOLIT | INCOLIT: performing_group
  INFINTNO | INFINTNOIT | INTCOLNO | INTCOLNOIT | AUTMNO | CDTNO: name_form
  AUT1 | AUT1IT: {field: creator, form: famdt-names}
  AUT2 | AUT2IT | COLAB | COLABIT: {field: contributor, form: famdt-names}
  AUTJ | AUTN | AUTM: corporate_body
  PATROCINADOR | CDT: sponsor
  TEXT | TEXTIT | TEXIT: {field: author, form: famdt-names}
  COMP | COMPIT: {field: composer, form: famdt-names}
  LUGAR1 | LUGAR1IT | LIEU1 | LIEU1IT: place
  INSEE: place_code
  FECHA1 | FECHA1IT | FEC1IT | DAT1 | DAT1IT: recorded
  IDIOMA1 | IDIOMA1IT | LA1 | LA1IT: language
  IDIOMA2 | IDIOMA2IT | ID2IT | LA2 | LA2IT: language_note
  LOCINT | LOCINTIT: performer_origin
  LUCOIN | LUCOINIT | SOIT: learned_at
  ORIGENC | ORIT: creation_note
  FECOIT | DATORIT: composed

  # Titles
  TÍTULO | TI | TITRE: title else repeated_title
  TIIT: title
  TI2: subtitle
  TIOTROS | TI2IT: {field: alternative_title, separator: /}
  TIPAR | TIPAROTROS: parallel_title
  TITRAD | TITRADIT | TIRAD: translated_title
  TINO | TINOIT: normalised_title
  INICIOIT | INC | INCIT: incipit
  TIC: {field: series, separator: ""}
  NUMSERIE | NUMC | TICNUM: series_number
  TIRES: {field: contents, separator: /}

  # Technical description
  MATERIAL | MAT: extent
  DUR | DURIT | PAGMIN | PAGMINIT: duration
  CAR: technical_details
  MATAC | MATAAC | MATAACIT | TEXAC: accompanying_material
  SOPORTE | SOPORTEIT | SUPP | SUPPIT | REPRO | REPROIT: copies_location
  CALIDAD | CALIDADIT | QUAL | QUALIT: sound_quality
  GRAB: recording_equipment

  # Analysis
  RES | RESIT: abstract
  DOM | DOMIT: broad_subject
  DES | DESIT: subject
  DES2 | DES2IT: secondary_subject
  CD | CDIT: candidate_subject
  NOMBRES | NOMBRESIT | NOM | NOMIT: named_person
  LUGAR2 | LUGAR2IT | LIEU2 | LIEU2IT: named_place
  FECHA2 | FECHA2IT | FEC2 | FEC3 | FEC3IT | DAT2 | DAT2IT: {field: period, separator: /}
  DIVUL | DIVULIT | EXPL | EXPLIT: dissemination
  TIUNICAT | TIUNIF | TICATIT | TICAIT: {field: uniform_title, separator: /}
  NUMCAT | NUMCATIT | NUCAT | NUCATIT: catalogue_number
  DESCR | DESCRIT: text_state
  REFR | REFRIT: refrain
  FORMA | FORMAIT | FORMIT: text_form
  FRAGIT | COPIT | COUPIT: verse_form
  AIRE | AIREIT | AIRETIT | TIMBR | TIMBRIT: tune
  CONTEX | CONTEXIT | CONEXIT: social_context
  CLASIF | CLASIT | CLASIFIT | CLASIF2IT | CLASSIT: classification
  CATEG | CATEGIT: song_category
  CONOTIT: connotation
  CTDEBIT: opening_formula
  CTINTIT: inner_formula
  CTFINIT: closing_formula
  INSTR | INSTRIT: instrument
  NINSTR | NINSTRIT | NCLASINSTR: instrument_class
  DANZA | DANZAIT | DANS | DANSE | DANSIT: dance
  OBSTEX | OBSTIT: text_note
  OBSM | OBSMIT: music_note
  PED | PEDIT: audience

  # Notes and management
  NOTA1 | NOTA1IT | NOT1 | NOT1IT: public_note
  NOTA2 | NOTA2IT | NOT2 | NOT2IT: private_note
  ANA | ANAIT | PANA | PANAIT: cataloguer
  PCOP | COP: copied_by
  FEC | FECHAIT: catalogued
  NIV | NIVIT: catalogue_status
  DOCED | DOCEDIT | INTERNET: editorial_interest
  FUENTE: information_source
  MODADQ: acquisition
  DISPO: supplier
  PRECIO | PRIX: price

  # Published and broadcast sound
  LUGARED | LIEUED: publication_place
  EDITOR | ED: publisher
  FECED | DATED: issued
  FECPED: first_issued
  PROD: producer
  DIST: distributor
  MENED: edition
  TICOL: publisher_series
  NUMCOL: publisher_series_number
  TISUBCOL | TICOL2 | TI2COL: publisher_subseries
  NUMSUBCOL | NUMCOL2 | NUM2COL: publisher_subseries_number
  TIPARCOL: parallel_series
  NUMED | NUMEDIT: {field: publisher_number, separator: /}
  ISRC | ISRCIT: isrc

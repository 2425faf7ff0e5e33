# What Telemeta's exports of items and of collections share: the names in its CSV files, then those in its manual.
label: Telemeta export
separator: ;
empty: [None, "00:00:00", "0:00:00", "0"]
fixed: {standard: Telemeta}
shapes: telemeta.ttl

columns:
  code | Código | Código de identificación: code
  old_code | Código antiguo | Código original: code else former_code
  url: former_address
  id: inventory_number
  title | Título: title
  alt_title | Título original / traducción: alternative_title
  description | Descripción: description
  comment | Comentarios | Observaciones: public_note
  public_access | Tipo de acceso: access
  auto_period_access: {field: moving_wall, form: telemeta-wall}
  legal_rights | Derecho de uso: rights
  recording_context | Contexto de grabación: nature
  year_published | Fecha de publicación: issued
  collector | Recopilador: collector
  publisher | Editor: {field: publisher, separator: ""}
  publisher_collection | Colección del editor: {field: publisher_series, separator: ""}
  external_references | Referencias bibliográficas | Referencia editada: bibliography
  approx_duration | Duración estimada: duration else estimated_duration
  media_type | Tipo de medio: resource_type
  original_format | Soporte original: medium
  physical_format | Soporte archivado: archived_carrier
  status | Estado de la colección | copy_type | Tipo de ejemplar: copy_status
  identifier_id | Identificador: {field: other_identifier, separator: ;}
  identifier_type | identifier_date | identifier_note | Tipo de identificador: identifier_note
  Fecha de primera atribución | Fecha de última atribución: identifier_note
  related_media_urls | related_media_url_N: {field: web_page, separator: ;}
  related_media_title_N | booklet_description | Documentación asociada: related_document
  last_modification_date | Última modificación de la ficha: catalogued

  # Items
  collection | Colección: parent
  recorded_from_date | Fecha de captura (desde): recorded.from
  recorded_to_date | Fecha de captura (hasta): recorded.to
  location | Lugar: place
  location_comment | Detalles de la ubicación: place_note
  cultural_area | Área cultural: cultural_area
  language | language_iso | Idioma | Idioma (norma ISO): language
  ethnic_group | Población / grupos sociales: ethnic_group
  context_comment | Contexto etnográfico: social_context
  keywords | Palabras claves: subject
  moda_execut | Modalidad de ejecución: performance_mode
  vernacular_style | Estilo vernáculo: vernacular_style
  generic_style | Estilo genérico: genre
  author | Autor / compositor: author
  instruments | Voces / instrumentos: instrument
  instrument_vernacular_names | Nombre vernáculo: vernacular_instrument
  performers | Intérpretes: performer
  track | Número del ítem: track
  collector_selection | Selección del depositante: collector_selection
  collector_from_collection: collector_from_collection
  creator_reference | Referencia del depositante: collector_reference
  reference_collection: publisher_number
  description_collection: private
  file: media
  thumbnail: cover_image
  mime_type | Tipo MIME: format
  samplerate: sampling
  resolution: resolution
  file_size: file_size
  channels: channels
  duration | Duración calculada | computed_duration: duration

  # Collections
  creator | Depositante: depositor
  recorded_from_year | Año de grabación (desde): recorded.from
  recorded_to_year | Año de grabación (hasta): recorded.to
  reference | Referencia del editor: publisher_number
  publisher_serial | Número de la serie: publisher_series_number
  booklet_author | Autor del documento publicado: author
  doc_status | Estado del documento: publication_status
  is_published | Editado | items_done | Lista de elementos completados: catalogue_status
  publishing_status | Reedición: edition
  acquisition_mode | Modo de adquisición: acquisition
  cnrs_contributor | Depositario CNRS: depositor_affiliation
  collector_is_creator | Colector idéntico al depositante: collector_is_depositor
  metadata_author | metadata_writer | Documentalista / Redactor de la ficha | Captura de la ficha: cataloguer
  archiver_notes | Nota del archivista: private_note
  alt_copies | Otros ejemplares: copies_location
  conservation_site | Lugar de conservación: storage_location
  physical_items_num | Cantidad de componentes: extent
  ad_conversion | Digitalización: copied_by
  # Telemeta works these out from all items, closed ones too.
  countries | ethnic_groups | number_of_items | computed_size: source_figure
  Estados / naciones | Poblaciones / grupos sociales | Cantidad de Ítems | Volumen de la colección: source_figure

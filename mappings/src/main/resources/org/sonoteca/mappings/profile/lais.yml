# The video catalogue of the Laboratorio Audiovisual de Investigación Social (Instituto Mora), an adaptation of
# ISAD(G). Each area is a sheet of its own, which repeats the code and the title.
label: LAIS sheet
recognised-by:
  - Código de referencia + Propio
  - Código de referencia + Título propio + Sinopsis
  - Código de referencia + Título propio + Entidad productora
  - Código de referencia + Título propio + Idioma original
  - Código de referencia + Título propio + Documentos asociados
  - Código de referencia + Título propio + Área de notas
  - Código de referencia + Título propio + Datos del archivero
  - Código de referencia + Título propio + Vínculos externos
convention: lais
separator: ","
empty: [No identificado, "[no identificado]", NN, No numerado, NN (No numerado), Desconocido, 0000-00-00]
fixed: {resource_type: MovingImage}
shapes: lais.ttl

columns:
  # Identificación
  Código de referencia: code
  Propio: title
  Título propio: repeated_title
  Paralelo | Título paralelo: parallel_title
  Atribuido | Título atribuido: title else alternative_title
  Título de serie | Título de la serie: {field: series, separator: ""}
  Número programa | Número de programa: series_number
  Código de referencia de la serie: part_of
  Nivel de descripción: level
  País: production_country
  Fecha: recorded
  Duración: duration
  Volumen y soporte: extent
  Investigación: {field: researcher, form: lais-names}
  Realización: {field: filmmaker, form: lais-names}
  Dirección: {field: director, form: lais-names}
  Guión: {field: screenwriter, form: lais-names}
  Adaptación: {field: adapter, form: lais-names}
  Idea original: {field: original_idea, form: lais-names}
  Fotografía: {field: cinematographer, form: lais-names}
  Fotografía fija: {field: photographer, form: lais-names}
  Edición: {field: film_editor, form: lais-names}
  Grabación | Grabación de sonido: {field: recorder, form: lais-names}
  Edición (2) | Edición de sonido: {field: sound_editor, form: lais-names}
  Original | Música original: {field: composer, form: lais-names}
  Musicalización: {field: music_selector, form: lais-names}
  Voces: {field: voice_actor, form: lais-names}
  Actores: {field: actor, form: lais-names}
  Animación: {field: animator, form: lais-names}
  Otros colaboradores: {field: contributor, form: lais-names}

  # Contexto
  Entidad productora: {field: production_company, form: lais-names}
  Productor: {field: producer, form: lais-names}
  Distribuidora | Distribución: {field: distributor, form: lais-names}
  Historia institucional: institutional_history
  Historia archivística: provenance
  Reseña biográfica: biography
  Forma de ingreso: {field: acquisition, form: lais-acquisition}
  Fecha de ingreso: acquired

  # Contenido y estructura
  Sinopsis: abstract
  Alcance y contenido: description
  Valoración, selección y eliminación: appraisal
  Nuevos ingresos: accruals
  Organización: arrangement
  Onomástico: {field: named_person, form: lais-names}
  Toponímico: {field: named_place, form: lais-places}
  Cronológico: period
  Tipo de producción: production_type
  Género: genre
  Fuentes: {field: film_source, form: lais-list}
  Recursos: {field: film_device, form: lais-list}
  Versiones: versions
  Formato original: medium
  Material extra: extras

  # Condiciones de acceso y uso
  Condiciones de acceso: access_note
  Condiciones de reproducción: rights
  Existencia y localización de documentos originales: originals_location
  Idioma original: {field: language, form: lais-list}
  Doblajes disponibles | Doblajes diponibles: {field: dubbing_language, form: lais-list}
  Subtitulajes: {field: subtitle_language, form: lais-list}
  Soporte: {field: archived_carrier, separator: /}
  No. copias: copy_count
  Descripción física: copy_status
  Color | Color de la producción: colour
  Audio: channels
  Sistema de grabación: video_standard
  Región DVD: dvd_region
  Requisitos técnicos: equipment_needed
  Instrumentos de descripción: finding_aid

  # Documentación asociada, notas y control
  Existencia y localización de copias: copies_location
  Unidades de descripción relacionadas: related_note
  Documentos asociados: related_document
  Área de notas: public_note
  Notas del archivero | Nota del archivero: private_note
  Datos del archivero: cataloguer
  Reglas o normas: standard
  Fecha de descripción: catalogued
  Vínculos externos: web_page
  Nombre del archivo de portada: cover_image

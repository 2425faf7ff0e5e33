# NMX-R-002-SCFI-2011, chapter 4. A column may go by its name, its section number, or both.
label: NMX-R-002 sheet
recognised-by:
  - Mención de responsabilidad
  - Nombre del productor
  - Formato del soporte y extensión
  - Tema o palabra clave
  - Duración de la grabación + Fecha de producción
  - 4.1 + 4.3.3
convention: nmx
empty: ["[s.l.]", "[s. l.]", "[s. l. ]", "[s.n.]", "[s. n.]", s.l., s.n.]
fixed: {resource_type: Sound, standard: NMX-R-002-SCFI-2011}
code-from: [title, responsibility, recorded, series, series_number, extent]
shapes: nmx.ttl

columns:
  Código | Clave | Identificador: code
  Clasificación | Signatura: code else shelfmark
  Número de inventario | Inventario: code else inventory_number
  Tipo | Tipo de documento | Tipo de fonograma: publication_status
  Institución | Fonoteca: holding_institution

  4.1 | Título | Área de título | Título principal: {field: title, form: nmx-title}
  Título asignado | Título colectivo: {field: title else alternative_title, form: nmx-element}
  Subtítulo | Información complementaria del título: {field: subtitle, form: nmx-element}
  Título paralelo: {field: parallel_title, form: nmx-element}
  4.2 | Mención de responsabilidad | Responsabilidad: {field: responsibility, form: nmx-responsibility}

  4.3.1 | Lugar | Lugar de producción: {field: publication_place, form: nmx-place}
  Lugar de grabación: {field: place, form: nmx-element, separator: ""}
  4.3.2 | Nombre del productor | Productor: {field: publisher, form: nmx-element, separator: " : "}
  4.3.3 | Fecha | Fecha de producción: {field: recorded else issued, form: nmx-element}
  Fecha de grabación: {field: recorded, form: nmx-element}

  4.4.1.1 | Soporte y extensión | Formato del soporte y extensión | Formato del soporte: {field: extent, form: nmx-element}
  4.4.1.2 | Duración total del soporte | 4.4.1.2 Duración | 4.4.2 Duración: {field: carrier_capacity, form: nmx-element}
  4.4.1.3 | Material del soporte | Material: {field: carrier_material, form: nmx-element}
  Soporte: {field: extent else carrier_material, form: nmx-element}
  4.4.1.4 | Velocidad | Velocidad de grabación | Velocidad de grabación/reproducción: {field: speed, form: nmx-element}
  4.4.2.1 | Ruta de acceso: {field: access_path, form: nmx-element}
  4.4.2.2 | Formato de archivo | Formato del archivo: {field: format, form: nmx-element}
  4.4.2.3 | Velocidad de transmisión: {field: bit_rate, form: nmx-element}
  4.4.2.4 | Tamaño del archivo | Tamaño de archivo: {field: file_size, form: nmx-element}
  4.4.2.5 | Calidad de grabación: {field: sampling, form: nmx-element}
  Calidad de grabación (velocidad de muestreo y resolución): {field: sampling, form: nmx-element}
  4.4.2.6 | Canales: {field: channels, form: nmx-element}

  4.5 | Serie | Serie o proyecto | Área de la serie o proyecto: {field: series, form: nmx-series}
  4.5.2 | Número en la serie | Número de serie: {field: series_number, form: nmx-element}

  4.6.1 | Notas generales: {field: public_note, separator: "\n"}
  4.6.2 | Resumen: abstract
  4.6.3 | Contenido: {field: contents, form: nmx-contents}
  4.6.4 | Créditos: {field: credits, form: nmx-credits}
  4.6.4.1 | Personas morales: {field: corporate_body, form: nmx-terms}
  4.6.5 | Participantes: {field: participants, form: nmx-participants}
  4.6.6 | Duración de la grabación | 4.6.6 Duración: {field: duration, form: nmx-element}
  Duración: {field: duration else carrier_capacity, form: nmx-element}
  4.6.7 | Idioma: {field: language, form: nmx-languages}
  4.6.8 | Original o copia de uso | Original/Copia | Original/Copia de uso: {field: copy_status, separator: "\n"}
  Original (matriz)/Copia de uso: {field: copy_status, separator: "\n"}
  4.6.9 | Condiciones de acceso: access_note
  Acceso: access

  4.7.1 | Tema o palabra clave | Tema/palabra clave | Tema | Temas | Palabras clave: {field: subject, form: nmx-terms}
  4.7.2 | Género: {field: genre, form: nmx-terms}

access:
  abierto: open
  cerrado: closed

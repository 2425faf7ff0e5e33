# Everyday names of columns, in English, Spanish and French. Names under which archives keep confidential things too,
# such as Notes, Informant and Location, are left out, so those columns stay private until they are mapped.
label: sheet with common column names

columns:
  Código | Cote | Código de referencia | Reference code | Item code: code
  Identifier | Identificador | Identifiant | Item identifier | Item ID | ID | Clave: code else private
  Ref | Ref. | Reference | Referencia | Call number | Signatura: code else private
  Título | Titre | Item title | Título propio | Titre propre | Intitulé: title
  Song | Song title | Canción | Chanson: title else private
  Other title | Alternate title | Otro título | Título alternativo | Autre titre: alternative_title
  Subtítulo | Sous-titre: subtitle
  Nivel de descripción | Niveau de description | Level of description: level
  Descripción | Item description: description
  Summary | Synopsis | Resumen | Sinopsis | Résumé: abstract
  Recording date | Date recorded | Date of recording | Origination date | Year: recorded
  Fecha | Fecha de grabación | Año | Date d'enregistrement | Date de l'enregistrement | Année: recorded
  Length | Running time | Duración | Durée: duration
  Recording place | Place of recording | Recording location | Lugar | Lugar de grabación: place
  Lieu | Lieu d'enregistrement | Lieu de l'enregistrement: place
  Countries | Country/Countries | País | Países | Pays: country
  Languages | Content language | Idioma | Idiomas | Lengua | Lenguas | Langue | Langues: language
  Subjects | Keywords | Tema | Temas | Materia | Palabras clave | Sujet | Sujets | Mots-clés: subject
  Genres | Género | Géneros: genre
  Instruments | Instrumento | Instrumentos: instrument
  Culture | Cultura | Etnia | Ethnie | Grupo étnico: ethnic_group
  Collectors | Recorded by | Recopilador | Recolector | Colector | Collecteur | Enquêteur: collector
  Performers | Intérprete | Intérpretes: performer
  Autor | Autores | Auteur | Auteurs: author
  Compositor | Compositeur: composer
  Entrevistador | Entrevistadora: interviewer
  Productor | Producteur: producer
  Editorial | Éditeur: publisher
  Serie: series
  Soporte | Carrier | Original media | Support: medium
  Formato: format
  Licence | Licencia: license
  Derechos | Droits: rights
  Acceso | Accès | Access level | Nivel de acceso: access
  Restrictions | Access conditions | Access rights | Restricciones | Condiciones de acceso | Conditions d'accès: access_note
  Audio file | Media file | Archivo de audio | Fichier audio | Fichier son: media

# Only the words for the four levels. "Public" or "restricted" may mean either of two, so a profile must say.
access:
  abierto | ouvert: open
  metadatos | métadonnées: metadata
  bajo solicitud | previa solicitud | sur demande: on-request
  cerrado | fermé: closed

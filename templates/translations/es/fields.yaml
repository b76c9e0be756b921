# The labels of fields, and the terms that Predella itself writes. Model-made translation.
field_title: Título
field_alternative_titles: Otros títulos
field_alternative_names: Otros nombres
field_identifier: Número de inventario
field_other_identifiers: Otros números
field_description: Descripción
field_content: Texto
field_types: Tipo
field_genres: Género
field_styles: Estilo
field_makers: Autor
field_unplaced_qualifiers: Se aplica a uno o más de ellos
field_collectors: Coleccionista
field_date: Fecha
field_made_in: Lugar de creación
field_techniques: Técnica
field_materials: Material
field_medium: Materia y técnica
field_dimensions: Dimensiones
field_extent: Extensión
field_inscriptions: Inscripciones
field_subjects: Temas
field_places: Lugares
field_place: Lugar
field_location: Localización
field_coordinates: Coordenadas
field_culture: Cultura
field_period: Periodo
field_language: Idioma
field_collections: Colección
field_part_of: Parte de
field_parts: Partes
field_part: Incluye
field_broader: Término general
field_member_of: Miembro de
field_key_objects: Piezas destacadas
field_item_type: Tipo de piezas
field_item_genre: Género de las piezas
field_item_format: Formato de las piezas
field_owners: Propietario
field_current_custodian: Custodiado por
field_current_permanent_custodian: Custodia habitual
field_current_location: Ubicación
field_current_permanent_location: Ubicación habitual
field_held_or_supported_by: Soporte o contenedor
field_credit: Crédito
field_rights: Derechos
field_subject_to: Derechos
field_provenance: Procedencia
field_find_spot: Lugar de hallazgo
field_found_by: Hallado o recolectado por
field_find_date: Fecha de hallazgo o recolección
field_acquisition: Adquisición
field_condition: Estado de conservación
field_edition: Edición
field_series: Serie
field_on_view: Exhibición
field_scientific_name: Nombre científico
field_taxonomy: Taxonomía
field_habitat: Hábitat
field_exhibitions: Exposiciones
field_literature: Bibliografía
field_notes: Notas
field_source: Fuente
field_media: Imágenes y grabaciones
field_web_pages: En otros sitios
field_same_as: Otros identificadores
field_related: Relacionado
field_europeana_type: Tipo en Europeana
field_europeana_rights: Derechos en Europeana
field_data_provider: Institución
field_birth_date: Nacimiento
field_birth_place: Lugar de nacimiento
field_death_date: Fallecimiento
field_death_place: Lugar de fallecimiento
field_born: Nacimiento
field_died: Fallecimiento
field_founding_date: Fundación
field_founding_place: Lugar de fundación
field_dissolution_date: Disolución
field_dissolution_place: Lugar de disolución
field_formed_by: Fundación
field_dissolved_by: Disolución
field_nationalities: Nacionalidad
field_occupations: Oficio
field_residence: Residencia
field_contact_point: Contacto
field_carried_out: Actividad
field_participated_in: Participó en
field_participant: Participantes
field_production: Creación
field_carried_out_by: Por
field_influenced_by: Influido por
field_used_specific_object: Usando
field_used_for: Usado para
field_caused_by: Causado por
field_during: Durante
field_before: Antes de
field_after: Después de
field_destroyed_by: Destrucción
field_removed_by: Separación
field_diminished: Separado de
field_encountered_by: Hallazgo
field_modified_by: Modificación
field_attributed_by: Valoración
field_assigned_by: Registrado
field_shows: Muestra
field_carries: Lleva
field_digitally_shows: Muestra
field_digitally_carries: Contiene
field_format: Formato
field_object: Objeto
field_from: De
field_to: A
field_price: Precio
field_paid_from: Pagado por
field_paid_to: Pagado a
field_establishes: Establece
field_invalidates: Extingue
field_possessed_by: Titular
term_possibly: posiblemente
term_probably: probablemente
term_attributed_to: atribuido a
term_formerly_attributed_to: antes atribuido a
term_after: según
term_style_of: estilo de
term_workshop_of: taller de
term_studio_of: estudio de
term_circle_of: círculo de
term_school_of: escuela de
term_follower_of: seguidor de
term_pupil_of: discípulo de
term_assistant_to: ayudante de
term_associated_with: relacionado con
term_height: altura
term_width: anchura
term_depth: profundidad
term_diameter: diámetro
term_length: longitud
term_thickness: grosor
term_weight: peso
term_size: tamaño
term_purchase: compra
term_gift: regalo
term_donation: donación
term_bequest: legado
term_transfer: traspaso
term_inheritance: herencia
term_loan: préstamo
term_theft: robo
term_looting: saqueo
term_confiscation: confiscación
term_restitution: restitución
term_approximate: aproximadamente
term_on_view: Expuesto
term_not_on_view: No expuesto
term_country: país
term_region: región
term_province: provincia
term_municipality: municipio
term_cultural_area: área cultural

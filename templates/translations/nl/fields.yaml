# The labels of fields, and the terms that Predella itself writes. Model-made translation.
field_title: Titel
field_alternative_titles: Andere titels
field_alternative_names: Andere namen
field_identifier: Objectnummer
field_other_identifiers: Andere nummers
field_description: Beschrijving
field_content: Tekst
field_types: Soort
field_genres: Genre
field_styles: Stijl
field_makers: Maker
field_unplaced_qualifiers: Geldt voor een of meer van hen
field_collectors: Verzamelaar
field_date: Datering
field_made_in: Gemaakt in
field_techniques: Techniek
field_materials: Materiaal
field_medium: Materiaal en techniek
field_dimensions: Afmetingen
field_extent: Omvang
field_inscriptions: Opschriften
field_subjects: Onderwerpen
field_places: Plaatsen
field_place: Plaats
field_location: Locatie
field_coordinates: Coördinaten
field_culture: Cultuur
field_period: Periode
field_language: Taal
field_collections: Collectie
field_part_of: Onderdeel van
field_parts: Onderdelen
field_part: Omvat
field_broader: Bredere term
field_member_of: Lid van
field_key_objects: Topstukken
field_item_type: Soort stukken
field_item_genre: Genre van de stukken
field_item_format: Formaat van de stukken
field_owners: Eigenaar
field_current_custodian: In beheer bij
field_current_permanent_custodian: Gewoonlijk in beheer bij
field_current_location: Standplaats
field_current_permanent_location: Vaste standplaats
field_held_or_supported_by: Gedragen door
field_credit: Creditline
field_rights: Rechten
field_subject_to: Rechten
field_provenance: Herkomst
field_find_spot: Vindplaats
field_found_by: Gevonden of verzameld door
field_find_date: Vondst- of verzameldatum
field_acquisition: Verwerving
field_condition: Conditie
field_edition: Editie
field_series: Serie
field_on_view: Presentatie
field_scientific_name: "Weten\u00adschappelijke naam"
field_taxonomy: Taxonomie
field_habitat: Habitat
field_exhibitions: Tentoonstellingen
field_literature: Literatuur
field_notes: Opmerkingen
field_source: Bron
field_media: Beeld en geluid
field_web_pages: Elders
field_same_as: Ook bekend als
field_related: Verwant
field_europeana_type: Europeana-type
field_europeana_rights: Rechten in Europeana
field_data_provider: Beheerder
field_birth_date: Geboren
field_birth_place: Geboorteplaats
field_death_date: Overleden
field_death_place: Plaats van overlijden
field_born: Geboorte
field_died: Overlijden
field_founding_date: Opgericht
field_founding_place: Opgericht in
field_dissolution_date: Opgeheven
field_dissolution_place: Opgeheven in
field_formed_by: Oprichting
field_dissolved_by: Opheffing
field_nationalities: Nationaliteit
field_occupations: Beroep
field_residence: Woonplaats
field_contact_point: Contact
field_carried_out: Activiteit
field_participated_in: Nam deel aan
field_participant: Deelnemers
field_production: Vervaardiging
field_carried_out_by: Door
field_influenced_by: Beïnvloed door
field_used_specific_object: Met behulp van
field_used_for: Gebruikt voor
field_caused_by: Veroorzaakt door
field_during: Tijdens
field_before: Vóór
field_after: Na
field_destroyed_by: Vernietiging
field_removed_by: Verwijdering
field_diminished: Afkomstig uit
field_encountered_by: Gevonden
field_modified_by: Wijziging
field_attributed_by: Beoordeling
field_assigned_by: Vastgelegd
field_shows: Toont
field_carries: Draagt
field_digitally_shows: Toont
field_digitally_carries: Bevat
field_format: Formaat
field_object: Object
field_from: Van
field_to: Aan
field_price: Prijs
field_paid_from: Betaald door
field_paid_to: Betaald aan
field_establishes: Vestigt
field_invalidates: Beëindigt
field_possessed_by: In handen van
term_possibly: mogelijk
term_probably: waarschijnlijk
term_attributed_to: toegeschreven aan
term_formerly_attributed_to: voorheen toegeschreven aan
term_after: naar
term_style_of: stijl van
term_workshop_of: werkplaats van
term_studio_of: atelier van
term_circle_of: omgeving van
term_school_of: school van
term_follower_of: navolger van
term_pupil_of: leerling van
term_assistant_to: assistent van
term_associated_with: in verband gebracht met
term_height: hoogte
term_width: breedte
term_depth: diepte
term_diameter: diameter
term_length: lengte
term_thickness: dikte
term_weight: gewicht
term_size: maat
term_purchase: aankoop
term_gift: geschenk
term_donation: schenking
term_bequest: legaat
term_transfer: overdracht
term_inheritance: vererving
term_loan: bruikleen
term_theft: diefstal
term_looting: plundering
term_confiscation: confiscatie
term_restitution: teruggave
term_approximate: bij benadering
term_on_view: Te zien
term_not_on_view: Niet te zien
term_country: land
term_region: regio
term_province: provincie
term_municipality: gemeente
term_cultural_area: cultuurgebied

# The labels of fields, and the terms that Predella itself writes. Model-made translation.
field_title: Titel
field_alternative_titles: Weitere Titel
field_alternative_names: Weitere Namen
field_identifier: Inventarnummer
field_other_identifiers: Weitere Nummern
field_description: Beschreibung
field_content: Text
field_types: Art
field_genres: Genre
field_styles: Stil
field_makers: Urheber
field_unplaced_qualifiers: Gilt für mindestens einen davon
field_collectors: Gesammelt von
field_date: Datierung
field_made_in: Entstehungsort
field_techniques: Technik
field_materials: Material
field_medium: Material und Technik
field_dimensions: Maße
field_extent: Umfang
field_inscriptions: Inschriften
field_subjects: Themen
field_places: Orte
field_place: Ort
field_location: Verortung
field_coordinates: Koordinaten
field_culture: Kultur
field_period: Epoche
field_language: Sprache
field_collections: Sammlung
field_part_of: Teil von
field_parts: Teile
field_part: Umfasst
field_broader: Oberbegriff
field_member_of: Mitglied von
field_key_objects: Hauptwerke
field_item_type: Art der Stücke
field_item_genre: Genre der Stücke
field_item_format: Format der Stücke
field_owners: Eigentümer
field_current_custodian: Verwahrt von
field_current_permanent_custodian: Dauerhaft verwahrt von
field_current_location: Standort
field_current_permanent_location: Fester Standort
field_held_or_supported_by: Gehalten von
field_credit: Creditline
field_rights: Rechte
field_subject_to: Rechte
field_provenance: Provenienz
field_find_spot: Fundort
field_found_by: Gefunden oder gesammelt von
field_find_date: Fund- oder Sammeldatum
field_acquisition: Erwerbung
field_condition: Zustand
field_edition: Auflage
field_series: Serie
field_on_view: Präsentation
field_scientific_name: "Wissen\u00adschaftlicher Name"
field_taxonomy: Taxonomie
field_habitat: Lebensraum
field_exhibitions: Ausstellungen
field_literature: Literatur
field_notes: Anmerkungen
field_source: Quelle
field_media: Bilder und Aufnahmen
field_web_pages: Andernorts
field_same_as: Auch verzeichnet als
field_related: Verwandt
field_europeana_type: Europeana-Typ
field_europeana_rights: Rechte in Europeana
field_data_provider: Datengeber
field_birth_date: Geboren
field_birth_place: Geburtsort
field_death_date: Gestorben
field_death_place: Sterbeort
field_born: Geburt
field_died: Tod
field_founding_date: Gegründet
field_founding_place: Gründungsort
field_dissolution_date: Aufgelöst
field_dissolution_place: Aufgelöst in
field_formed_by: Gründung
field_dissolved_by: Auflösung
field_nationalities: Nationalität
field_occupations: Beruf
field_residence: Wohnort
field_contact_point: Kontakt
field_carried_out: Tätigkeit
field_participated_in: Beteiligt an
field_participant: Beteiligte
field_production: Herstellung
field_carried_out_by: Durch
field_influenced_by: Beeinflusst von
field_used_specific_object: Verwendet
field_used_for: Verwendet für
field_caused_by: Verursacht durch
field_during: Während
field_before: Vor
field_after: Nach
field_destroyed_by: Zerstörung
field_removed_by: Abtrennung
field_diminished: Entnommen aus
field_encountered_by: Fund
field_modified_by: Veränderung
field_attributed_by: Einschätzung
field_assigned_by: Erfasst
field_shows: Zeigt
field_carries: Trägt
field_digitally_shows: Zeigt
field_digitally_carries: Enthält
field_format: Format
field_object: Objekt
field_from: Von
field_to: An
field_price: Preis
field_paid_from: Bezahlt von
field_paid_to: Bezahlt an
field_establishes: Begründet
field_invalidates: Beendet
field_possessed_by: Inhaber
term_possibly: möglicherweise
term_probably: wahrscheinlich
term_attributed_to: 'zugeschrieben:'
term_formerly_attributed_to: 'früher zugeschrieben:'
term_after: nach
term_style_of: im Stil von
term_workshop_of: Werkstatt von
term_studio_of: Atelier von
term_circle_of: Umkreis von
term_school_of: Schule von
term_follower_of: Nachfolge von
term_pupil_of: Schüler von
term_assistant_to: Mitarbeiter von
term_associated_with: in Verbindung mit
term_height: Höhe
term_width: Breite
term_depth: Tiefe
term_diameter: Durchmesser
term_length: Länge
term_thickness: Dicke
term_weight: Gewicht
term_size: Größe
term_purchase: Kauf
term_gift: Geschenk
term_donation: Schenkung
term_bequest: Vermächtnis
term_transfer: Übertragung
term_inheritance: Erbschaft
term_loan: Leihgabe
term_theft: Diebstahl
term_looting: Plünderung
term_confiscation: Beschlagnahme
term_restitution: Restitution
term_approximate: ungefähr
term_on_view: Ausgestellt
term_not_on_view: Nicht ausgestellt
term_country: Land
term_region: Region
term_province: Provinz
term_municipality: Gemeinde
term_cultural_area: Kulturraum

# The labels of fields, and the terms that Predella itself writes. Model-made translation.
field_title: Titre
field_alternative_titles: Autres titres
field_alternative_names: Autres noms
field_identifier: Numéro d’inventaire
field_other_identifiers: Autres numéros
field_description: Description
field_content: Texte
field_types: Type
field_genres: Genre
field_styles: Style
field_makers: Auteur
field_unplaced_qualifiers: Vaut pour au moins l’un d’eux
field_collectors: Collectionneur
field_date: Date
field_made_in: Lieu de création
field_techniques: Technique
field_materials: Matériau
field_medium: Matière et technique
field_dimensions: Dimensions
field_extent: Étendue
field_inscriptions: Inscriptions
field_subjects: Sujets
field_places: Lieux
field_place: Lieu
field_location: Localisation
field_coordinates: Coordonnées
field_culture: Culture
field_period: Période
field_language: Langue
field_collections: Collection
field_part_of: Fait partie de
field_parts: Éléments
field_part: Comprend
field_broader: Terme générique
field_member_of: Membre de
field_key_objects: Pièces majeures
field_item_type: Type des pièces
field_item_genre: Genre des pièces
field_item_format: Format des pièces
field_owners: Propriétaire
field_current_custodian: Conservé par
field_current_permanent_custodian: Habituellement conservé par
field_current_location: Emplacement
field_current_permanent_location: Emplacement habituel
field_held_or_supported_by: Support ou contenant
field_credit: Crédit
field_rights: Droits
field_subject_to: Droits
field_provenance: Provenance
field_find_spot: Lieu de découverte
field_found_by: Trouvé ou collecté par
field_find_date: Date de découverte ou de collecte
field_acquisition: Acquisition
field_condition: État de conservation
field_edition: Édition
field_series: Série
field_on_view: Présentation
field_scientific_name: Nom scientifique
field_taxonomy: Taxonomie
field_habitat: Habitat
field_exhibitions: Expositions
field_literature: Bibliographie
field_notes: Notes
field_source: Source
field_media: Images et enregistrements
field_web_pages: Ailleurs
field_same_as: Autres identifiants
field_related: En lien
field_europeana_type: Type Europeana
field_europeana_rights: Droits dans Europeana
field_data_provider: Institution
field_birth_date: Naissance
field_birth_place: Lieu de naissance
field_death_date: Décès
field_death_place: Lieu de décès
field_born: Naissance
field_died: Décès
field_founding_date: Fondation
field_founding_place: Lieu de fondation
field_dissolution_date: Dissolution
field_dissolution_place: Lieu de dissolution
field_formed_by: Fondation
field_dissolved_by: Dissolution
field_nationalities: Nationalité
field_occupations: Métier
field_residence: Résidence
field_contact_point: Contact
field_carried_out: Activité
field_participated_in: A participé à
field_participant: Participants
field_production: Création
field_carried_out_by: Par
field_influenced_by: Influencé par
field_used_specific_object: À l’aide de
field_used_for: Utilisé pour
field_caused_by: Causé par
field_during: Pendant
field_before: Avant
field_after: Après
field_destroyed_by: Destruction
field_removed_by: Retrait
field_diminished: Retiré de
field_encountered_by: Découverte
field_modified_by: Modification
field_attributed_by: Appréciation
field_assigned_by: Relevé
field_shows: Représente
field_carries: Porte
field_digitally_shows: Représente
field_digitally_carries: Contient
field_format: Format
field_object: Objet
field_from: De
field_to: À
field_price: Prix
field_paid_from: Payé par
field_paid_to: Payé à
field_establishes: Établit
field_invalidates: Met fin à
field_possessed_by: Détenu par
term_possibly: peut-être
term_probably: probablement
term_attributed_to: attribué à
term_formerly_attributed_to: anciennement attribué à
term_after: d’après
term_style_of: style de
term_workshop_of: atelier de
term_studio_of: atelier de
term_circle_of: entourage de
term_school_of: école de
term_follower_of: suiveur de
term_pupil_of: élève de
term_assistant_to: assistant de
term_associated_with: en lien avec
term_height: hauteur
term_width: largeur
term_depth: profondeur
term_diameter: diamètre
term_length: longueur
term_thickness: épaisseur
term_weight: poids
term_size: taille
term_purchase: achat
term_gift: don
term_donation: donation
term_bequest: legs
term_transfer: transfert
term_inheritance: héritage
term_loan: prêt
term_theft: vol
term_looting: pillage
term_confiscation: confiscation
term_restitution: restitution
term_approximate: environ
term_on_view: Exposé
term_not_on_view: Non exposé
term_country: pays
term_region: région
term_province: province
term_municipality: commune
term_cultural_area: aire culturelle

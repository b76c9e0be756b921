# The labels of fields, and the terms that Predella itself writes.
field_title: Title
field_alternative_titles: Other titles
field_alternative_names: Other names
field_identifier: Object number
field_other_identifiers: Other numbers
field_description: Description
field_content: Text
field_types: Type
field_genres: Genre
field_styles: Style
field_makers: Maker
field_unplaced_qualifiers: Said of one or more of them
field_collectors: Collector
field_date: Date
field_made_in: Made in
field_techniques: Technique
field_materials: Material
field_medium: Medium
field_dimensions: Dimensions
field_extent: Extent
field_inscriptions: Inscriptions
field_subjects: Subjects
field_places: Places
field_place: Place
field_location: Location
field_coordinates: Coordinates
field_culture: Culture
field_period: Period
field_language: Language
field_collections: Collection
field_part_of: Part of
field_parts: Parts
field_part: Includes
field_broader: Broader term
field_member_of: Member of
field_key_objects: Key objects
field_item_type: Type of items
field_item_genre: Genre of items
field_item_format: Format of items
field_owners: Owner
field_current_custodian: In the care of
field_current_permanent_custodian: Usually in the care of
field_current_location: Where it is
field_current_permanent_location: Usual place
field_held_or_supported_by: Held by
field_credit: Credit
field_rights: Rights
field_subject_to: Rights
field_provenance: Provenance
field_find_spot: Find spot
field_found_by: Found or collected by
field_find_date: Found or collected
field_acquisition: Acquisition
field_condition: Condition
field_edition: Edition
field_series: Series
field_on_view: Display
field_scientific_name: Scientific name
field_taxonomy: Taxonomy
field_habitat: Habitat
field_exhibitions: Exhibitions
field_literature: Literature
field_notes: Notes
field_source: Source
field_media: Images and recordings
field_web_pages: Elsewhere
field_same_as: Also identified as
field_related: Related
field_europeana_type: Europeana type
field_europeana_rights: Rights in Europeana
field_data_provider: Held by
field_birth_date: Born
field_birth_place: Birthplace
field_death_date: Died
field_death_place: Place of death
field_born: Birth
field_died: Death
field_founding_date: Founded
field_founding_place: Founded in
field_dissolution_date: Ended
field_dissolution_place: Ended in
field_formed_by: Founding
field_dissolved_by: Ending
field_nationalities: Nationality
field_occupations: Occupation
field_residence: Residence
field_contact_point: Contact
field_carried_out: Activity
field_participated_in: Took part in
field_participant: Participants
field_production: Making
field_carried_out_by: By
field_influenced_by: Influenced by
field_used_specific_object: Using
field_used_for: Used for
field_caused_by: Caused by
field_during: During
field_before: Before
field_after: After
field_destroyed_by: Destruction
field_removed_by: Removal
field_diminished: Taken from
field_encountered_by: Found
field_modified_by: Alteration
field_attributed_by: Assessment
field_assigned_by: Recorded
field_shows: Shows
field_carries: Bears
field_digitally_shows: Shows
field_digitally_carries: Holds
field_format: Format
field_object: Object
field_from: From
field_to: To
field_price: Price
field_paid_from: Paid by
field_paid_to: Paid to
field_establishes: Establishes
field_invalidates: Ends
field_possessed_by: Held by
term_possibly: possibly
term_probably: probably
term_attributed_to: attributed to
term_formerly_attributed_to: formerly attributed to
term_after: after
term_style_of: style of
term_workshop_of: workshop of
term_studio_of: studio of
term_circle_of: circle of
term_school_of: school of
term_follower_of: follower of
term_pupil_of: pupil of
term_assistant_to: assistant to
term_associated_with: associated with
term_height: height
term_width: width
term_depth: depth
term_diameter: diameter
term_length: length
term_thickness: thickness
term_weight: weight
term_size: size
term_purchase: purchase
term_gift: gift
term_donation: donation
term_bequest: bequest
term_transfer: transfer
term_inheritance: inheritance
term_loan: loan
term_theft: theft
term_looting: looting
term_confiscation: confiscation
term_restitution: restitution
term_approximate: approximate
term_on_view: On view
term_not_on_view: Not on view
term_country: country
term_region: region
term_province: province
term_municipality: municipality
term_cultural_area: cultural area

# The terms that Predella itself writes. A field's English label is in its declaration.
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

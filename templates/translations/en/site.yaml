# Menus, headings and forms.
skip: Skip to content
menu: Main
directory: All sections
languages: Languages
search: Search
search_the_collection: Search the collection
published_by: Published by
dataset: Open data
all_objects: All objects
see_all: See all
explore: Explore {objects}
featured: From the collection
ways_in: Ways in
stories: Stories
in_stories: In stories
timeline: Timeline
timeline_lede: An object counts in every period that its date touches.
map: Map
places_here: '{count} places'
objects_one: '{count} object'
objects_other: '{count} objects'
thousands: ','
decimal: .
page: Page
pages: Pages
previous: Previous
next: Next
letters: By first letter
filter_these: Search and filter
list_objects: Objects
list_parts: Parts
breadcrumbs: Broader
list_within: Includes
list_handled: Owned or handled
list_related: Related
more_from: 'More:'
details: Details
cite: Cite this object
copy: Copy
copied: Copied
data: Data
data_licence: The data of this record may be used under
source_file: Source file
history: History
notice: Please note
about_notice: About this notice
not_found: Page not found
not_found_lede: There is nothing at this address. A search by title or number may find what you are looking for.
gone: No longer published
gone_lede: The record at this address has been withdrawn.
moved: This record has moved
moved_link: Go to its new address
gap: Gap in the known history
no_date: Date unknown
event_acquisition: change of ownership
event_custody: transfer of custody
event_move: move
event_encounter: find
enrichments: What others know
added_by: Contributed by
contribute: Add what you know
contribute_invitation: Can you tell us more about this object?
contribute_lede: After review, your contribution appears beside our own record, under your name.
contribute_no_script: This form needs JavaScript. You can also write to us.
contribute_object: Object
contribute_field: What is it about?
contribute_whole: The object as a whole
contribute_kind: What do you want to add?
contribute_text: A text
contribute_reference: A link to a term, person or place
contribute_date: A date
contribute_your_text: Your text
contribute_language_hint: A code such as en, nl or pt-br.
contribute_address: Its web address
contribute_address_hint: An address that starts with https://
contribute_label: Its name (optional)
contribute_date_hint: Write 1901, 1901-03-25, 1901? if unsure, or 1900/1905.
contribute_source: How do you know? (optional)
contribute_name: Your name (optional)
contribute_creator: A web page about you
contribute_creator_hint: Such as your site or profile. It is published with your contribution.
contribute_licence: Licence of your contribution
contribute_propose: Propose on {host}
contribute_paste: Copy this text. Then open GitLab, and paste it into the new file there.
contribute_open: Open GitLab in a new tab
contribute_download: Download to send by mail
contribute_mail: Send a downloaded file to
contribute_saved: The file has been downloaded. Please send it to us by mail.
contribute_too_long: This is too long to pass on directly, so it has been downloaded. Please send it to us by mail.
kinds_object: Objects
kind_object: Object
kinds_person: People
kind_person: Person
kinds_group: Groups
kind_group: Group
kinds_place: Places
kind_place: Place
kinds_concept: Terms
kind_concept: Term
kinds_set: Collections
kind_set: Collection
kinds_provenance: Provenance events
kind_provenance: Provenance event
kinds_event: Events
kind_event: Event
kinds_visual: Images
kind_visual: Image
kinds_text: Texts
kind_text: Text
kinds_digital: Digital files
kind_digital: Digital file
kinds_abstract: Works
kind_abstract: Work

# Menus, headings and forms. Model-made translation.
skip: Naar de inhoud
menu: Hoofdmenu
directory: Alle onderdelen
languages: Talen
search: Zoeken
search_the_collection: Zoek in de collectie
published_by: Uitgegeven door
dataset: Open data
all_objects: Alle objecten
see_all: Bekijk alles
explore: Ontdek {objects}
featured: Uit de collectie
ways_in: Ingangen
stories: Verhalen
in_stories: In verhalen
timeline: Tijdlijn
timeline_lede: Een object telt mee in elke periode die zijn datering raakt.
map: Kaart
places_here: '{count} plaatsen'
objects_one: '{count} object'
objects_other: '{count} objecten'
thousands: .
decimal: ','
page: Pagina
pages: Pagina’s
previous: Vorige
next: Volgende
letters: Op beginletter
filter_these: Zoeken en filteren
list_objects: Objecten
list_parts: Onderdelen
breadcrumbs: Bovenliggend
list_within: Omvat
list_handled: In bezit of beheer gehad
list_related: Verwant
more_from: 'Meer:'
details: Gegevens
cite: Dit object citeren
copy: Kopiëren
copied: Gekopieerd
data: Data
data_licence: De gegevens van dit record zijn te gebruiken onder
source_file: Bronbestand
history: Geschiedenis
notice: Let op
about_notice: Over deze melding
not_found: Pagina niet gevonden
not_found_lede: Op dit adres staat niets. Zoek op titel of nummer om te vinden wat u zoekt.
gone: Niet meer gepubliceerd
gone_lede: Het record op dit adres is ingetrokken.
moved: Dit record is verhuisd
moved_link: Naar het nieuwe adres
gap: Hiaat in de bekende geschiedenis
no_date: Datum onbekend
event_acquisition: eigendomsoverdracht
event_custody: overdracht van beheer
event_move: verplaatsing
event_encounter: vondst
enrichments: Wat anderen weten
added_by: Bijgedragen door
contribute: Deel wat u weet
contribute_invitation: Kunt u ons meer vertellen over dit object?
contribute_lede: Na beoordeling verschijnt uw bijdrage onder uw naam naast onze eigen beschrijving.
contribute_no_script: Dit formulier heeft JavaScript nodig. U kunt ons ook schrijven.
contribute_object: Object
contribute_field: Waar gaat het over?
contribute_whole: Het object als geheel
contribute_kind: Wat wilt u toevoegen?
contribute_text: Een tekst
contribute_reference: Een link naar een term, persoon of plaats
contribute_date: Een datering
contribute_your_text: Uw tekst
contribute_language_hint: Een code zoals nl, en of pt-br.
contribute_address: Het webadres
contribute_address_hint: Een adres dat begint met https://
contribute_label: De naam (optioneel)
contribute_date_hint: Schrijf 1901, 1901-03-25, 1901? bij twijfel, of 1900/1905.
contribute_source: Hoe weet u dit? (optioneel)
contribute_name: Uw naam (optioneel)
contribute_creator: Een webpagina over u
contribute_creator_hint: Zoals uw site of profiel. Dit wordt bij uw bijdrage gepubliceerd.
contribute_licence: Licentie van uw bijdrage
contribute_propose: Voorstellen op {host}
contribute_paste: Kopieer deze tekst. Open daarna GitLab en plak hem daar in het nieuwe bestand.
contribute_open: GitLab openen in een nieuw tabblad
contribute_download: Downloaden om te mailen
contribute_mail: Stuur een gedownload bestand naar
contribute_saved: Het bestand is gedownload. Stuur het ons per e-mail.
contribute_too_long: Dit is te lang om direct door te geven en is daarom gedownload. Stuur het ons per e-mail.
kinds_object: Objecten
kind_object: Object
kinds_person: Personen
kind_person: Persoon
kinds_group: Groepen
kind_group: Groep
kinds_place: Plaatsen
kind_place: Plaats
kinds_concept: Termen
kind_concept: Term
kinds_set: Collecties
kind_set: Collectie
kinds_provenance: Herkomstgebeurtenissen
kind_provenance: Herkomstgebeurtenis
kinds_event: Gebeurtenissen
kind_event: Gebeurtenis
kinds_visual: Voorstellingen
kind_visual: Voorstelling
kinds_text: Teksten
kind_text: Tekst
kinds_digital: Digitale bestanden
kind_digital: Digitaal bestand
kinds_abstract: Werken
kind_abstract: Werk

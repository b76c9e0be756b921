# Menus, headings and forms. Model-made translation.
skip: Zum Inhalt
menu: Hauptmenü
directory: Alle Bereiche
languages: Sprachen
search: Suche
search_the_collection: Sammlung durchsuchen
published_by: Herausgegeben von
dataset: Offene Daten
all_objects: Alle Objekte
see_all: Alle ansehen
explore: '{objects} entdecken'
featured: Aus der Sammlung
ways_in: Zugänge
stories: Geschichten
in_stories: In Geschichten
timeline: Zeitleiste
timeline_lede: Ein Objekt zählt in jedem Zeitraum, den seine Datierung berührt.
map: Karte
places_here: '{count} Orte'
objects_one: '{count} Objekt'
objects_other: '{count} Objekte'
thousands: .
decimal: ','
page: Seite
pages: Seiten
previous: Zurück
next: Weiter
letters: Nach Anfangsbuchstaben
filter_these: Suchen und filtern
list_objects: Objekte
list_parts: Teile
breadcrumbs: Übergeordnet
list_within: Umfasst
list_handled: In Besitz oder Obhut gehabt
list_related: Verwandt
more_from: 'Mehr:'
details: Angaben
cite: Dieses Objekt zitieren
copy: Kopieren
copied: Kopiert
data: Daten
data_licence: Die Daten dieses Eintrags stehen unter
source_file: Quelldatei
history: Verlauf
notice: Hinweis
about_notice: Über diesen Hinweis
not_found: Seite nicht gefunden
not_found_lede: Unter dieser Adresse gibt es nichts. Suchen Sie nach Titel oder Nummer.
gone: Nicht mehr veröffentlicht
gone_lede: Der Eintrag unter dieser Adresse wurde zurückgezogen.
moved: Dieser Eintrag ist umgezogen
moved_link: Zur neuen Adresse
gap: Lücke in der bekannten Geschichte
no_date: Datum unbekannt
event_acquisition: Eigentumswechsel
event_custody: Besitzwechsel
event_move: Verbringung
event_encounter: Fund
enrichments: Was andere wissen
added_by: Beigetragen von
contribute: Ergänzen Sie Ihr Wissen
contribute_invitation: Können Sie uns mehr zu diesem Objekt sagen?
contribute_lede: Nach einer Prüfung erscheint Ihr Beitrag unter Ihrem Namen neben unseren Angaben.
contribute_no_script: Dieses Formular braucht JavaScript. Sie können uns auch schreiben.
contribute_object: Objekt
contribute_field: Worum geht es?
contribute_whole: Das Objekt als Ganzes
contribute_kind: Was möchten Sie ergänzen?
contribute_text: Einen Text
contribute_reference: Einen Link zu Begriff, Person oder Ort
contribute_date: Eine Datierung
contribute_your_text: Ihr Text
contribute_language_hint: Ein Kürzel wie de, en oder pt-br.
contribute_address: Die Webadresse
contribute_address_hint: Eine Adresse, die mit https:// beginnt
contribute_label: Der Name (freiwillig)
contribute_date_hint: Schreiben Sie 1901, 1901-03-25, 1901? bei Zweifel oder 1900/1905.
contribute_source: Woher wissen Sie das? (freiwillig)
contribute_name: Ihr Name (freiwillig)
contribute_creator: Eine Webseite über Sie
contribute_creator_hint: Etwa Ihre Website oder Ihr Profil. Sie wird mit dem Beitrag veröffentlicht.
contribute_licence: Lizenz Ihres Beitrags
contribute_propose: Auf {host} vorschlagen
contribute_paste: Kopieren Sie diesen Text. Öffnen Sie dann GitLab und fügen Sie ihn dort in die neue Datei ein.
contribute_open: GitLab in einem neuen Tab öffnen
contribute_download: Herunterladen und mailen
contribute_mail: Senden Sie die Datei an
contribute_saved: Die Datei wurde heruntergeladen. Bitte senden Sie sie uns per E-Mail.
contribute_too_long: Der Text ist zu lang zum Weiterreichen und wurde heruntergeladen. Bitte senden Sie ihn uns per E-Mail.
kinds_object: Objekte
kind_object: Objekt
kinds_person: Personen
kind_person: Person
kinds_group: Gruppen
kind_group: Gruppe
kinds_place: Orte
kind_place: Ort
kinds_concept: Begriffe
kind_concept: Begriff
kinds_set: Sammlungen
kind_set: Sammlung
kinds_provenance: Provenienzereignisse
kind_provenance: Provenienzereignis
kinds_event: Ereignisse
kind_event: Ereignis
kinds_visual: Darstellungen
kind_visual: Darstellung
kinds_text: Texte
kind_text: Text
kinds_digital: Digitale Dateien
kind_digital: Digitale Datei
kinds_abstract: Werke
kind_abstract: Werk

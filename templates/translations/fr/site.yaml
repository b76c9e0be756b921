# Menus, headings and forms. Model-made translation.
skip: Aller au contenu
menu: Menu principal
directory: Toutes les rubriques
languages: Langues
search: Recherche
search_the_collection: Chercher dans la collection
published_by: Publié par
dataset: Données ouvertes
all_objects: Tous les objets
see_all: Tout voir
explore: Découvrir {objects}
featured: Dans la collection
ways_in: Parcourir
stories: Récits
in_stories: Dans les récits
timeline: Chronologie
timeline_lede: Un objet compte dans chaque période que touche sa datation.
map: Carte
places_here: '{count} lieux'
objects_one: '{count} objet'
objects_other: '{count} objets'
thousands:  
decimal: ','
page: Page
pages: Pages
previous: Précédente
next: Suivante
letters: Par initiale
filter_these: Chercher et filtrer
list_objects: Objets
list_parts: Éléments
breadcrumbs: Niveaux supérieurs
list_within: Comprend
list_handled: Objets possédés ou détenus
list_related: En lien
more_from: 'Voir aussi :'
details: Détails
cite: Citer cet objet
copy: Copier
copied: Copié
data: Données
data_licence: Les données de cette notice sont sous
source_file: Fichier source
history: Historique
notice: Avertissement
about_notice: À propos de cet avis
not_found: Page introuvable
not_found_lede: Il n’y a rien à cette adresse. Essayez une recherche par titre ou par numéro.
gone: Notice retirée
gone_lede: La notice qui se trouvait à cette adresse a été retirée.
moved: Cette notice a changé d’adresse
moved_link: Aller à la nouvelle adresse
gap: Lacune dans l’historique connu
no_date: Date inconnue
event_acquisition: changement de propriétaire
event_custody: transfert de garde
event_move: déplacement
event_encounter: découverte
enrichments: Ce que d’autres savent
added_by: Contribution de
contribute: Ajoutez ce que vous savez
contribute_invitation: Pouvez-vous nous en dire plus sur cet objet ?
contribute_lede: Après relecture, votre contribution paraîtra sous votre nom à côté de notre notice.
contribute_no_script: Ce formulaire a besoin de JavaScript. Vous pouvez aussi nous écrire.
contribute_object: Objet
contribute_field: Sur quoi porte-t-elle ?
contribute_whole: L’objet dans son ensemble
contribute_kind: Que voulez-vous ajouter ?
contribute_text: Un texte
contribute_reference: Un lien vers un terme, une personne ou un lieu
contribute_date: Une date
contribute_your_text: Votre texte
contribute_language_hint: Un code tel que fr, en ou pt-br.
contribute_address: Son adresse web
contribute_address_hint: Une adresse qui commence par https://
contribute_label: Son nom (facultatif)
contribute_date_hint: Écrivez 1901, 1901-03-25, 1901? en cas de doute, ou 1900/1905.
contribute_source: D’où le tenez-vous ? (facultatif)
contribute_name: Votre nom (facultatif)
contribute_creator: Une page web vous concernant
contribute_creator_hint: Votre site ou profil, par exemple. Elle sera publiée avec votre contribution.
contribute_licence: Licence de votre contribution
contribute_propose: Proposer sur {host}
contribute_paste: Copiez ce texte. Ouvrez ensuite GitLab et collez-le dans le nouveau fichier.
contribute_open: Ouvrir GitLab dans un nouvel onglet
contribute_download: Télécharger pour l’envoyer
contribute_mail: Envoyez le fichier téléchargé à
contribute_saved: Le fichier est téléchargé. Envoyez-le-nous par courriel.
contribute_too_long: 'Ce texte est trop long pour être transmis directement : il a été téléchargé. Envoyez-le-nous par courriel.'
kinds_object: Objets
kind_object: Objet
kinds_person: Personnes
kind_person: Personne
kinds_group: Groupes
kind_group: Groupe
kinds_place: Lieux
kind_place: Lieu
kinds_concept: Termes
kind_concept: Terme
kinds_set: Collections
kind_set: Collection
kinds_provenance: Événements de provenance
kind_provenance: Événement de provenance
kinds_event: Événements
kind_event: Événement
kinds_visual: Représentations
kind_visual: Représentation
kinds_text: Textes
kind_text: Texte
kinds_digital: Fichiers numériques
kind_digital: Fichier numérique
kinds_abstract: Œuvres
kind_abstract: Œuvre

# The seller and the buyer of one lot stand on separate rows.
id: id_appvente
merge_rows: true
constants:
  method: purchase
columns:
  id_objet: object
  vente_nom: name
  vente_date: date
  vente_ville: place
  vente_vendeur: from
  vente_acheteur: to
  ventes_prix_francs: price
  url_vente: web_pages

"""Words in the names of files and folders, in the five languages. The lists are model-made."""


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


# The side that should stand for the object.
FRONT = _words("""
    front recto obverse obv r main primary overall voor voorkant voorzijde vorne vorderseite vs
    face avers anverso frente frontal
""")

# A smaller copy of a picture.
SMALL = _words("""
    thumb thumbs thumbnail thumbnails th tn small sm medium preview previews web lowres low lo
    klein miniature miniatures vignette vignettes miniatura miniaturas
""")

# These tell copies of one picture apart, and not views of an object.
COPY = SMALL | _words("""
    large full hires high hi res master masters original originals originelen originale originaux
    originales access raw jpg jpgs jpeg jpegs tif tifs tiff tiffs png
""")

VIEW = FRONT | COPY | _words("""
    back verso reverse rev v side left right top bottom base inside outside interior exterior
    open closed detail details view page p mark label signature frame framed unframed profile
    achter achterkant achterzijde zijkant links rechts boven onder onderkant pagina
    hinten rückseite rueckseite rs seite oben unten innen ansicht
    dos revers côté cote gauche droite dessus dessous détail vue
    reverso dorso lado izquierda derecha arriba abajo detalle vista página
""")  # fmt: skip

# Folders that say nothing of whose a file is.
GENERAL = COPY | _words("""
    content media data files object objects item items collection img image images photo photos
    photograph photographs picture pictures scans pdf pdfs audio video
    foto fotos s afbeeldingen beelden objecten collectie bilder objekte sammlung objets
    imágenes imagenes objetos colección coleccion
""")  # fmt: skip

# What a museum keeps to itself.
PRIVATE = _words("""
    private internal confidential restricted embargo embargoed unpublished nonpublic draft drafts
    not invoice invoices receipt receipts valuation appraisal insurance deed contract
    correspondence condition damage storage donor paperwork
    privé prive intern vertrouwelijk niet factuur taxatie verzekering conditie schade
    privat vertraulich gesperrt nicht rechnung versicherung zustand schaden
    interne confidentiel facture assurance constat
    privado interno confidencial factura tasación tasacion
""")

# In a file's own name, these tell a scan of the museum's papers from a view of the object.
PAPERWORK = _words("""
    form forms accession acquisition register ledger worksheet agreement loan report permit release
    provenance email memo indexcard
    dossier aanwinst verwerving bruikleen correspondentie
    erwerb erwerbung zugang inventarbuch eingangsbuch korrespondenz quittung beleg gutachten
    fiche formulaire registre contrat convention acte courrier
    ficha formulario expediente registro contrato acta recibo informe
""")
PAPERWORK_ENDINGS = (
    *("akte", "formulier", "formular", "overeenkomst", "vertrag", "urkunde", "rapport", "bericht"),
    *("protokoll", "rechnung", "factuur", "schenking", "schenkung", "donation", "donación"),
    *("karteikarte", "inventarkarte", "inventariskaart", "steekkaart", "objectkaart"),
    *("index card", "catalog card", "catalogue card", "record card", "object card"),
)

"""The words of column headers in English, Dutch, German, French and Spanish, by their senses.

The lists are model-made. Words are written in lower case without accents, and phrases without
spaces. Plurals and compounds need no entry. A word may stand under several senses: the other words
of a header then decide, in `rules`.
"""

# These say nothing by themselves.
STOP_WORDS = """
    do of the a an and or in on at for by as is was has with per van de het een voor bij der die das
    des dem den und oder im zum zur vom fur le la les l d du au aux et ou un une el los las del y o
    e para por en s op auf ne am
"""

# A word that stands for several.
ABBREVIATIONS = {
    "acno": "accession number",
    "acqd": "acquired",
    "dob": "birth date",
    "dod": "death date",
    "yob": "birth year",
    "yod": "death year",
    "legit": "collector",
    "recordedby": "collector",
    "eventdate": "event date",
    "lifedates": "life dates",
    "lifespan": "life dates",
    "leefjaren": "life dates",
    "lebensdaten": "life dates",
    "birthplace": "birth place",
    "hxw": "dimensions",
    "hxwxd": "dimensions",
    "hxb": "dimensions",
    "hxbxt": "dimensions",
    "hxbxd": "dimensions",
    "lxwxh": "dimensions",
    "daterange": "date",
    "timespan": "date",
    "lastmodified": "modified",
    "fundort": "findspot",
    "donatedby": "donor",
    "givenby": "donor",
    "acquiredfrom": "donor",
    "receivedfrom": "donor",
    "madeby": "maker",
    "madein": "made place",
    "wheremade": "made place",
    "whenmade": "made date",
    "todate": "end date",
    "fromdate": "start date",
    "extentandmedium": "extent",
    "medioyextension": "extent",
    "accessconditions": "rights",
    "conditionsofaccess": "rights",
    "reproductionconditions": "rights",
    "conditionsofuse": "rights",
    "conditionsdacces": "rights",
    "condicionesdeacceso": "rights",
    "condicionesdereproduccion": "rights",
    "nameaccesspoints": "subject",
    "nutzungsbedingungen": "rights",
    "mediatype": "type",
    "linkedagent": "maker",
    "profundo": "depth",
    "copyrightnotice": "rights",
    "takenby": "photographer",
    "photographedby": "photographer",
    "designedby": "designer",
    "manufacturedby": "manufacturer",
    "publishedby": "publisher",
    "printedby": "printer",
    "paintedby": "painter",
    "engravedby": "engraver",
    "writtenby": "author",
    "datephotographed": "photo date",
    "makersmark": "mark",
    "makersmarks": "mark",
    "subjectterms": "subject",
    "contentconcept": "subject",
    "bildnachweis": "image credit",
    "fotonachweis": "image credit",
    "physicalcharacteristics": "physical description",
    "gallerylabel": "labeltext",
    "catalogueraisonne": "bibliography",
    "rightsandreproduction": "rights",
    "rightsandreproductions": "rights",
    "webaddress": "url",
    "internetadresse": "url",
    "datelastmodified": "modified",
    "mimetype": "format",
    "eventdates": "date",
    "eventstartdates": "start date",
    "eventenddates": "end date",
    "eventactors": "maker",
    "eventtypes": "system code",
    "eventactorhistories": "maker biography",
    "levelofdescription": "type",
    "niveaudedescription": "type",
    "niveldedescripcion": "type",
    "verzeichnungsstufe": "type",
    "earlydate": "start date",
    "latedate": "end date",
    "productiontime": "production date",
    "simplename": "object name",
    "pubreferences": "bibliography",
    "searchterms": "subject",
    "precisionssurlauteur": "maker biography",
    "othernames": "other title",
    "dimenciones": "dimensions",
}

# Whose fact a column is.
_OWNERS = {
    "object": """object obj item work artwork art artefact artifact specimen piece resource asset
        entity cho voorwerp werk stuk kunstwerk objekt gegenstand stuck exponat objet oeuvre bien
        objeto obra pieza ejemplar ouvrage document documento dokument artikel""",
    "maker": """maker creator artist author constituent producer agent craftsman vervaardiger
        kunstenaar auteur schrijver kunstler kunstlerin hersteller urheber verfasser autor autorin
        schopfer artiste createur autr autora autoria artista creador artifice productor""",
    # A maker whose header also says what they did.
    "craft": """designer manufacturer printer printmaker publisher engraver etcher lithographer
        painter sculptor potter illustrator architect foundry draughtsman draftsman calligrapher
        cartographer composer editor translator contributor medallist silversmith goldsmith weaver
        factory manufactory ontwerper fabrikant drukker uitgever graveur schilder tekenaar
        prentmaker beeldhouwer entwerfer drucker verleger verlag herausgeber maler stecher zeichner
        bildhauer medailleur manufaktur fabricant imprimeur editeur peintre dessinateur sculpteur
        contributeur disenador fabricante impresor editorial grabador pintor escultor colaborador
        interviewee interviewer facteur luthier""",
    "photographer": """photographer fotograaf fotograf fotografin photograph photographe fotografo
        fotografa""",
    "contributor": "contributor contributeur colaborador",
    "attribution": "attribution attributed toeschrijving zuschreibung atribucion",
    "person": """person people persoon personen personne persona personal corporate organisation
        organization korperschaft actor akteur""",
    "sitter": "sitter portrayed geportretteerde dargestellter dargestellte modele retratado",
    "depicted": """depicted depict depiction represented shown pictured associated content afgebeeld
        afgebeelde voorstelling voorgesteld voorgestelde inhoud abgebildet abgebildete abgebildeter
        dargestellt dargestellte dargestellter darstellung motiv represente representee
        representation representado representada mentioned mencionado mencionada erwahnt erwahnte
        erwahnter erwahntes genoemd genoemde association associatie bezug""",
    "image": """image img photo photograph picture pic scan jpg jpeg tif tiff png thumbnail thumb
        preview reproduction repro multimedia media afbeelding foto beeld reproductie bild abbildung
        vorschau photographie vignette visuel illustration imagen fotografia miniatura""",
    "digital": """digital digitized digitised digitization digitisation digitaal digitalisat
        numerique""",
    "holder": """repository institution museum holding holder owner keeper custodian provider
        library archive archiv archief instelling bewaarplaats eigenaar einrichtung eigentumer
        besitzer aufbewahrung conservation musee etablissement proprietaire institucion museo
        propietario conserv""",
    "owner": "owner eigenaar eigentumer besitzer proprietaire propietario",
    "parent": "parent broader ispartof partof ouder ubergeordnet padre",
    "part_of": "ispartof partof",
    "series": """series serie portfolio reeks reihe folge periodical newspaper tijdschrift
        zeitschrift""",
}

# What happened.
_EVENTS = {
    "making": """production produced made making creation create manufacture manufactured
        fabrication execution executed taken issued origin originated printed vervaardiging
        vervaardigd productie creatie opname herstellung hergestellt entstehung fertigung aufnahme
        erscheinung realisation exe edition produccion creacion fabricacion realizacion ejecucion
        elaboracion origen origine publication published publicatie uitgave publicacion edicion verv
        minting minted prage""",
    # Of the object, or of its record.
    "created": "created create creation aangemaakt erstellt cree creado",
    "recording": "aufnahme opname",  # of a picture, or in the inventory
    "original": "original origineel originele originale",
    "publication": "publication publicatie publikation publicacion",
    "origin": "origin origine origen oorsprong herkunft",
    "mint": "mint muntplaats munzstatte pragestatte ceca",
    "event": "event gebeurtenis ereignis evenement evento",
    "birth": "birth born geboorte geboren geb geburt naissance nacimiento nacido",
    "death": """death died overlijden overleden sterf gest gestorben sterbe tod todes deces mort
        muerte fallecimiento defuncion""",
    "life": "life leven leben vie vida",
    "acquisition": """acquisition acquired acq acqu accession accessioned verwerving verworven
        aanwinst erwerb erwerbung erworben zugang acquis adquisicion ingreso""",
    "accession": "accession aanwinst zugang",
    "find": """find found finding discovery discovered excavation excavated vondst vind opgraving
        fund ausgrabung grabung decouverte fouille hallazgo descubrimiento excavacion""",
    "collecting": """collected collecting collection verzamel verzameld sammel recolte collecte
        colecta recoleccion""",
    "modified": """modified modification updated update edited changed wijziging gewijzigd mutatie
        geandert anderung modifie modificacion modificado actualizacion maj miseajour
        lastupdated""",
    "finder": """finder collector excavator vinder verzamelaar sammler collecteur recolteur
        inventeur decouvreur colector recolector""",
    "determiner": "determiner determinavit typestatus",
    "type_status": "typestatus",
    "exhibition": "exhibition exhibited expo tentoonstelling ausstellung exposition exposicion",
}

# What is said.
_FACTS = {
    "id": "id uuid guid uid key sleutel schlussel cle clave",
    "system_id": "priref irn pid uuid guid nid systemid uniquekey uid mkey",
    "system": """record system internal database db legacy unique node post occurrence contentdm
        dmrecord datensatz notice fiche registro ficha laufende lfd entry cdm""",
    "number": "number no nr num nbr nummer numero nro",
    "identifier": "identifier identificatie identifikator identifiant identificador kennung",
    "inventory": "inventory inv invent accno inventaris inventar inventaire inventario",
    "register": """accession acc catalogue catalog cat registration reg museum katalog catalogo
        registro registratie catalogus""",
    "local": "local lokaal lokal",
    "reference": """reference ref shelfmark callnumber classmark signatur signatuur cote signatura
        referencia referentie referenz""",
    "index": "index idx volgnummer serial sequence seq secuencia",
    "code": "code codigo cod",
    "name": "name naam namen nom nombre",
    "title": "title titel titre titr titulo intitule heading headline",
    "label": "label etiket etiquette etiqueta",
    "alternative": """alternative alternate alt other old former previous foreign translated variant
        secondary additional sub subtitle synonym andere ander oud oude alternatief alternatieve
        overige alte alter weitere alternativ unter fruhere autre ancien ancienne otro otra anterior
        antiguo native vernacular translation""",
    "date": """date dated dating dt when datum daten datering datierung zeit datation fecha datacion
        cronologia millesime dat""",
    "year": "year yr yyyy jaar jaartal jahr annee ano anio",
    "month": "month mm maand monat mois mes",
    "day": "day dd dag tag jour dia",
    "start": """start begin beginning from earliest early first min lower notbefore van vanaf
        vroegste anfang beginn von ab fruhestens debut inicio inicial desde""",
    "end": """end ending to until latest late last max upper notafter eind einde tot laatste ende
        bis spatestens fin final hasta""",
    "approximate": "approximate approx circa estimated ongeveer ungefahr approximatif aproximada",
    "period": """period era dynasty reign epoch century temporal chronology timeperiod periode
        tijdperk tijdvak eeuw dynastie epoche zeitraum zeitstellung jahrhundert epoque siecle peri
        periodo epoca siglo dinastia""",
    "place": """place where geography geographic geographical geo placename plaats geografisch
        geografie ort lieu geographique lugar geografico localidad geogr geografische geografischer
        geographischer geografica""",
    "geography": "geography geo geographic",
    "current": "current present huidige aktuell aktueller actuel actuelle actual",
    "location": "location loc locatie lokatie localisation localizacion",
    "spatial": "spatial coverage dekking couverture cobertura",
    "country": "country nation land pays pais",
    "region": """region subregion area district regio streek gebiet comarca continent werelddeel
        kontinent continente""",
    "province": """province state county stateprovince provincie bundesland kreis landkreis kanton
        departement dpt provincia departamento""",
    "city": """city town village municipality parish stad gemeente dorp stadt gemeinde ville commune
        ciudad municipio localidad""",
    "locality": "locality provenience localite localidad",
    "precise": "verbatim specific exact precise especifico especifica exacto precis genauer exacte",
    "site": "site yacimiento sitio",
    "exact_spot": """findspot findplace findsite findlocation locus locale lieudit trench grid
        gridref ngr easting northing utm vindplaats fundstelle fundplatz flur parzelle parcelle
        fieldname flurname veldnaam toponiem paraje whatwords""",
    "latitude": "latitude lat breedtegraad breitengrad latitud",
    "longitude": "longitude lon lng long lengtegraad langengrad longitud",
    "coordinates": "coordinate coord geoloc gps wkt latlong coordinaten koordinate coordonnee",
    "type": """type kind form worktype soort typ art bezeichnung gattung denomination designation
        deno typologie tipo tipologia denominacion appellation benaming""",
    "designation": "bezeichnung designation denomination denominacion appellation benaming",
    "class": """classification class category subcategory nomenclature classificatie categorie
        rubriek kategorie klassifikation sachgruppe sachbegriff domaine domn clasificacion categoria
        lexicon objectclass""",
    "genre": "genre genero",
    "style": "style movement school stijl stroming stil schule ecole mouvement estilo escuela",
    "material": """material fabric support materiaal materialien werkstoff materiau materiaux
        matiere materia soporte drager composition preparation""",
    "technique": "technique process techniek technik procede tech tecnica",
    "medium": "medium media medio",
    "physical": "physical phys fysieke fysiek physische physique fisica",
    "dimensions": """dimension dim dims measurement measure size afmeting maat maten mass masse
        abmessung grosse mesure taille medida tamano""",
    "format": "format formaat formato",
    "extent": """extent duration pages pagination folios omvang duur umfang dauer seiten duree
        extension duracion paginas""",
    "unit": "unit eenheid einheit unite unidad",
    "part": """frame framed unframed sheet image plate mount overall base support paper canvas lijst
        blad rahmen blatt bild platte cadre feuille marco hoja""",
    "amount": "value waarde wert valeur valor",
    "description": """description descr desc abstract summary synopsis scopeandcontent scopecontent
        narrative labeltext walltext webtext chat beschrijving omschrijving samenvatting
        beschreibung inhalt zusammenfassung descriptif resume descripcion resumen contenido
        alcanceycontenido descrip story""",
    "caption": "caption bijschrift onderschrift bildunterschrift legende leyenda",
    "note": """note remark comment annotation observation memo opmerking notitie toelichting
        bijzonderheden bemerkung anmerkung notiz kommentar remarque commentaire comm nota
        observacion comentario""",
    "keyword": """keyword tag trefwoord schlagwort schlagworter stichwort motcle motscles
        palabraclave palabrasclave etiqueta""",
    "group": "group groep gruppe groupe grupo",
    "use": "use usage reuse terms gebruik nutzung utilisation uso",
    "display": "display text string txt verbal verbatim statement weergave anzeige",
    "shown": "display",
    "subject": """subject keyword tag topic theme iconography trefwoord onderwerp thema motief
        hoofdmotief iconografie schlagwort schlagworter stichwort ikonographie sujet motcle motscles
        iconographie tema materias palabraclave palabrasclave descriptor iconografia descripteur
        motif verschlagwortung""",
    "inscription": """inscription inscribed signed signature marking mark watermark opschrift
        inscriptie gesigneerd signatuur merk inschrift beschriftung aufschrift signiert signatur
        marque inscripcion firma marca""",
    "credit": "credit creditline acknowledgement acknowledgment mention credito",
    "rights": "rights right copyright rechten auteursrecht rechte urheberrecht droit derecho recht",
    "licence": "license licence rightsstatement licentie lizenz licencia",
    "public_domain": "publicdomain publiekdomein gemeinfrei domainepublic dominiopublico",
    "provenance": """provenance ownership custodial archivalhistory herkomst provenienz historique
        procedencia anciennesappartenances ancienneappartenance""",
    "history": "history hist geschiedenis geschichte histoire historia",
    "method": "method mode manner means wijze methode art weise modo forma metodo",
    "collection": """collection department dept fonds subcollection collectie deelcollectie afdeling
        sammlung sammlungsbereich abteilung bestand departement coleccion fondo departamento section
        dataset bereich""",
    "culture": "culture cultural cultuur kultur cultura civilisation civilization",
    "cultural_area": "culturearea culturalarea cultuurgebied kulturraum",
    "level": "level nivel niveau stufe",
    "basis": "basisofrecord",
    "language": "language lang taal sprache langue idioma lengua",
    "bibliography": """bibliography references literature bibliographic literatuur bibliografie
        literatur bibliographie bibliografia publications werkverzeichnis""",
    "edition": "edition oplage auflage tirage edicion",
    "on_view": """onview ondisplay onpublicview onpublicdisplay onshow opzaal tezien ausgestellt
        expose expuesto""",
    "source": "source bron quelle fuente",
    "relation": "relation",
    "url": """url link href web www website webpage homepage permalink beeldbank shownat isshownat
        page pagina webseite lien enlace""",
    "permalink": "permalink",
    "uri": "uri purl handle ark doi persistent wikidata pid",
    "file": "file filename path bestand bestandsnaam datei dateiname fichier archivo",
    "large": "large full high hires master zoom original groot gross grand grande print fullsize",
    "small": "small thumbnail thumb preview low klein vorschau vignette petit miniatura",
    "view": """front back recto verso detail side obverse reverse additional other alternate
        voorkant achterkant voorzijde keerzijde vorderseite ruckseite avers revers anverso
        reverso""",
    "iiif": "iiif",
    "manifest": "manifest",
    "alt": "alt alttext",
    "transcript": "transcript transcription transcriptie transkription transcripcion",
    "role": "role function rol functie rolle funktion fonction funcion",
    "qualifier": """qualifier qualif qualification precision prec certainty kwalificatie precisie
        zusatz calificador""",
    "prefix": "prefix",
    "suffix": "suffix",
    "nationality": "nationality nationaliteit nationalitat nationalite nacionalidad",
    "biography": "bio biography biographical biografie biographie biografia",
    "sort": "sort alpha alphasort inverted sorteer sortier tri",
    "first_name": "firstname givenname forename voornaam vorname prenom",
    "last_name": """lastname surname familyname achternaam nachname familienname nomdefamille
        apellido""",
    "authority": "ulan viaf gnd rkd wikidata isni authority",
    "vocabulary": "aat tgn geonames iconclass",
    "person_authority": "ulan viaf gnd rkd isni",
    "family": "family familie famille familia phylum",
    "genus": "genus genre genero gattung geslacht",
    "species": "genus species espece especie specificepithet epithet spp",
    "scientific": """scientific latin taxon binomial wetenschappelijke latijnse wissenschaftlicher
        lateinischer scientifique cientifico""",
    "taxon": """kingdom phylum order family genus subfamily species taxonomy familie geslacht
        ordnung famille ordre espece familia orden especie class classe clase klasse genre genero
        gattung art soort reino filo regne suborder superfamily subclass tribe""",
    "vernacular": "vernacular common vernaculaire vulgar comun",
    "habitat": "habitat biotope biotoop biotop lebensraum",
    "public": """public publish published publishable publication online visible visibility approved
        released live show openbaar publiek publiceren gepubliceerd publicatie zichtbaar offentlich
        veroffentlicht veroffentlichen veroffentlichung freigabe freigegeben sichtbar publie publiee
        publier publiable diffusion diffusable diffuser publico publicado publicar publicacion tonen
        weergeven anzeigen enligne afficher mostrar difusion opac""",
    "gate": "internet portal access cleared include included",
    "export": "export exported exporteren exportieren exporter exportar",
    "hidden": """private hidden hide draft suppress suppressed restricted confidential embargo
        embargoed unpublished sensitive secret nagpra internal prive verborgen vertrouwelijk geheim
        privat gesperrt vertraulich entwurf intern confidentiel brouillon masque privado oculto
        borrador confidencial exclude excluded withhold sacred deleted deaccessioned
        verbergen verwijderd afgestoten sperrvermerk sperre ausblenden geloscht masquer supprime
        ocultar reservado eliminado""",
    "not": "not non dont never niet nicht pas no",
    "status": "status state access toegang zugriff statut etat acces estado acceso zugang",
    "flag": "flag yn ok can may ready internet password nopassword sur",
    "only": "only from alleen nur seulement uniquement solo",
}

# What a museum keeps to itself. Each of these senses is explained in `privacy`.
_PRIVATE = {
    "storage": """storage store stored storeroom shelf shelving rack bay bin drawer cabinet vault
        crate tray aisle room building warehouse barcode homelocation permanentlocation
        normallocation depot standplaats magazijn opslag kast plank doos stelling standort lagerort
        lager magazin regal schrank raum emplacement reserve rayon etagere rangement stockage
        ubicacion deposito almacen estante topografica physicalobjectname physicalobjectlocation
        physicalobjecttype kept box container packing packaging abode homeloc temploc permloc
        verpakking bewaard platz verpackung karton emballage conditionnement boite embalaje caja
        sala""",
    "money": """valuation valued price cost paid appraisal appraised appraiser insurance insured
        worth estimate fee currency invoice prijs taxatie verzekering verzekerd verzekerde bedrag
        preis kosten versicherung schatzung prix cout assurance estimation montant precio coste
        costo seguro avaluo tasacion valoracion schatzwert zeitwert kaufpreis curvalue""",
    "staff": """staff cataloguer cataloger registrar curator user username operator recorder
        inputter identifiedby medewerker invoerder registrator beschrijver bearbeiter erfasser
        mitarbeiter redacteur catalogador usuario responsable responsible catby login conservator
        restaurator saisipar""",
    "contact": """address street postcode zip postal phone telephone tel email mail contact adres
        straat telefoon adresse anschrift strasse plz telefon courriel direccion domicilio telefono
        correo""",
    "donor": """donor lender vendor seller depositor borrower loan schenker bruikleen bruikleengever
        verkoper stifter spender leihgeber verkaufer vorbesitzer einlieferung donateur deposant
        preteur vendeur donante prestador vendedor recfrom landowner giftof lentby boughtfrom
        purchasedfrom gekregen geschonken uberlassen gespendet geschenktvon gestiftet donnepar
        offertpar donadopor cedidopor prestadopor""",
    "internal": """internal private confidential admin administrative management workflow perso todo
        intern interne prive privee vertrouwelijk vertraulich confidentiel interno interna
        privado""",
    "bookkeeping": """modified modification updated update edited edit changed entered input
        catalogued cataloged cataloguing cataloging checked verified inventoried exported export
        imported import uploaded submitted added timestamp metadata revision revised scanned invoer
        wijziging gewijzigd mutatie geandert anderung erfassung erfasst bearbeitung bearbeitet
        eingabe saisie maj miseajour modifie modificacion modificado actualizacion catalogacion
        processing processed inserted catdate ingevoerd angelegt aufgenommen inventarisiert
        recolement fechadealta""",
    "condition": """condition damage treatment restoration integrity conditie toestand schade
        restauratie zustand erhaltung erhaltungszustand schaden restaurierung etat integrite
        etatdeconservation restauration estadodeconservacion conservacion restauracion""",
}

# These may be added to any header and change nothing.
_NEUTRAL = {
    "filler": """display text string txt main primary preferred brief short long detailed general
        specific all list statement line information info detail field term verbal verbatim free
        complete full standard normalized normalised decimal documental overall tombstone hoofd
        korte kort lange algemeen specifiek vrije tekst haupt kurz lang allgemein angabe autom
        principal principale complet courte texte libre breve texto completo to exact curatorial
        textual std registered registrado registrada accesspoint accesspoints edtf iso cdtf dc
        dcterms search such context nice generic generica generico generique gebruikte""",
}

PRIVATE_SENSES = frozenset(_PRIVATE)
SENSES = _OWNERS | _EVENTS | _FACTS | _PRIVATE | _NEUTRAL

# As the last word of a header, these give the language of its texts.
LANGUAGE_NAMES = {
    "en": "english eng engels englisch anglais ingles",
    "nl": "dutch nld dut nederlands niederlandisch",
    "de": "german deu ger deutsch duits allemand aleman",
    "fr": "french fra fre francais frans franzosisch frances",
    "es": "spanish spa espanol spaans spanisch espagnol",
}
